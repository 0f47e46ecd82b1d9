import { InputError, type Problem } from '@pumpselect/input';
import { closest } from 'fastest-levenshtein';

export const OBJECTIVES = ['fewest-models', 'lowest-cost'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/**
 * What to optimise over all the services, with every default filled in.
 *
 * @example { "objective": "fewest-models", "maxEfficiencyLossPct": 3, "maxVendors": 2 }
 */
export interface StandardisationRequest {
  /** `fewest-models`, and among those the least energy; or `lowest-cost` over the life cycle. Default `fewest-models`. */
  objective: Objective;
  /**
   * The points of net efficiency that a service may give up against its most efficient pump.
   * Null sets no limit. Default 3 for `fewest-models`, null for `lowest-cost`.
   */
  maxEfficiencyLossPct: number | null;
  /** For `lowest-cost`: what each model after the first costs in spares and training. Default 0. */
  modelCost: number;
  /** Default null: no limit. */
  maxVendors: number | null;
  /** For the solver. Default 30, at most 600. */
  timeLimitS: number;
}

const DEFAULT_LOSS_PCT = 3;
const DEFAULT_TIME_LIMIT_S = 30;

const isBetween = (value: unknown, low: number, high: number): boolean =>
  typeof value === 'number' && value >= low && value <= high;

const FIELDS: Record<keyof StandardisationRequest, { accepts: (value: unknown) => boolean; fix: string }> = {
  objective: {
    accepts: (value) => OBJECTIVES.some((name) => name === value),
    fix: `write ${OBJECTIVES.map((name) => `"${name}"`).join(' or ')}`,
  },
  maxEfficiencyLossPct: {
    accepts: (value) => value === null || isBetween(value, 0, 100),
    fix: 'write the points of efficiency that a service may give up, from 0 to 100, or null for no limit',
  },
  modelCost: {
    accepts: (value) => isBetween(value, 0, 1e12),
    fix: "write what a further model costs, as a number from 0 to 1e12 in the services' currency",
  },
  maxVendors: {
    accepts: (value) => value === null || (Number.isInteger(value) && isBetween(value, 1, Infinity)),
    fix: 'write a whole number of 1 or more, or null for no limit',
  },
  timeLimitS: {
    accepts: (value) => isBetween(value, 1, 600),
    fix: 'write a number of seconds from 1 to 600',
  },
};

/** Throws an InputError with all that is wrong. No document at all asks for the defaults. */
export function parseStandardisationRequest(document: unknown = {}): StandardisationRequest {
  if (typeof document !== 'object' || document === null || Array.isArray(document)) {
    throw InputError.at('', 'write an object, such as { "objective": "fewest-models" }');
  }
  const known = Object.keys(FIELDS);
  const entries = Object.entries(document as Record<string, unknown>).filter(
    ([, value]) => value !== undefined,
  );
  const problems = entries.flatMap(([path, value]): Problem[] => {
    if (!known.includes(path))
      return [{ path, message: `unknown field; did you mean "${closest(path, known)}"?` }];
    const { accepts, fix } = FIELDS[path as keyof StandardisationRequest];
    return accepts(value) ? [] : [{ path, message: fix }];
  });
  const given = Object.fromEntries(entries) as Partial<StandardisationRequest>;
  const { objective = 'fewest-models' } = given;
  if (objective === 'fewest-models' && isBetween(given.modelCost, Number.MIN_VALUE, 1e12)) {
    problems.push({
      path: 'modelCost',
      message: 'counts only with "objective": "lowest-cost"; add that, or remove this',
    });
  }
  if (problems.length > 0) throw new InputError(problems);
  return {
    objective,
    maxEfficiencyLossPct: objective === 'fewest-models' ? DEFAULT_LOSS_PCT : null,
    modelCost: 0,
    maxVendors: null,
    timeLimitS: DEFAULT_TIME_LIMIT_S,
    ...given,
  };
}
