import type { StandardisationRequest, UnassignedService } from '@pumpselect/standardisation';
import { counted, grouped } from './numbers';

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
