import { exceeds, type ImpellerType, reaches } from '@pumpselect/curves';
import type { Configuration } from '../operation/configuration';
import type { OperatingPoint } from '../operation/operating-point';
import type { Solids } from '../service/service';
import { type Rule, type Subject, unrated, type Verdict, verdict } from './rule';

const SUITED: Record<Solids['kind'], ImpellerType[]> = {
  fine: ['semi-open', 'open', 'channel', 'vortex'],
  coarse: ['channel', 'vortex'],
};

/** Solids settle in a line below this velocity, in m/s. */
const LEAST_VELOCITY = 0.6;

function inThePump({ kind, sizeMm: limit }: Solids, configuration: Subject): Verdict {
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
}

function atTheValve(
  { kind }: Solids,
  point: OperatingPoint,
  { service }: Configuration,
): Verdict | undefined {
  const hasControlValve = point.system.installation.controlValveLossM !== undefined;
  if (kind !== 'coarse' || !(hasControlValve || point.isThrottled) || service.namesThrottle) return undefined;
  const mend = hasControlValve
    ? 'Leave out the control valve'
    : service.turndown === 'on-off' || point.condition.isFullFlow
      ? 'Trim the impeller or use a drive'
      : 'Start and stop the pumps with "turndown: on-off"';
  return verdict(
    'fail',
    (words) =>
      `A valve would burn ${words.head(point.valveLoss)} to hold ${words.flow(point.condition.flow)}, and coarse solids ` +
      `clog a valve. ${mend}, or name throttle in control.`,
    { room: -point.valveLoss },
  );
}

function inTheLine({ system, delivered, parallel }: OperatingPoint, pumped: Verdict): Verdict | undefined {
  const pipes = system.pipes(delivered * parallel).filter(({ side }) => side === 'discharge');
  const actual = Math.min(...pipes.map(({ velocityMS }) => velocityMS));
  if (reaches(actual, LEAST_VELOCITY)) return undefined;
  return verdict(
    pumped.outcome === 'pass' ? 'warn' : pumped.outcome,
    (words) => {
      const [velocity, least] = words.against(actual, LEAST_VELOCITY, true, 'velocity');
      return `${pumped.message(words)} In the discharge line they move at ${velocity}, and settle below ${least}.`;
    },
    { actual, limit: LEAST_VELOCITY, unit: 'm/s', room: -1 / actual },
  );
}

export const solids: Rule = {
  name: 'solids',
  veto: (subject) => subject.service.solids !== null && inThePump(subject.service.solids, subject).rejects,
  check(point, configuration) {
    const { solids: carried } = configuration.service;
    if (!carried) return undefined;
    const pumped = inThePump(carried, configuration);
    if (pumped.rejects) return pumped;
    return (
      atTheValve(carried, point, configuration) ??
      inTheLine(point, pumped) ?? { ...pumped, figures: { ...pumped.figures, room: 0 } }
    );
  },
};
