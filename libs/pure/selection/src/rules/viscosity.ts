import { exceeds, HIGHEST_B, specificSpeed, THIN_LIQUID_CST } from '@pumpselect/curves';
import { formatNumber } from '@pumpselect/units';
import { apart, percent } from '../words';
import { type Rule, verdict } from './rule';

/** Above this B, the correction is uncertain. Based on ANSI/HI 9.6.7. */
const DOUBTFUL_B = 20;

/** The correction was fitted to radial pumps up to this specific speed (3,000 in US units), and liquids up to this. */
const SCOPE = { specificSpeed: 58, viscosityCst: 4000 };

/** Why the correction is uncertain, in sentences; none within its scope. */
function cautions(b: number, viscosityCst: number, nq = 0): string[] {
  return [
    exceeds(b, DOUBTFUL_B) && `Above B = ${DOUBTFUL_B} the correction is uncertain.`,
    exceeds(nq, SCOPE.specificSpeed) &&
      `The correction holds up to a specific speed of ${SCOPE.specificSpeed}, and this pump's is ` +
        `${apart(nq, SCOPE.specificSpeed, true, 0)[0]}; ask the vendor for a curve on this liquid.`,
    exceeds(viscosityCst, SCOPE.viscosityCst) &&
      `The correction holds up to ${SCOPE.viscosityCst} cSt, and the liquid has ` +
        `${apart(viscosityCst, SCOPE.viscosityCst, true, 0)[0]}; consider a positive-displacement pump.`,
  ].filter((sentence) => sentence !== false);
}

export const viscosity: Rule = {
  name: 'viscosity',
  check({ share, performance }, { pump }) {
    if (share.viscosityCst <= THIN_LIQUID_CST) return undefined;
    if (!performance.viscosity) {
      return verdict('unknown', () => 'Without an efficiency curve, it cannot be corrected for viscosity.');
    }
    const { b, efficiency } = performance.viscosity;
    const figures = { actual: b, limit: HIGHEST_B, room: -b };
    if (b >= HIGHEST_B) {
      return verdict(
        'fail',
        () => `The liquid is too viscous for it (B = ${formatNumber(b)}); use a positive-displacement pump.`,
        figures,
      );
    }
    const uncertain = cautions(b, share.viscosityCst, specificSpeed(pump));
    return verdict(
      uncertain.length > 0 ? 'warn' : 'pass',
      () =>
        [
          `Viscosity leaves ${percent(100 * efficiency)} of its efficiency on water (B = ${apart(b, DOUBTFUL_B, exceeds(b, DOUBTFUL_B))[0]}).`,
          ...uncertain,
        ].join(' '),
      figures,
    );
  },
};
