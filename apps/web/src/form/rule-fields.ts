import { PUMP_TYPES } from '@pumpselect/curves';
import { DEFAULT_ECONOMICS, DEFAULT_RULES, PRESETS } from '@pumpselect/selection';
import { inWords } from '@pumpselect/wording';
import { choice, type Field, flag, number, type Option, quantity, text } from './field';
import { UNITS } from './quantity';

export const optionsOf = (names: readonly string[]): Option[] => names.map((name) => [name, inWords(name)]);

export const under = (group: string, fields: readonly Field[]): Field[] =>
  fields.map((field) => ({ ...field, key: `${group}.${field.key}` }));

const NO_LIMIT = { fallback: 'No limit' };

type KeyOfNumber<T> = { [Key in keyof T]: T[Key] extends number ? Key : never }[keyof T] & string;

const percentRule = (key: KeyOfNumber<typeof DEFAULT_RULES>, label: string, hint?: string): Field =>
  number(key, label, { unit: '%', fallback: String(DEFAULT_RULES[key]), hint });

export const RULE_FIELDS: Field[] = [
  choice('preset', 'Preset', optionsOf(PRESETS), { fallback: 'None', hint: 'NPSH margins by application' }),
  quantity('npshMargin', 'NPSH margin', UNITS.length, { hint: 'NPSHa must exceed NPSHr by this' }),
  number('npshRatio', 'NPSH ratio', { hint: 'And be this many times NPSHr', isSmall: true }),
  percentRule('minEfficiencyPct', 'Least pump efficiency'),
  percentRule('minBepFlowPct', 'Lowest flow', 'Of the best-efficiency flow'),
  percentRule('maxBepFlowPct', 'Highest flow', 'Of the best-efficiency flow'),
  percentRule('maxExcessFlowPct', 'Most excess flow', 'With a standard impeller'),
  percentRule('maxExcessHeadPct', 'Most excess head', 'Burnt in a throttle valve'),
  percentRule('minSpeedPct', 'Lowest speed of a drive'),
  percentRule('maxSpeedPct', 'Highest speed of a drive'),
  percentRule('driveEfficiencyPct', 'Efficiency of a drive'),
  number('maxSuctionSpecificSpeed', 'Suction specific speed', {
    ...NO_LIMIT,
    hint: 'At most; a US figure ÷ 51.6',
  }),
  number('maxSpeedRpm', 'Highest speed', { ...NO_LIMIT, unit: 'rpm' }),
  quantity('maxPower', 'Highest shaft power', UNITS.power, NO_LIMIT),
  number('maxPrice', 'Highest price', NO_LIMIT),
  number('maxLeadTimeWeeks', 'Longest lead time', { ...NO_LIMIT, unit: 'weeks' }),
  flag('runOut', 'Check run-out', { fallback: 'Default (yes)', hint: 'With one parallel pump stopped' }),
  flag('acceptUnrated', 'Accept unrated pumps', { fallback: 'Default (no)', hint: 'In a severe service' }),
  { is: 'names', key: 'vendors', label: 'Only these vendors', fallback: 'Name, then Enter' },
  { is: 'names', key: 'excludeVendors', label: 'Not these vendors', fallback: 'Name, then Enter' },
  { is: 'names', key: 'materials', label: 'Only these materials', fallback: 'Such as 316L, then Enter' },
  { is: 'choices', key: 'types', label: 'Only these types', options: optionsOf(PUMP_TYPES) },
];

const cost = (key: KeyOfNumber<typeof DEFAULT_ECONOMICS>, label: string, unit: string): Field =>
  number(key, label, { unit, fallback: String(DEFAULT_ECONOMICS[key]) });

export const ECONOMICS_FIELDS = under('economics', [
  text('currency', 'Currency', { fallback: "The pumps' own", suggestions: ['EUR', 'USD', 'GBP'] }),
  cost('energyPricePerKwh', 'Price of energy', 'per kWh'),
  cost('years', 'Life', 'years'),
  cost('discountRatePct', 'Discount rate', '%'),
  cost('installationCost', 'Installation', 'per pump'),
  cost('upkeepPerYear', 'Upkeep a year', 'per pump'),
  cost('driveCost', 'Price of a drive', 'per pump'),
  cost('co2KgPerKwh', 'CO₂ of electricity', 'kg/kWh'),
  {
    is: 'table',
    key: 'exchangeRates',
    label: 'Rates of exchange',
    noun: 'currency',
    hint: 'What one unit of each is worth in yours',
  },
]);
