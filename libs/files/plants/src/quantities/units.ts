import {
  GRAVITY,
  KELVIN_AT_ZERO_C,
  KG_PER_POUND,
  KW_PER_HP,
  M3_PER_IMPERIAL_GALLON,
  M3_PER_US_GALLON,
  M_PER_FOOT,
  M_PER_INCH,
  PA_PER_BAR,
  PA_PER_PSI,
  STANDARD_ATMOSPHERE_PA,
} from '@pumpselect/hydraulics';

/** Held in: m³/h, kg/h, m, Pa, Pa gauge, Pa absolute, °C, kg/m³, cSt, mPa·s, J/(kg·K), kW, %, Hz. */
export type Dimension =
  | 'volumeFlow'
  | 'massFlow'
  | 'length'
  | 'pressure'
  | 'gauge'
  | 'absolute'
  | 'temperature'
  | 'density'
  | 'kinematicViscosity'
  | 'dynamicViscosity'
  | 'specificHeat'
  | 'power'
  | 'percent'
  | 'frequency';

/** A reading r in this unit is (r − zero) × size in its dimension's own. */
export interface Unit {
  dimension: Dimension;
  size: number;
  zero: number;
  us: boolean;
}

/** Spellings as `unitKey` leaves them, parted by spaces; the size; the zero, for a temperature. */
type Sizes = Record<string, number | [size: number, zero: number]>;

const M3_PER_BARREL = 42 * M3_PER_US_GALLON;
const PA_PER_M_OF_WATER = 1000 * GRAVITY;
const PA_PER_MM_OF_MERCURY = 133.322387;

const METRIC: Partial<Record<Dimension, Sizes>> = {
  volumeFlow: {
    'm3/h m3h m3/hr m3/hour m3hr m3h-1 cmh cbm/h cum/h cum/hr': 1,
    'm3/s m3s m3/sec': 3600,
    'm3/min': 60,
    'm3/d m3/day': 1 / 24,
    'l/s ls lps l/sec dm3/s': 3.6,
    'l/min lmin lpm': 0.06,
    'l/h l/hr lph': 0.001,
    mld: 1000 / 24,
  },
  massFlow: { 'kg/h kg/hr kgh': 1, 'kg/min': 60, 'kg/s': 3600, 't/h t/hr tonne/h tonnes/h': 1000 },
  length: {
    'm metre metres meter meters mlc mcl': 1,
    cm: 0.01,
    mm: 0.001,
    'μm um micron microns': 1e-6,
    km: 1000,
  },
  pressure: {
    pa: 1,
    'hpa mbar': 100,
    kpa: 1000,
    mpa: 1e6,
    bar: PA_PER_BAR,
    atm: STANDARD_ATMOSPHERE_PA,
    'kg/cm2 kgf/cm2': 1e4 * GRAVITY,
    'mh2o mwc mwg mws mca mce': PA_PER_M_OF_WATER,
    'mmhg torr': PA_PER_MM_OF_MERCURY,
  },
  temperature: { 'c °c degc celsius': 1, 'k kelvin': [1, KELVIN_AT_ZERO_C] },
  density: { 'kg/m3 kgm3 g/l': 1, 'g/cm3 g/ml g/cc kg/l kg/dm3 t/m3': 1000 },
  kinematicViscosity: { 'cst mm2/s': 1, st: 100, 'm2/s': 1e6 },
  dynamicViscosity: { 'cp mpas': 1, pas: 1000 },
  specificHeat: { 'kj/kgk kj/kg/k kj/kg°c': 1000, 'j/kgk j/kg/k j/kg°c': 1, 'kcal/kgk kcal/kg°c': 4186.8 },
  power: { kw: 1, w: 0.001 },
  percent: { '% pct percent wt% %wt': 1 },
  frequency: { hz: 1 },
};

const US: Partial<Record<Dimension, Sizes>> = {
  volumeFlow: {
    'gpm usgpm gpmus gal/min usgal/min': 60 * M3_PER_US_GALLON,
    'gph usgph gal/h gal/hr': M3_PER_US_GALLON,
    mgd: (1e6 * M3_PER_US_GALLON) / 24,
    'igpm impgpm ukgpm': 60 * M3_PER_IMPERIAL_GALLON,
    'ft3/s cfs': 3600 * M_PER_FOOT ** 3,
    'ft3/min cfm': 60 * M_PER_FOOT ** 3,
    'bbl/d bbl/day bpd': M3_PER_BARREL / 24,
    'bbl/h bbl/hr bph': M3_PER_BARREL,
  },
  massFlow: { 'lb/h lb/hr lbs/h lbs/hr pph': KG_PER_POUND, 'lb/s': 3600 * KG_PER_POUND },
  length: { "ft feet foot '": M_PER_FOOT, 'in inch inches "': M_PER_INCH },
  pressure: {
    'psi psid lbf/in2': PA_PER_PSI,
    'fth2o ftwc ftwg': M_PER_FOOT * PA_PER_M_OF_WATER,
    'inh2o inwc inwg': M_PER_INCH * PA_PER_M_OF_WATER,
    inhg: 1000 * M_PER_INCH * PA_PER_MM_OF_MERCURY,
  },
  temperature: { 'f °f degf fahrenheit': [5 / 9, 32] },
  density: {
    'lb/ft3 lbs/ft3 lb/cuft pcf': KG_PER_POUND / M_PER_FOOT ** 3,
    'lb/gal ppg': KG_PER_POUND / M3_PER_US_GALLON,
  },
  specificHeat: { 'btu/lb°f btu/lbf btu/lb/°f btu/lb/f': 4186.8 },
  power: { 'hp bhp': KW_PER_HP },
};

const PRESSURE_ENDINGS = { gauge: ['g', 'gauge'], absolute: ['a', 'abs', 'absolute'] } as const;

function unitsOf(table: typeof METRIC, us: boolean): [string, Unit][] {
  return (Object.entries(table) as [Dimension, Sizes][]).flatMap(([dimension, sizes]) =>
    Object.entries(sizes).flatMap(([spellings, scale]) => {
      const [size, zero] = typeof scale === 'number' ? [scale, 0] : scale;
      return spellings.split(' ').map((key): [string, Unit] => [key, { dimension, size, zero, us }]);
    }),
  );
}

function withEndings([key, unit]: [string, Unit]): [string, Unit][] {
  if (unit.dimension !== 'pressure') return [];
  return (['gauge', 'absolute'] as const).flatMap((dimension) =>
    PRESSURE_ENDINGS[dimension].map((ending): [string, Unit] => [key + ending, { ...unit, dimension }]),
  );
}

const PLAIN_UNITS = [...unitsOf(METRIC, false), ...unitsOf(US, true)];
const UNITS = new Map([...PLAIN_UNITS.flatMap(withEndings), ...PLAIN_UNITS]);

/** `m³/h`, `M3/H` and `m^3 / h` all give `m3/h`. */
function unitKey(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .replace(/[″”]/g, '"')
    .replace(/[′’]/g, "'")
    .normalize('NFKC')
    .toLowerCase()
    .replace(/−/g, '-')
    .replace(/[\s.·⋅*^_()[\]]/g, '');
}

export function findUnit(text: string): Unit | undefined {
  return UNITS.get(text) ?? UNITS.get(unitKey(text));
}
