import { countCrossings, exceeds, reaches } from '@pumpselect/curves';
import { percentAgainst } from '../words';
import { type Rule, verdict } from './rule';

/** Pumps in parallel share the flow evenly only if their head rises this much to shut-off. Based on API 610. */
const LEAST_RISE_PCT = 10;

export const stableCurve: Rule = {
  name: 'stable-curve',
  check(point) {
    const { performance, share } = point;
    const shutOff = performance.shutOffHead ?? performance.highestHead;
    const rise = 100 * (shutOff / point.head - 1);
    const risesEnough = reaches(100 + rise, 100 + LEAST_RISE_PCT);
    const riseFigures = { actual: rise, limit: LEAST_RISE_PCT, unit: '%', room: rise };
    const rises = (): string =>
      `Its head is shown to rise ${percentAgainst(rise, LEAST_RISE_PCT, !risesEnough)} to shut-off; pumps in parallel need ${LEAST_RISE_PCT} %.`;
    if (share.parallel > 1 && !risesEnough) return verdict('fail', rises, riseFigures);

    const actual = shutOff * share.series;
    const limit = point.system.staticHeadM;
    const figures = { actual, limit, unit: 'm', room: actual - limit };
    if (!exceeds(actual, limit)) {
      return verdict(
        'warn',
        (words) =>
          `Its shut-off head of ${words.head(actual)} does not exceed the static head of ${words.head(limit)}: ` +
          'it may not start to deliver.',
        figures,
      );
    }
    if (!performance.falling && countCrossings(performance, (flow) => point.resistance(flow)) > 1) {
      return verdict(
        'warn',
        () => 'Its curve crosses the system curve more than once: it may surge.',
        figures,
      );
    }
    // Off its curve, no crossing is known.
    if (point.offCurve) return undefined;
    if (share.parallel > 1) return verdict('pass', rises, riseFigures);
    return verdict('pass', () => 'Its curve crosses the system curve once.', figures);
  },
};
