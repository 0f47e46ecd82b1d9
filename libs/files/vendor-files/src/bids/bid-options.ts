import { InputError } from '@pumpselect/input';
import { impossibleAnswers } from '../options/answer-ranges';
import { readFields, Text } from '../options/fields';
import { ImportOptions } from '../options/import-options';
import { typedFigures } from './typed-figures';

/** How a bid's file is read, and the terms that a person types. A typed term holds over the file's. */
export class BidOptions extends ImportOptions {
  /** The service that is quoted for, or several between commas. */
  @Text() tag?: string;
  @Text() quotationNo?: string;
  /** Of one pump, such as `14200` or `EUR 14200`. */
  @Text() price?: string;
  /** An ISO 4217 code, such as `EUR`. */
  @Text() currency?: string;
  /** Such as `16 weeks`. */
  @Text() leadTime?: string;
  /** Such as `2027-03-31`. */
  @Text() validUntil?: string;
  /** Of one pump, such as `220 m3/h`. */
  @Text() ratedFlow?: string;
  /** Such as `48 m`. */
  @Text() ratedHead?: string;
  /** Such as `80 %`. */
  @Text() ratedEfficiency?: string;
  /** Such as `4.9 m`. */
  @Text() ratedNpshr?: string;
  /** Such as `45 kW`. */
  @Text() motorRating?: string;
  /** Of ISO 9906, such as `2B`. */
  @Text() testGrade?: string;
  /** Of the casing, such as `cast iron` or `316`. */
  @Text() material?: string;
  @Text() seal?: string;
  /** The casing's rating, such as `16 bar`. */
  @Text() maxPressure?: string;
  /** Such as `-10 °C`. */
  @Text() minTemperature?: string;
  /** Such as `120 °C`. */
  @Text() maxTemperature?: string;
}

/** Values may be text, as flags and form fields give them. */
export function parseBidOptions(raw: Record<string, unknown>): BidOptions {
  const options = readFields(BidOptions, raw, '');
  const problems = [...impossibleAnswers(options), ...typedFigures(options).problems];
  if (problems.length > 0) throw new InputError(problems);
  return options;
}
