import { formatQuantity, type UnitSystem } from '@pumpselect/units';
import { type KeyedLimit, LIMITS, type Rules } from '../service/rules';
import { money, MOST_DECIMALS } from '../words';

const MOST_NAMES = 10;

function inWords(
  limit: KeyedLimit,
  value: Rules[keyof Rules],
  units: UnitSystem,
  currency: string | null,
): string {
  if (Array.isArray(value)) {
    const more = value.length > MOST_NAMES ? ` and ${value.length - MOST_NAMES} more` : '';
    return value.slice(0, MOST_NAMES).join(', ') + more;
  }
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (limit.is === 'quantity') return formatQuantity(Number(value), limit.measure, units);
  if (limit.is !== 'number') return String(value);
  return limit.isMoney
    ? money(Number(value), currency, MOST_DECIMALS)
    : `${value} ${limit.unit ?? ''}`.trim();
}

/** Each limit that differs from its default, in words: `Highest speed: 1500 rpm`. */
export function describeSetLimits(
  rules: Rules,
  units: UnitSystem,
  currency: string | null,
): { key: KeyedLimit['key']; text: string }[] {
  return LIMITS.flatMap((limit) => {
    const value = rules[limit.appliedKey];
    if (value === undefined || JSON.stringify(value) === JSON.stringify(limit.default)) return [];
    return { key: limit.key, text: `${limit.label}: ${inWords(limit, value, units, currency)}` };
  });
}
