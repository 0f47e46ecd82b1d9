import { suctionEyesOf } from '@pumpselect/curves';
import { amount, figure } from '../report/wording';
import { rounded } from '../vocabulary/units';
import { type Check, lineOf } from './check';
import { likelyCause, NPSHR_CAUSES } from './likely-cause';

/** Suction specific speed in rpm, m³/s and m. Above the highest, a pump needs an inducer. */
const [LOWEST_S, USUAL_S, HIGHEST_S] = [35, 170, 400];
/** No industrial inducer reaches more, or needs less NPSHr than this, in m. */
const [HIGHEST_INDUCER_S, LOWEST_INDUCER_NPSHR] = [700, 0.6];
/** Small pumps have a low figure; but none needs more than this, in m, which is all that the atmosphere gives. */
const HIGHEST_SMALL_PUMP_NPSHR = 10;
/** An axial pump may need more NPSHr than it gives head, but has a suction specific speed above this. */
const LOWEST_S_IF_ABOVE_HEAD = 100;
/** Inducers are fitted to radial impellers, whose specific speed (rpm, m³/s, m) is below this. */
const HIGHEST_INDUCER_NQ = 50;
/** With no efficiency, the best point is taken to be at this part of the last flow. */
const USUAL_BEP = 0.7;

/** At the best point of the largest impeller that has an NPSHr. */
export const plausibleNpshr: Check = ({ trims, data }, findings) => {
  const trim = trims.find(({ npshr }) => npshr);
  if (!trim?.npshr) return;
  const line = lineOf(trim.npshr);
  const flow = Math.min(Math.max(trim.best?.flow ?? USUAL_BEP * trim.headLine.max, line.min), line.max);
  const value = rounded(line.nearest(flow));
  // A double-suction impeller takes half of the flow in each eye.
  const perEye = flow / 3600 / suctionEyesOf(data);
  const suctionSpeed = (data.speedRpm * Math.sqrt(perEye)) / value ** 0.75;
  const head = trim.headLine.nearest(flow);
  const specificSpeed = (data.speedRpm * Math.sqrt(perEye)) / (head / data.stages) ** 0.75;
  const isAboveHead = value > head && suctionSpeed < LOWEST_S_IF_ABOVE_HEAD;
  if (flow === 0 || (!isAboveHead && suctionSpeed >= LOWEST_S && suctionSpeed <= HIGHEST_S)) return;
  const ratio = (USUAL_S / suctionSpeed) ** (4 / 3);
  const cause = likelyCause(ratio, NPSHR_CAUSES, 0.4, 'check its unit, the unit of flow and the speed');
  const message = `NPSHr is ${amount(value, 'npshr_m')} at ${figure(flow)} m³/h${isAboveHead ? ', more than the head' : ''}, where about ${amount(value / ratio, 'npshr_m')} is usual at this speed; ${cause}`;
  const isDoubtful =
    suctionSpeed < LOWEST_S
      ? value > HIGHEST_SMALL_PUMP_NPSHR
      : suctionSpeed > HIGHEST_INDUCER_S ||
        value < LOWEST_INDUCER_NPSHR ||
        specificSpeed > HIGHEST_INDUCER_NQ;
  findings[isDoubtful || isAboveHead ? 'doubt' : 'warn']('implausible-npshr', message, {
    ...trim.npshr,
    flowM3h: rounded(flow),
    value,
  });
};
