import { type Rule, verdict } from './rule';

/** The other checks mean nothing on curves that physics says are wrong. */
export const curveDoubt: Rule = {
  name: 'curve-doubt',
  isConstant: true,
  check(_point, { pump: { doubts } }) {
    if (!doubts) return undefined;
    return verdict('fail', () => {
      const reasons = doubts.map((reason) => reason.replace(/\.$/, '')).join('; ');
      return `Its curves are in doubt until an admin confirms or mends them: ${reasons}.`;
    });
  },
};
