import {
  hydraulicPowerKw,
  type Liquid,
  liquidOf,
  NAMED_LIQUIDS,
  pressureHead,
  temperatureRangeOf,
} from '@pumpselect/hydraulics';
import { plainWords } from '@pumpselect/tables';
import { findUnit, STANDARD_ATMOSPHERE_PA } from '@pumpselect/units';
import { builtInLiquid } from '../../parse/fluid';
import { quote } from '../../wording';
import { isNumeric, medianOf, propose, type Sample, sampleOf } from './samples';

type Band = readonly [least: number, most: number];

/** A reading of some columns, with the ratio of what each row states to what physics gives. */
interface Trial {
  ratios: number[];
  band: Band;
  /** `rows` is such as "30 of 34 rows". */
  accept(rows: string): void;
}

/** Real lists have typing errors, so a reading need not fit every row; but it must fit clearly more than any other. */
const [LEAST_ROWS, LEAST_SHARE, LEAST_LEAD] = [3, 0.5, 0.2];
const EXACT: Band = [0.95, 1.05];
const ROUGH: Band = [0.75, 1.35];
/** A list often gives the motor's rating in place of the shaft power. */
const UP_TO_MOTOR: Band = [0.95, 1.55];
const DUTY_UNITS = [
  ['m³/h', 'm', 'kW'],
  ['l/s', 'm', 'kW'],
  ['l/min', 'm', 'kW'],
  ['gpm', 'ft', 'hp'],
] as const;
const PRESSURE_UNITS = ['bar', 'kPa', 'MPa', 'psi'];
/** The search among unknown columns grows with the fourth power of their number. */
const MOST_SEARCHED = 8;

function acceptBest(trials: Trial[]): void {
  const [best, next] = trials
    .map((trial) => {
      const known = trial.ratios.filter(Number.isFinite);
      const fits = known.filter((ratio) => ratio >= trial.band[0] && ratio <= trial.band[1]).length;
      return { trial, fits, rows: known.length, share: fits / known.length };
    })
    .filter(({ fits }) => fits >= LEAST_ROWS)
    .sort((a, b) => b.share - a.share);
  if (!best || best.share < LEAST_SHARE || best.share - (next?.share ?? 0) < LEAST_LEAD) return;
  best.trial.accept(`${best.fits} of ${best.rows} rows`);
}

/** In its dimension's base unit, and pressures as absolute. The column's own unit comes before the one tried. */
function valuesOf(sample: Sample, tried: string): number[] {
  const { zero = NaN, size = NaN, dimension } = findUnit(sample.unit ?? tried) ?? {};
  const air = dimension === 'gauge' ? STANDARD_ATMOSPHERE_PA : 0;
  return sample.numbers.map((number) => (number - zero) * size + air);
}

function unitsToTry({ unit }: Sample, units: string[]): string[] {
  return unit ? [unit] : units;
}

function withEnding(unit: string, ending: 'a' | 'g'): string {
  return ending === 'a' && unit !== 'psi' ? `${unit}(a)` : unit + ending;
}

function densitiesOf(samples: Sample[]): (row: number) => number {
  const [density, gravity] = [sampleOf(samples, 'density'), sampleOf(samples, 'specific gravity')];
  const values = density ? valuesOf(density, 'kg/m3') : gravity?.numbers.map((ratio) => 1000 * ratio);
  return (row) => values?.[row] ?? 1000;
}

/** The built-in liquid of each row that names one, at the row's temperature. */
function liquidsOf({ texts }: Sample, temperaturesC: number[]): (Liquid | undefined)[] {
  return texts.map((text, row) => {
    const name = builtInLiquid(text);
    if (!name || NAMED_LIQUIDS[name].concentration) return undefined;
    const fluid = { name, temperatureC: temperaturesC[row]! };
    const { minC, maxC } = temperatureRangeOf(fluid)!;
    return fluid.temperatureC >= minC && fluid.temperatureC <= maxC ? liquidOf(fluid) : undefined;
  });
}

function byDensity(samples: Sample[]): void {
  const density = sampleOf(samples, 'density');
  if (!density || density.unit) return;
  const median = medianOf(density);
  const unit = ['kg/m³', 'g/cm³', 'lb/ft³'].find((each) => {
    const kgM3 = median * findUnit(each)!.size;
    return kgM3 >= 400 && kgM3 <= 2000;
  });
  propose(density, 'density', unit, `Its usual value, ${median}, is a liquid's only in ${unit}.`);
}

function byVapourPressure(samples: Sample[]): void {
  const [liquid, temperature, vapour] = ['liquid', 'temperature', 'vapour pressure'].map((field) =>
    sampleOf(samples, field),
  );
  if (!liquid || !temperature || !vapour) return;
  const absolute = PRESSURE_UNITS.map((unit) => withEnding(unit, 'a'));
  acceptBest(
    unitsToTry(temperature, ['°C', '°F', 'K']).flatMap((degrees) => {
      const liquids = liquidsOf(liquid, valuesOf(temperature, degrees));
      return unitsToTry(vapour, absolute).map((unit): Trial => ({
        ratios: valuesOf(vapour, unit).map((pa, row) => pa / (liquids[row]?.vapourPressurePa ?? NaN)),
        band: ROUGH,
        accept(rows) {
          const reason = `In ${degrees} and ${unit}, temperature and vapour pressure agree in ${rows} with a built-in liquid.`;
          propose(temperature, 'temperature', degrees, reason);
          propose(vapour, 'vapour pressure', unit, reason);
        },
      }));
    }),
  );
}

