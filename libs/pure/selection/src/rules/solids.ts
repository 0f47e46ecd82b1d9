import { exceeds, type ImpellerType } from '@pumpselect/curves';
import type { Solids } from '../service/service';
import { type Rule, unrated, verdict } from './rule';

const SUITED: Record<Solids['kind'], ImpellerType[]> = {
  fine: ['semi-open', 'open', 'channel', 'vortex'],
  coarse: ['channel', 'vortex'],
};

export const solids: Rule = {
  name: 'solids',
  isConstant: true,
  check(_point, configuration) {
    if (!configuration.service.solids) return undefined;
    const { kind, sizeMm: limit } = configuration.service.solids;
    const { impellerType, freePassageMm: actual } = configuration.pump.data;
    if (impellerType && !SUITED[kind].includes(impellerType)) {
      return verdict(
        'fail',
        () =>
          `Its ${impellerType} impeller would clog; ${kind} solids need one of: ${SUITED[kind].join(', ')}.`,
      );
    }
    const figures = { actual, limit: limit ?? undefined, unit: 'mm' };
    if (limit !== null && actual !== undefined && !exceeds(actual, limit)) {
      return verdict(
        'fail',
        (words) =>
          `Its free passage of ${words.of(actual, 'diameter')} does not clear solids of ${words.of(limit, 'diameter')}.`,
        figures,
      );
    }
    if (!impellerType) return unrated(configuration, 'impeller type', figures);
    if (limit !== null && actual === undefined) return unrated(configuration, 'free passage', figures);
    return verdict('pass', () => `Its ${impellerType} impeller passes these ${kind} solids.`, figures);
  },
};
