import { type Attribute, ATTRIBUTES, MATERIALS, type PumpAttributes } from '@pumpselect/curves';
import { DEFAULT_LIMITS, InputError, Validated } from '@pumpselect/input';
import {
  calibrationFault,
  CURVE_KINDS,
  type PagePoint,
  type PageTracing,
  type TracedAxis,
  type TracedCurve,
} from '@pumpselect/tracing';
import { ArrayMaxSize, IsArray, IsIn, IsInt, IsNumber, Max, Min } from 'class-validator';
import {
  Count,
  entriesOf,
  Flag,
  Nested,
  NestedList,
  Positive,
  readFields,
  Text,
  textOf,
} from '../options/fields';
import { choicesFor } from '../vocabulary/attributes';
import { DIMENSION_OF, unitFor } from '../vocabulary/roles';
import { unitNames } from '../vocabulary/units';

const FARTHEST = 1e9;
const MOST = { axes: 100, curves: 300 };

const Figure = (required = false): PropertyDecorator =>
  Validated({ fix: 'must be a number', required }, IsNumber(), Min(-FARTHEST), Max(FARTHEST));
const Index = (): PropertyDecorator =>
  Validated({ fix: "must be an axis's place in the list, counted from 0" }, IsInt(), Min(0));
const Word = (words: readonly string[]): PropertyDecorator =>
  Validated({ fix: `must be one of ${words.join(', ')}` }, IsIn(words));

class MarkFields {
  @Figure(true) at!: number;
  @Figure(true) value!: number;
}

class AxisFields {
  @Word(['flow', ...CURVE_KINDS]) measures?: TracedAxis['measures'];
  @Text() unit?: string;
  @Word(['linear', 'log']) scale?: TracedAxis['scale'];
  @Nested((mark, path) => readFields(MarkFields, mark, path)) from?: MarkFields;
  @Nested((mark, path) => readFields(MarkFields, mark, path)) to?: MarkFields;
  @Figure() across?: number;
}

class CurveFields {
  @Word([...CURVE_KINDS, 'contour']) shows?: TracedCurve['shows'];
  @Index() flowAxis?: number;
  @Index() valueAxis?: number;
  @Validated(
    {
      fix: `must list at most ${DEFAULT_LIMITS.pointsPerCurve} points, each with the numbers x and y`,
      required: true,
      convert: pointsOf,
    },
    IsArray(),
    ArrayMaxSize(DEFAULT_LIMITS.pointsPerCurve),
  )
  points!: PagePoint[];
  @Positive() levelPct?: number;
  @Positive() impellerMm?: number;
  @Text() model?: string;
  @Positive() speedRpm?: number;
  @Count() stages?: number;
  @Figure() minFlowAt?: number;
}

class PumpFields {
  @Text() vendor?: string;
  @Text() model?: string;
  @Positive() speedRpm?: number;
  @Count() stages?: number;
  @Positive() impellerMm?: number;
  @Nested(readData) data?: PumpAttributes;
}

class TracingFields {
  @Count() page?: number;
  @Figure() turn?: number;
  @Nested((pump, path) => readFields(PumpFields, pump, path)) pump?: PumpFields;
  @NestedList(readAxis) axes?: TracedAxis[];
  @NestedList((curve, path) => readFields(CurveFields, curve, path)) curves?: TracedCurve[];
  @Flag() seen?: boolean;
}

/** Throws an InputError that names the field. */
export function parseTracing(document: unknown, path = 'tracing'): PageTracing {
  const { page, pump = {}, axes = [], curves = [], ...rest } = readFields(TracingFields, document, path);
  if (!page) throw InputError.at(`${path}.page`, 'is required; pages are counted from 1');
  for (const [list, { length }] of [
    ['axes', axes],
    ['curves', curves],
  ] as const)
    if (length > MOST[list]) throw InputError.at(`${path}.${list}`, `must be at most ${MOST[list]}`);
  for (const [at, curve] of curves.entries()) {
    for (const field of ['flowAxis', 'valueAxis'] as const)
      if (curve[field] !== undefined && !axes[curve[field]])
        throw InputError.at(`${path}.curves[${at}].${field}`, 'names no axis; they are counted from 0');
  }
  return { page, pump, axes, curves, ...rest };
}

/** A list of tracings, or its JSON text. */
export function Tracings(): PropertyDecorator {
  const convert = (written: unknown, path: string): unknown => {
    const list = typeof written === 'string' ? fromJson(written) : written;
    if (!Array.isArray(list)) return list;
    const tracings = list.map((tracing, at) => parseTracing(tracing, `${path}[${at}]`));
    const twice = tracings.findIndex(
      ({ page }, at) => tracings.findIndex((other) => other.page === page) < at,
    );
    if (twice >= 0) throw InputError.at(`${path}[${twice}].page`, 'is listed twice; give a page one tracing');
    return tracings;
  };
  return Validated(
    { fix: 'must be a JSON list, with a tracing for each corrected page', convert },
    IsArray(),
  );
}

function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function pointsOf(written: unknown): PagePoint[] | null {
  if (!Array.isArray(written)) return null;
  const points = (written as (PagePoint | null)[]).map((point) => ({ x: point?.x, y: point?.y }));
  const isPlace = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= FARTHEST;
  return points.every(({ x, y }) => isPlace(x) && isPlace(y)) ? (points as PagePoint[]) : null;
}

function readAxis(document: unknown, path: string): TracedAxis {
  const { from, to, scale = 'linear', across = 0, ...rest } = readFields(AxisFields, document, path);
  if (!from || !to) throw InputError.at(path, 'needs two marks, from and to, each with a place and a value');
  const axis = { ...rest, scale, from, to, across };
  const fault = calibrationFault(axis);
  if (fault) throw InputError.at(path, fault);
  const { measures, unit } = axis;
  if (measures && unit && !unitFor(measures, unit)) {
    const units = unitNames(DIMENSION_OF[measures]!).join(', ');
    throw InputError.at(`${path}.unit`, `"${unit}" is not a unit of ${measures}; use one of ${units}`);
  }
  return axis;
}

function readData(document: unknown, path: string): PumpAttributes {
  const given = entriesOf(document, path).filter(([, value]) => value !== null && value !== undefined);
  for (const [field, value] of given) {
    const attribute = ATTRIBUTES.find((one) => one.field === field);
    const fault = attribute ? faultOf(attribute, value) : 'is no item of pump data';
    if (fault) throw InputError.at(`${path}.${field}`, fault);
  }
  return Object.fromEntries(given);
}

function faultOf(attribute: Attribute, value: unknown): string | undefined {
  if (attribute.is === 'number') {
    const [low, high] = attribute.range;
    return typeof value === 'number' && value >= low && value <= high
      ? undefined
      : `must be a number from ${low} to ${high}`;
  }
  if (attribute.field === 'materialName') return value === textOf(value) ? undefined : 'must be a short text';
  const allowed: unknown[] =
    attribute.is === 'material' ? [...MATERIALS] : [...new Set(choicesFor(attribute.field).values())];
  return allowed.includes(value) ? undefined : `must be one of ${allowed.join(', ')}`;
}
