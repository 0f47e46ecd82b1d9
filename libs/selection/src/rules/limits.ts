// The team's own limits. Each has a bearing only where it is set.
import { nameKey } from '@pumpselect/curves';
import { currencyOf, priceOf } from '../operation/costs';
import type { EasedRule } from '../result/remedy';
import { money, type Words } from '../words';
import { reaches, type Rule, type Verdict, verdict } from './rule';

function atMost(
  rule: EasedRule,
  [actual, limit]: [number | undefined, number],
  [what, unit]: [string, string],
  write: (value: number, words: Words) => string,
): Verdict {
  if (actual === undefined) {
    return verdict('unknown', () => `Its ${what} is not known; confirm it before buying.`, { limit, unit });
  }
  return verdict(
    reaches(limit, actual) ? 'pass' : 'fail',
    (words) => `Its ${what} is ${write(actual, words)}; at most ${write(limit, words)} is asked.`,
    { actual, limit, unit, room: limit - actual, eased: { rule, value: actual } },
  );
}

const vendor: Rule = {
  name: 'vendor',
  isConstant: true,
  check(_point, { pump, service }) {
    const { vendors, excludeVendors } = service.rules;
    if (!vendors && excludeVendors.length === 0) return undefined;
    const key = nameKey(pump.data.vendor);
    const isAmong = (names: string[]): boolean => names.some((name) => nameKey(name) === key);
    const isAllowed = (!vendors || isAmong(vendors)) && !isAmong(excludeVendors);
    return verdict(isAllowed ? 'pass' : 'fail', () => `Its vendor is ${isAllowed ? '' : 'not '}approved.`);
  },
};

const pumpType: Rule = {
  name: 'pump-type',
  isConstant: true,
  check(_point, { pump, service }) {
    const { types } = service.rules;
    const { type } = pump.data;
    if (!types) return undefined;
    if (!type) return verdict('unknown', () => 'Its type is not known; confirm it before buying.');
    return verdict(
      types.includes(type) ? 'pass' : 'fail',
      () => `It is ${type}; asked: ${types.join(', ')}.`,
    );
  },
};

const maxSpeed: Rule = {
  name: 'max-speed',
  check({ performance }, { service }) {
    const limit = service.rules.maxSpeedRpm;
    if (limit === null) return undefined;
    const write = (rpm: number): string => `${Math.round(rpm)} rpm`;
    return atMost('maxSpeedRpm', [performance.speedRpm, limit], ['speed', 'rpm'], write);
  },
};

const maxPower: Rule = {
  name: 'max-power',
  check(point, { service }) {
    const limit = service.rules.maxPowerKw;
    if (limit === null) return undefined;
    const write = (value: number, words: Words): string => words.of(value, 'power');
    const runOutKw = (service.rules.runOut && point.runOut?.shaftKw) || 0;
    const kw = point.shaftKw && Math.max(point.shaftKw, runOutKw);
    return atMost('maxPowerKw', [kw, limit], ['shaft power', 'kW'], write);
  },
};

const maxPrice: Rule = {
  name: 'max-price',
  isConstant: true,
  check(_point, configuration) {
    const limit = configuration.service.rules.maxPrice;
    if (limit === null) return undefined;
    const currency = currencyOf(configuration) ?? '';
    const write = (amount: number): string => money(amount, currency);
    return atMost('maxPrice', [priceOf(configuration), limit], ['price', currency], write);
  },
};

const maxLeadTime: Rule = {
  name: 'max-lead-time',
  isConstant: true,
  check(_point, { pump, service }) {
    const limit = service.rules.maxLeadTimeWeeks;
    if (limit === null) return undefined;
    const write = (weeks: number): string => `${weeks} weeks`;
    return atMost('maxLeadTimeWeeks', [pump.data.leadTimeWeeks, limit], ['lead time', 'weeks'], write);
  },
};

export const LIMIT_RULES = [vendor, pumpType, maxSpeed, maxPower, maxPrice, maxLeadTime];
