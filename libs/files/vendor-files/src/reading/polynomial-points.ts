import { type Cell, columnLetters, isBlank } from '@pumpselect/tables';
import type { Polynomial } from '../layouts/layout';
import { quoted } from '../report/wording';
import {
  COEFFICIENT_ORDERS,
  formulaTerms,
  listedCoefficients,
  rangeIn,
  type Term,
} from '../vocabulary/polynomials';
import { unitFor } from '../vocabulary/roles';
import type { Unit } from '../vocabulary/units';
import type { TableContext } from './table-context';

/** Between points this close, the catalog's interpolation follows any pump's polynomial. */
const STEPS = 20;
const MOST_COEFFICIENTS = 10;

/** Flows in `flowUnit` where the range states one, and values in the curve's own unit. */
export interface Sampled {
  points: [flow: number, value: number][];
  flowUnit?: Unit;
}

/**
 * A row's polynomial at even steps over its range, and nowhere beyond it. Undefined after an error or a question.
 * `rowUnit` is that of a column `Flow unit`: the polynomial is in it, whatever the unit of the range.
 */
export function samplePolynomial(
  cells: Cell[],
  polynomial: Polynomial,
  rowUnit: Unit | undefined,
  context: TableContext,
): Sampled | undefined {
  const terms = termsOf(cells, polynomial, context)?.map(
    ([cell, power]) => [context.cells.number('value', cell) ?? 0, power] as const,
  );
  const range = rangeOf(cells, polynomial, context);
  if (!terms || !range || terms.some(([coefficient]) => Number.isNaN(coefficient))) return undefined;
  const scale = range.unit && rowUnit ? range.unit.factor / rowUnit.factor : 1;
  const points = Array.from({ length: STEPS + 1 }, (_, step): [number, number] => {
    const flow = scale * (range.from + ((range.to - range.from) * step) / STEPS);
    return [flow, terms.reduce((sum, [coefficient, power]) => sum + coefficient * flow ** power, 0)];
  });
  if (points.flat().every(Number.isFinite)) return { points, flowUnit: rowUnit ?? range.unit };
  return refuse('its values are beyond any pump; check the coefficients and the range', context);
}

function termsOf(cells: Cell[], { form, columns }: Polynomial, context: TableContext): Term[] | undefined {
  const written = columns.map(({ index }) => cells[index] ?? '');
  if (form === 'powers') {
    if (isBlank(written[0])) return refuse('its constant is missing; fill it in', context);
    const empty = columns.filter((_, at) => isBlank(written[at])).map(({ index }) => columnLetters(index));
    const message = `the empty coefficient in column ${empty.join(', ')} is taken as zero; if it is, write 0`;
    if (empty.length > 0) context.findings.warn('value-missing', message, context.cells.subject);
    return columns.map(({ power }, at) => [written[at]!, power]);
  }
  const first = written[0]!;
  if (form === 'formula') {
    const mend = 'write it as a sum of powers of Q, such as "40 + 0.05*Q - 0.002*Q^2"';
    return formulaTerms(first) ?? refuse(`${quoted(first)} cannot be read; ${mend}`, context);
  }
  // In a row of `a`, `b`, `c`, `d`, a polynomial of a lower degree leaves the last cells empty.
  const listed =
    form === 'list'
      ? listedCoefficients(first)
      : written.slice(0, written.findLastIndex((cell) => !isBlank(cell)) + 1);
  if (listed.length < 2 || listed.length > MOST_COEFFICIENTS)
    return refuse(`it needs 2 to ${MOST_COEFFICIENTS} coefficients, and has ${listed.length}`, context);
  if (listed.some(isBlank)) return refuse('a coefficient is missing; fill it in, if only with 0', context);
  const { findings, source } = context;
  const order = source.options.coefficientOrder;
  if (order) return listed.map((cell, at) => [cell, order === 'ascending' ? at : listed.length - 1 - at]);
  const problem = 'the coefficients could start with the constant (ascending) or end with it (descending)';
  findings.ask('coefficientOrder', problem, source.place, [...COEFFICIENT_ORDERS]);
  return undefined;
}

function rangeOf(
  cells: Cell[],
  polynomial: Polynomial,
  context: TableContext,
): { from: number; to: number; unit?: Unit } | undefined {
  const { findings, source } = context;
  const [from, to, both] = [polynomial.from, polynomial.to, polynomial.range].map((index) =>
    isBlank(cells[index ?? -1]) ? undefined : cells[index!],
  );
  const inOneCell = both === undefined ? undefined : rangeIn(both);
  if (both !== undefined && !inOneCell)
    return refuse(`${quoted(both)} is no range of flows; write one such as "0-80"`, context);
  const given = source.options.flowRange?.split('-').map(Number);
  const ends = [from ?? inOneCell?.from ?? given?.[0], to ?? inOneCell?.to ?? given?.[1]];
  if (ends.includes(undefined)) {
    const problem =
      'the flows over which the polynomial holds are not stated, such as 0-80 in its unit of flow';
    findings.ask('flowRange', problem, source.place);
    return undefined;
  }
  const [first = NaN, last = NaN] = ends.map((cell) => context.cells.number('flow', cell!));
  if (Number.isNaN(first + last)) return undefined;
  if (first < 0 || last <= first)
    return refuse(`its range of flows, ${first} to ${last}, must rise from zero or more`, context);
  const stated = inOneCell?.unit ?? polynomial.unit;
  const unit = unitFor('flow', stated);
  if (stated && !unit) return refuse(`${quoted(stated)} is not a unit of flow; correct it`, context);
  return { from: first, to: last, unit };
}

function refuse(problem: string, { findings, cells }: TableContext): undefined {
  findings.error('bad-polynomial', `the polynomial is refused: ${problem}`, cells.subject);
  return undefined;
}
