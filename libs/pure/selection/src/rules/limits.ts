// The team's own limits. Each has a bearing only where it is set.
import { nameKey, PRECISION, ROUNDING } from '@pumpselect/curves';
import { currencyOf, priceOf } from '../operation/costs';
import { runOutsOf } from '../operation/run-outs';
import { EASED_LIMITS, type EasedRule, type Rules } from '../service/rules';
import { apart, money, MOST_DECIMALS, type Words } from '../words';
import { type Rule, type Verdict, verdict } from './rule';

/** Writes a figure and its limit. */
type Writer = (figures: [actual: number, limit: number, isBroken: boolean], words: Words) => string[];

/** By how much a figure may pass one of the team's limits unnoticed. A price is exact, since it has no unit to convert. */
export function slackOf(rule: EasedRule, limit: number): number {
  const described = EASED_LIMITS[rule];
  return (described.is === 'number' && described.isMoney ? ROUNDING : PRECISION) * Math.max(limit, 1);
}

function atMost(
  rule: EasedRule,
  [actual, limit]: [number | undefined, number],
  [what, unit]: [string, string],
  write: Writer,
): Verdict {
  if (actual === undefined) {
    return verdict('unknown', () => `Its ${what} is not known; confirm it before buying.`, { limit, unit });
  }
  const isBroken = actual > limit + slackOf(rule, limit);
  return verdict(
    isBroken ? 'fail' : 'pass',
    (words) => {
      const [has, asked] = write([actual, limit, isBroken], words);
      return `Its ${what} is ${has}; at most ${asked} is asked.`;
    },
    { actual, limit, unit, room: limit - actual, eased: { rule, value: actual } },
  );
}

export function isApproved(vendor: string, { vendors, excludeVendors }: Rules): boolean {
  const key = nameKey(vendor);
  const isAmong = (names: string[]): boolean => names.some((name) => nameKey(name) === key);
  return (!vendors || isAmong(vendors)) && !isAmong(excludeVendors);
}

const vendor: Rule = {
  name: 'vendor',
  isConstant: true,
  check(_point, { pump, service: { rules } }) {
    if (!rules.vendors && rules.excludeVendors.length === 0) return undefined;
    const isAllowed = isApproved(pump.data.vendor, rules);
    return verdict(isAllowed ? 'pass' : 'fail', () => `Its vendor is ${isAllowed ? '' : 'not '}approved.`);
  },
};

const pumpType: Rule = {
  name: 'pump-type',
  isConstant: true,
  veto: ({ pump: { data }, service: { rules } }) =>
    !!rules.types && !!data.type && !rules.types.includes(data.type),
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

export const maxSpeed: Rule = {
  name: 'max-speed',
  check({ performance }, { service }) {
    const limit = service.rules.maxSpeedRpm;
    if (limit === null) return undefined;
    const write: Writer = (figures) => apart(...figures, 0).map((rpm) => `${rpm} rpm`);
    return atMost('maxSpeedRpm', [performance.speedRpm, limit], ['speed', 'rpm'], write);
  },
};

const maxPower: Rule = {
  name: 'max-power',
  check(point, configuration) {
    const { service, set } = configuration;
    const limit = service.rules.maxPowerKw;
    if (limit === null) return undefined;
    const write: Writer = (figures, words) => words.against(...figures, 'power');
    const runOutKw = Math.max(0, ...runOutsOf(point, configuration).map((rest) => rest?.shaftKw ?? 0));
    const kw = point.shaftKw && Math.max(point.shaftKw, runOutKw);
    const what =
      set.parallel * set.series > 1
        ? `shaft power, for each pump${kw === runOutKw ? ' at run-out' : ''},`
        : 'shaft power';
    return atMost('maxPowerKw', [kw, limit], [what, 'kW'], write);
  },
};

const maxPrice: Rule = {
  name: 'max-price',
  isConstant: true,
  check(_point, configuration) {
    const limit = configuration.service.rules.maxPrice;
    if (limit === null) return undefined;
    const currency = currencyOf(configuration) ?? '';
    const write: Writer = (figures) =>
      apart(...figures, 0).map((amount) => money(Number(amount), currency, MOST_DECIMALS));
    const what = configuration.set.installed > 1 ? 'total price' : 'price';
    return atMost('maxPrice', [priceOf(configuration), limit], [what, currency], write);
  },
};

const maxLeadTime: Rule = {
  name: 'max-lead-time',
  isConstant: true,
  check(_point, { pump, service }) {
    const limit = service.rules.maxLeadTimeWeeks;
    if (limit === null) return undefined;
    const write: Writer = (figures) => apart(...figures).map((weeks) => `${weeks} weeks`);
    return atMost('maxLeadTimeWeeks', [pump.data.leadTimeWeeks, limit], ['lead time', 'weeks'], write);
  },
};

export const LIMIT_RULES = [vendor, pumpType, maxSpeed, maxPower, maxPrice, maxLeadTime];
