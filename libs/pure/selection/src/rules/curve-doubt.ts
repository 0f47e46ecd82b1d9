import { type Rule, type Verdict, verdict } from './rule';

/** `who` may confirm them. */
export function inDoubt(doubts: readonly string[], who: string): Verdict {
  return verdict('fail', () => {
    const reasons = doubts.map((reason) => reason.replace(/\.$/, '')).join('; ');
    return `Its curves are in doubt until ${who} confirms or mends them: ${reasons}.`;
  });
}

/** The other checks mean nothing on curves that physics says are wrong. */
export const curveDoubt: Rule = {
  name: 'curve-doubt',
  isConstant: true,
  check: (_point, { pump: { doubts } }) => doubts && inDoubt(doubts, 'an admin'),
  veto: ({ pump }) => pump.doubts !== undefined,
};
