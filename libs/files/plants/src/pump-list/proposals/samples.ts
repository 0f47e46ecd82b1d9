import { type DecimalMark, readNumber, type TableRow } from '@pumpselect/tables';
import { findUnit } from '@pumpselect/units';
import { type Column, isUnknown, unitInHeader } from '../column';
import { nameOfTarget } from '../column-names';
import { type Header, unitIn } from '../header';
import { textIn } from '../row-kinds';

/** What a column may hold. It has no effect until a person assigns it. */
export interface ColumnProposal {
  field: string;
  unit?: string;
  /** The evidence, in whole sentences. */
  reason: string;
}

/** A column, with its cells in some of the list's rows. */
export interface Sample {
  column: Column;
  texts: string[];
  /** NaN for a cell that is no bare number. */
  numbers: number[];
  /** Its own, or the one proposed so far; likewise its unit. */
  field?: string;
  unit?: string;
  reasons: string[];
}

export function samplesOf(
  { columns, rows: [, units] }: Header,
  rows: TableRow[],
  mark: DecimalMark | undefined,
): Sample[] {
  return columns
    .filter((column) => column.targets.length > 0 || isUnknown(column))
    .map((column) => {
      const [target] = column.targets;
      const written = [unitInHeader(column.header), unitIn(units?.cells[column.index])];
      return {
        column,
        texts: rows.map((row) => textIn(row, column)),
        numbers: rows.map(({ cells }) => {
          const reading = readNumber(cells[column.index], mark);
          return reading.kind === 'number' ? reading.value : NaN;
        }),
        field: target && nameOfTarget(target),
        unit: target ? column.unit : written.find((unit) => unit && findUnit(unit)),
        reasons: [],
      };
    });
}

export function sampleOf(samples: Sample[], field: string): Sample | undefined {
  return samples.find((each) => each.field === field);
}

/** Of the cells that are filled; 0 for an empty column. */
export function shareOf({ texts }: Sample, test: (text: string, row: number) => boolean): number {
  const filled = texts.filter(Boolean).length;
  return filled && texts.filter((text, row) => text && test(text, row)).length / filled;
}

export function isNumeric(sample: Sample): boolean {
  return shareOf(sample, (_, row) => !Number.isNaN(sample.numbers[row])) >= 0.8;
}

export function medianOf({ numbers }: Sample): number {
  const sorted = numbers.filter((each) => !Number.isNaN(each)).sort((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)] ?? NaN;
}

/** Adds to what the column has; a field or a unit that it has already is kept. */
export function propose(sample: Sample, field: string, unit: string | undefined, reason: string): void {
  if (sample.field && (sample.unit || !unit)) return;
  sample.field ??= field;
  sample.unit ??= unit;
  sample.reasons.push(reason);
}
