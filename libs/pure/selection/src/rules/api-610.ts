// What the `api-610` preset adds, at the rated point: the one that the impeller is chosen for.
import { covers, performanceOf, reaches } from '@pumpselect/curves';
import { percentAgainst } from '../words';
import { type Rule, verdict } from './rule';

const RATED_REGION = { minPct: 80, maxPct: 110 };
const HEAD_RESERVE_PCT = 5;

const ratedFlow: Rule = {
  name: 'rated-flow',
  isConstant: true,
  check(_point, { service, sizing }) {
    if (service.rules.preset !== 'api-610') return undefined;
    const actual = sizing.bepFlowPct;
    if (actual === undefined) return verdict('unknown', () => 'Its best-efficiency flow is not known.');
    const { minPct, maxPct } = RATED_REGION;
    const isWithin = reaches(actual, minPct) && reaches(maxPct, actual);
    const limit = actual - minPct < maxPct - actual ? minPct : maxPct;
    return verdict(
      isWithin ? 'pass' : 'fail',
      () =>
        `Its rated flow is ${percentAgainst(actual, limit, !isWithin)} of the best-efficiency flow; ${minPct}–${maxPct} % is asked.`,
      { actual, limit, unit: '%' },
    );
  },
};

const headReserve: Rule = {
  name: 'head-reserve',
  isConstant: true,
  check(_point, { service, sizing, pump }) {
    if (service.rules.preset !== 'api-610') return undefined;
    const cut = { kind: 'published', impeller: pump.impellers.at(-1)! } as const;
    const speedRatio = sizing.performance.speedRpm / pump.data.speedRpm;
    const largest = performanceOf(pump, cut, sizing.share.viscosityCst, speedRatio);
    const actual = covers(largest, sizing.flow) ? 100 * (largest.head(sizing.flow) / sizing.head - 1) : 0;
    const isEnough = reaches(100 + actual, 100 + HEAD_RESERVE_PCT);
    return verdict(
      isEnough ? 'pass' : 'fail',
      () =>
        `Its largest impeller gives ${percentAgainst(actual, HEAD_RESERVE_PCT, !isEnough)} more head; ${HEAD_RESERVE_PCT} % is asked.`,
      { actual, limit: HEAD_RESERVE_PCT, unit: '%' },
    );
  },
};

export const API_610_RULES = [ratedFlow, headReserve];
