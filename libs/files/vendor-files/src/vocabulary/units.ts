import { TEST_WATER_DENSITY } from '@pumpselect/curves';
import {
  GRAVITY,
  KELVIN_AT_ZERO_C,
  KW_PER_HP,
  M3_PER_IMPERIAL_GALLON,
  M3_PER_US_GALLON,
  M_PER_FOOT,
  M_PER_INCH,
  PA_PER_BAR,
  PA_PER_PSI,
  pressureHead,
} from '@pumpselect/hydraulics';
import { spellingKey, spellings } from './spelling';

/** A number in this unit, times `factor`, plus `offset`, is in the unit of the canonical file. */
export interface Unit {
  name: string;
  factor: number;
  offset: number;
}

type Definition = [name: string, factor: number, otherSpellings: string, offset?: number];

/** The metric horsepower, 75 kgf·m/s. */
export const KW_PER_CV = (75 * GRAVITY) / 1000;
const LEAST_OF_SIX_DIGITS = 100_000;

const PRESSURES: Definition[] = [
  ['bar', PA_PER_BAR, 'bars, barg'],
  ['kPa', 1000, 'kPag'],
  ['psi', PA_PER_PSI, 'psig, psid'],
  ['MPa', 1e6, 'MPag'],
  ['kgf/cm2', GRAVITY * 1e4, 'kg/cm2'],
];
const METRES = 'metre, metres, meter, meters, metri, metros, mt, mca, mce, mcl, mwc, mws, mlc, mH2O';
const HEIGHTS: Definition[] = [
  ['m', 1, METRES],
  ['ft', M_PER_FOOT, 'feet, foot, ftH2O, pies, pieds, piedi, pés'],
];

/** The first unit of each is that of the canonical file. */
const DEFINITIONS = {
  flow: [
    // A file that has been through the wrong encoding loses the ³, or gains an Â.
    ['m3/h', 1, 'm3/hr, m3/hour, m3/hora, m3/std, m3ph, m3 h-1, m/h, mÂ³/h, mc/h, cmh, cbm/h, cu m/h'],
    ['l/s', 3.6, 'lps, l/sec, l/seg, lt/s, dm3/s, l s-1, litres/s, liters/s'],
    ['l/min', 0.06, "lpm, lt/min, l/mn, l/1', dm3/min, litres/min, liters/min"],
    ['l/h', 0.001, 'lph, l/hr, lt/h'],
    ['m3/s', 3600, 'm3/sec, mÂ³/s, mc/s'],
    ['m3/min', 60, 'mc/min'],
    ['gpm', M3_PER_US_GALLON * 60, 'US gpm, gpm US, US gal/min, gal/min'],
    [
      'igpm',
      M3_PER_IMPERIAL_GALLON * 60,
      'imp gpm, imperial gpm, UK gpm, gpm imp, gpm imperial, gpm UK, imp gal/min, UK gal/min',
    ],
  ],
  head: [
    ...HEIGHTS,
    ...PRESSURES.map(([name, pascals, others]): Definition => [
      name,
      pressureHead(pascals, { densityKgM3: TEST_WATER_DENSITY }),
      others,
    ]),
  ],
  power: [
    ['kW', 1, 'kilowatt, kilowatts'],
    ['W', 0.001, 'watt, watts'],
    ['hp', KW_PER_HP, 'bhp, horsepower'],
    ['cv', KW_PER_CV, 'PS, ch'],
  ],
  share: [
    ['%', 1, 'percent, Prozent'],
    ['fraction', 100, 'frac, ratio, decimal, p.u., 0-1'],
  ],
  diameter: [
    ['mm', 1, 'millimetres, millimeters, DN'],
    ['in', M_PER_INCH * 1000, 'inch, inches, Zoll, pollici, pulgadas, pulg, pouces, polegadas, pol'],
  ],
  height: HEIGHTS,
  pressure: PRESSURES.map(([name, pascals, others]): Definition => [name, pascals / PA_PER_BAR, others]),
  temperature: [
    ['°C', 1, 'deg C, Celsius'],
    ['°F', 5 / 9, 'deg F, Fahrenheit', -160 / 9],
    ['K', 1, 'kelvin', -KELVIN_AT_ZERO_C],
  ],
  speed: [['rpm', 1, '1/min, min-1, r/min, rev/min, U/min, UpM, tr/min, tr/mn, giri/min']],
  time: [
    ['weeks', 1, 'week, wk, wks, Wochen, settimane, semanas, semaines'],
    ['days', 1 / 7, 'day, Tage, giorni, días, jours'],
  ],
} satisfies Record<string, Definition[]>;

export type Dimension = keyof typeof DEFINITIONS;

const UNITS = new Map(
  Object.entries<Definition[]>(DEFINITIONS).map(([dimension, definitions]) => [
    dimension,
    new Map(
      definitions.flatMap(([name, factor, others, offset = 0]) =>
        spellings(`${name}, ${others}`).map((key): [string, Unit] => [key, { name, factor, offset }]),
      ),
    ),
  ]),
);
const UNIT_KEYS = new Set([...UNITS.values()].flatMap((units) => [...units.keys()]));

export function isUnitKey(key: string): boolean {
  return UNIT_KEYS.has(key);
}

export function unitOf(dimension: Dimension, text: string): Unit | undefined {
  const units = UNITS.get(dimension)!;
  return units.get(text) ?? units.get(spellingKey(text));
}

export function unitNames(dimension: Dimension): string[] {
  return DEFINITIONS[dimension].map(([name]) => name);
}

export function convert(value: number, { factor, offset }: Unit): number {
  return rounded(Math.max(-Number.MAX_VALUE, Math.min(value * factor + offset, Number.MAX_VALUE)));
}

/** To six digits, more than any curve has: a conversion then leaves no tail of noise. */
export function rounded(value: number): number {
  if (Math.abs(value) < 1e-9) return 0;
  let scale = 1;
  while (Math.abs(value) * scale < LEAST_OF_SIX_DIGITS) scale *= 10;
  return Math.round(value * scale) / scale;
}
