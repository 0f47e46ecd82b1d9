import { reaches } from '@pumpselect/curves';
import { goesBySubmergence, npshRequirement, withMargin } from './npsh-margin';
import { type Rule, verdict } from './rule';

/** With one pump of a parallel set stopped, the rest run out to a higher flow and a higher NPSHr. */
export const runOut: Rule = {
  name: 'run-out',
  check(point, configuration) {
    if (point.parallel === 1 || !configuration.service.rules.runOut) return undefined;
    const rest = point.runOut;
    if (!rest)
      return verdict('fail', () => 'With one pump stopped, the rest run off the end of their curve.');
    const { flow, npsha, npshr, shaftKw } = rest;
    const fails = (lack: string): ReturnType<Rule['check']> =>
      verdict(
        'fail',
        (words) => `With one pump stopped, the rest run out to ${words.flow(flow)} each, ${lack}.`,
      );
    if (shaftKw === undefined) return fails('where no curve gives the power that their motors need');
    if (goesBySubmergence(configuration)) {
      return verdict('pass', (words) => `With one pump stopped, the rest run at ${words.flow(flow)} each.`);
    }
    if (npshr === undefined) return fails('where no curve gives their NPSHr');
    const limit = withMargin(npshr, npshRequirement(configuration, rest.isPreferred, shaftKw));
    return verdict(
      reaches(npsha, limit) ? 'pass' : 'fail',
      (words) => {
        const [available, needed] = words.npshAgainst(npsha, limit, !reaches(npsha, limit));
        return (
          `With one pump stopped, the rest run out to ${words.flow(flow)} each, where NPSHa is ` +
          `${available} and ${needed} is needed.`
        );
      },
      { actual: npsha, limit, unit: 'm', room: npsha - limit, spareNpsh: npsha - limit },
    );
  },
};
