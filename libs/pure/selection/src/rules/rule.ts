import type { Pump } from '@pumpselect/curves';
import type { Condition } from '../operation/demand';
import type { Traits } from '../sketch/traits';
import type { Configuration } from '../operation/configuration';
import type { OperatingPoint } from '../operation/operating-point';
import type { Outcome } from '../result/offer';
import type { EaseRule } from '../result/remedy';
import type { Words } from '../words';

/** Written only for the pumps that are shown. */
type Message = (words: Words) => string;

export interface Figures {
  actual?: number;
  limit?: number;
  unit?: string;
  /** How far from its limit: of several conditions with one outcome, the least governs. */
  room?: number;
  /** The NPSHa that could be lost before the rule fails; negative where more would mend it. */
  spareNpsh?: number;
  /** The team's own limit that would let it pass. */
  eased?: Pick<EaseRule, 'rule' | 'value'>;
}

export interface Verdict {
  outcome: Outcome;
  rejects: boolean;
  figures: Figures;
  message: Message;
  /** The vendor has not given the data. */
  isUnrated?: true;
}

/** What is known of a pump before it is fetched. */
export interface RatedPump extends Pick<Pump, 'material' | 'hasNpshr' | 'doubts'> {
  data: Omit<Traits, 'hasNpshr'>;
}

/** As much of a configuration as a veto may read. */
export interface Subject extends Pick<Configuration, 'service' | 'demand'> {
  pump: RatedPump;
}

export interface Rule {
  name: string;
  /** It is the same in every condition. */
  isConstant?: boolean;
  /**
   * Undefined where the rule has no bearing. `isPreferred` is given while it is still being decided how the set runs:
   * it says which NPSH margin holds, and the configuration's other points must not be asked for.
   */
  check(point: OperatingPoint, configuration: Configuration, isPreferred?: boolean): Verdict | undefined;
  /** True only if `check` rejects every point in this condition, whatever the curves. It spares a search the pump. */
  veto?: (subject: Subject, condition: Condition) => boolean;
}

const NONE: Figures = {};

export function verdict(outcome: Outcome, message: Message, figures = NONE): Verdict {
  return { outcome, rejects: outcome === 'fail', figures, message };
}

/** An `unknown` that keeps the pump off the shortlist. */
export function unproven(message: Message, figures = NONE): Verdict {
  return { outcome: 'unknown', rejects: true, figures, message };
}

/**
 * The vendor gave no such data. That rejects a pump in a severe service, unless the team accepts it.
 * `withUnratedOnce`, in the wording, finds these checks by their sentences.
 */
export function unrated({ demand, service }: Subject, what: string, figures = NONE): Verdict {
  if (demand.severe.length === 0 || service.rules.acceptUnrated) {
    const message = (): string => `The vendor gives no ${what}; confirm it before buying.`;
    return { outcome: 'unknown', rejects: false, figures, message, isUnrated: true };
  }
  const why = demand.severe.join(', ');
  return unproven(
    () =>
      `The vendor gives no ${what}, and the service is severe (${why}); accept unrated pumps to list it anyway.`,
    figures,
  );
}

const SEVERITY = { pass: 0, warn: 1, unknown: 2, fail: 4 };

export function isWorse(one: Verdict, other: Verdict): boolean {
  const by = SEVERITY[one.outcome] + Number(one.rejects) - SEVERITY[other.outcome] - Number(other.rejects);
  if (by !== 0) return by > 0;
  // What no more NPSH can mend is worse than what it can.
  const [room, otherRoom] = [one.figures.room ?? -Infinity, other.figures.room ?? -Infinity];
  return room < otherRoom;
}
