import { type Rule, verdict } from './rule';

export const priming: Rule = {
  name: 'priming',
  check({ system }, { pump, service }) {
    const { suctionLevelM: level = 0, suctionPressurePaG = 0 } = system;
    if (level >= 0 || suctionPressurePaG >= 0 || service.submerged) return undefined;
    const figures = { actual: -level, unit: 'm', room: level };
    if (pump.data.selfPriming) return verdict('pass', () => 'It is self-priming.', figures);
    if (service.footValve) return verdict('pass', () => 'A foot valve keeps the line primed.', figures);
    return verdict(
      'warn',
      (words) => `It lifts ${words.head(-level)} and is not listed as self-priming; fit a foot valve.`,
      figures,
    );
  },
};
