import type { Problem } from '@pumpselect/input';
import type { StandardisationRequest, UnassignedService } from '@pumpselect/standardisation';
import { counted, grouped } from './numbers';

/** What one place calls the fields of a request. */
export type RequestNames = Record<keyof StandardisationRequest, string>;

export const REQUEST_LABELS: RequestNames = {
  objective: 'Aim',
  maxEfficiencyLossPct: 'Efficiency to give up',
  modelCost: 'Cost of a further model',
  maxVendors: 'Most vendors',
  timeLimitS: 'Time limit',
};

/** A result's message, which names the limits to raise as the API does, with their labels or with other `names`. */
export function describeOutcome({ message }: { message: string }, names?: RequestNames): string {
  return message.replace(/\bmax(?:Vendors|EfficiencyLossPct)\b/g, (name) => {
    const field = name as keyof RequestNames;
    return names?.[field] ?? `“${REQUEST_LABELS[field]}”`;
  });
}

/** The problems of a request, each under the name that its field has in one place. */
export function underNames(problems: readonly Problem[], names: RequestNames): Problem[] {
  const known = new Map(Object.entries(names));
  return problems.map(({ path, message }) => ({ path: known.get(path) ?? path, message }));
}

/** The aim and the limits of a standardisation, in a sentence each. */
export function describeRequest(request: StandardisationRequest): string {
  const { objective, maxEfficiencyLossPct: loss, modelCost, maxVendors, timeLimitS } = request;
  const aim =
    objective === 'fewest-models'
      ? 'the fewest models, and then the least energy'
      : `the lowest life-cycle cost, with ${grouped(modelCost)} for each model after the first`;
  const limits = [
    loss === null ? 'any loss of efficiency' : `a service gives up at most ${loss} points of net efficiency`,
    maxVendors === null ? 'any number of vendors' : `at most ${counted(maxVendors, 'vendor')}`,
    `${timeLimitS} s for the solver`,
  ];
  return `Aim: ${aim}. Limits: ${limits.join('; ')}.`;
}

/** A refused plant may have no tag. */
export function serviceName(
  { plant, tag }: Pick<UnassignedService, 'plant' | 'tag'>,
  withPlant: boolean,
): string {
  return withPlant || !tag ? [...new Set([plant, tag])].filter(Boolean).join(', ') : tag;
}
