// A typed number is read as one in a file is. `20.000` is twenty to some people and twenty thousand to others.
import { readNumber } from '@pumpselect/input';

/** Nothing that is measured in these reaches a thousand. */
const SMALL_UNITS = /^(in\b|"|bar|°|%|kJ|Btu)/;

export const isSmallUnit = (unit = ''): boolean => SMALL_UNITS.test(unit);

/** Both readings of a number such as `20.000`; none of any other. */
export function readingsOf(digits: string): number[] {
  if (readNumber(digits, undefined).kind !== 'ambiguous') return [];
  return [Number(digits.replace(',', '.')), Number(digits.replace(/[.,]/, ''))];
}

/** What is no number, or could be two, is kept as text: the service then refuses it. */
export function numberOf(typed: string, isSmall = false): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  const reading = readNumber(text, isSmall ? (text.includes(',') ? ',' : '.') : undefined);
  return reading.kind === 'number' ? reading.value : text;
}
