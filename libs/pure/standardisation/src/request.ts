import { InputError, Validated, validateFields } from '@pumpselect/input';
import { IsIn, IsInt, isObject, IsOptional, Max, Min } from 'class-validator';

export const OBJECTIVES = ['fewest-models', 'lowest-cost'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/**
 * What to optimise over all the services, with every default filled in.
 *
 * @example { "objective": "fewest-models", "maxEfficiencyLossPct": 3, "maxVendors": 2 }
 */
export class StandardisationRequest {
  /** `fewest-models`, and among those the least energy; or `lowest-cost` over the life cycle. Default `fewest-models`. */
  @Validated({ fix: `write ${OBJECTIVES.map((name) => `"${name}"`).join(' or ')}` }, IsIn(OBJECTIVES))
  objective!: Objective;
  /**
   * The points of net efficiency that a service may give up against its most efficient pump.
   * Null sets no limit. Default 3 for `fewest-models`, null for `lowest-cost`.
   */
  @Validated(
    { fix: 'write the points of efficiency that a service may give up, from 0 to 100; 100 sets no limit' },
    IsOptional(),
    Min(0),
    Max(100),
  )
  maxEfficiencyLossPct!: number | null;
  /** For `lowest-cost`: what each model after the first costs in spares and training. Default 0. */
  @Validated(
    { fix: "write what a further model costs, as a number from 0 to a trillion, in the services' currency" },
    Min(0),
    Max(1e12),
  )
  modelCost!: number;
  /** Default null: no limit. */
  @Validated(
    { fix: 'write a whole number of 1 or more, or leave it out for no limit' },
    IsOptional(),
    IsInt(),
    Min(1),
  )
  maxVendors!: number | null;
  /** For the solver. Default 30, at most 600. */
  @Validated({ fix: 'write a number of seconds from 1 to 600' }, Min(1), Max(600))
  timeLimitS!: number;
}

const DEFAULT_LOSS_PCT = 3;
const DEFAULT_TIME_LIMIT_S = 30;

/** Throws an InputError with all that is wrong. No document at all asks for the defaults. */
export function parseStandardisationRequest(document: unknown = {}): StandardisationRequest {
  if (!isObject<Record<string, unknown>>(document))
    throw InputError.at('', 'write an object, such as { "objective": "fewest-models" }');
  const { fields: given, problems } = validateFields(StandardisationRequest, Object.entries(document));
  const { objective = 'fewest-models' } = given;
  // A refused objective may have been meant as `lowest-cost`.
  if (given.modelCost && (document.objective ?? objective) === 'fewest-models') {
    problems.push({
      path: 'modelCost',
      message: 'counts only for the objective "lowest-cost"; choose that, or leave this out',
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