/** Only a liquid much lighter than water tells cP from cSt. */
function byViscosity(samples: Sample[]): void {
  const [liquid, temperature, viscosity] = ['liquid', 'temperature', 'viscosity'].map((field) =>
    sampleOf(samples, field),
  );
  if (!liquid || !temperature || !viscosity || viscosity.unit) return;
  const liquids = liquidsOf(liquid, valuesOf(temperature, '°C'));
  acceptBest(
    ['cP', 'cSt'].map((unit) => ({
      ratios: liquids.map((known, row) => {
        if (!known || known.densityKgM3 > 750) return NaN;
        return viscosity.numbers[row]! / known.viscosityCst / (unit === 'cP' ? known.densityKgM3 / 1000 : 1);
      }),
      band: ROUGH,
      accept: (rows) =>
        propose(
          viscosity,
          'viscosity',
          unit,
          `In ${unit} it agrees with ${rows} of a light built-in liquid.`,
        ),
    })),
  );
}

/** NPSHa = (p − pv) / ρg, at the inlet. */
function bySuctionPressure(samples: Sample[]): void {
  const [suction, vapour, npsha, highest] = [
    'suction pressure',
    'vapour pressure',
    'npsha',
    'max suction pressure',
  ].map((field) => sampleOf(samples, field));
  if (!suction || !vapour?.unit || !npsha) return;
  const [density, vapourPa, npshaM] = [densitiesOf(samples), valuesOf(vapour, ''), valuesOf(npsha, 'm')];
  const units = PRESSURE_UNITS.flatMap((unit) => [withEnding(unit, 'g'), withEnding(unit, 'a')]);
  acceptBest(
    unitsToTry(suction, units).map((unit) => ({
      ratios: valuesOf(suction, unit).map(
        (pa, row) => pressureHead(pa - vapourPa[row]!, { densityKgM3: density(row) }) / npshaM[row]!,
      ),
      band: ROUGH,
      accept(rows) {
        propose(suction, 'suction pressure', unit, `In ${unit} it gives the stated NPSHa in ${rows}.`);
        if (highest)
          propose(
            highest,
            'max suction pressure',
            unit,
            'It is taken to be in the unit of the suction pressure.',
          );
      },
    })),
  );
}

/** Each way to take one item from each list, with none taken twice. */
function* choices([first, ...rest]: Sample[][], taken: Sample[] = []): Generator<Sample[]> {
  if (!first) yield taken;
  for (const each of first ?? []) if (!taken.includes(each)) yield* choices(rest, [...taken, each]);
}

/** ρgQH / P = η. It cannot tell Q from H, P from η, nor in l/s one pair from the other: where none is known, the flow is taken to stand first. */
function byPower(samples: Sample[]): void {
  const unknown = samples.filter((each) => !each.field && isNumeric(each));
  const headed = (words: RegExp): Sample | undefined =>
    unknown.find(({ column }) => words.test(plainWords(column.header)));
  const known = [
    sampleOf(samples, 'flow'),
    sampleOf(samples, 'head'),
    headed(/^(p|p2|bhp|kw)$|power|motor/),
    headed(/^(eff|eta|η)/),
  ];
  const searched = unknown.filter((each) => !known.includes(each)).slice(0, MOST_SEARCHED);
  const density = densitiesOf(samples);
  const trials: Trial[] = [];
  for (const choice of choices(known.map((each) => (each ? [each] : searched)))) {
    const [flow, head, power, efficiency] = choice as [Sample, Sample, Sample, Sample];
    const isBlind = !known[0] && !known[1];
    if (isBlind && flow.column.index > Math.min(head.column.index, known[2] ? Infinity : power.column.index))
      continue;
    if (!known[2] && !known[3] && power.column.index > efficiency.column.index) continue;
    const perUnit = medianOf(efficiency) <= 1 ? 1 : 100;
    const readings = DUTY_UNITS.map(([q, h, p]) =>
      [flow.unit ?? q, head.unit ?? h, power.unit ?? p].join('|'),
    );
    for (const reading of new Set(readings)) {
      const [q, h, p] = reading.split('|') as [string, string, string];
      const [m3h, metres, kw] = [valuesOf(flow, q), valuesOf(head, h), valuesOf(power, p)];
      const hydraulicKw = (row: number): number => hydraulicPowerKw(m3h[row]!, metres[row]!, density(row));
      trials.push({
        ratios: kw.map((shaft, row) => (shaft * efficiency.numbers[row]!) / perUnit / hydraulicKw(row)),
        band: known.every(Boolean) ? UP_TO_MOTOR : EXACT,
        accept(rows) {
          const others = [power, efficiency].map(({ column }) => quote(column.header)).join(' and ');
          const caution = isBlind ? ' Check that flow and head are not the other way round.' : '';
          const reason = `In ${q} and ${h}, flow and head agree with ${others} by ρgQH/P = η in ${rows}.${caution}`;
          propose(flow, 'flow', q, reason);
          propose(head, 'head', h, reason);
        },
      });
    }
  }
  acceptBest(trials);
}

/** Proposes units, and the flow and the head, by which reading makes the columns agree with each other. */
export function proposeByPhysics(samples: Sample[]): void {
  for (const step of [byDensity, byVapourPressure, byViscosity, byPower, bySuctionPressure]) step(samples);
}
