import { DEFAULT_LIMITS, InputError } from '@pumpselect/input';
import { type EconomicsSpec, PROJECT } from '@pumpselect/plant-spec';
import type { Economics, Project } from '@pumpselect/selection';
import { economicsFields } from './economics';
import { Place } from './place';
import { given, readFields } from './read-fields';

type Money = Pick<Economics, 'currency' | 'exchangeRates'>;

/** The fields of a plant that its enquiry may set anew, checked as a plant's are. Throws an InputError. */
export function parseEnquirySettings(written: Money & { project: unknown }): Money & { project: Project } {
  const place = Place.root(DEFAULT_LIMITS);
  const project = given(readFields(PROJECT, written.project, place.at('project')));
  const money: EconomicsSpec = {
    currency: written.currency || undefined,
    exchangeRates: written.exchangeRates,
  };
  const { currency = null, exchangeRates = {} } = economicsFields(money, place);
  if (place.problems.length > 0) throw new InputError(place.problems);
  return { project, currency, exchangeRates };
}
