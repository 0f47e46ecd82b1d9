// The field that a column fills in one row. "Suction pressure" and "Discharge pressure" are a vessel's or a flange's,
// by what else the row gives.
import { type DecimalMark, isBlank, type Table, type TableRow } from '@pumpselect/tables';
import type { FieldPath } from '../set-field';
import { flagIn } from './cell';
import { type Column, columnFor, isUnknown } from './column';
import type { Target } from './column-names';

/** A row of a pump list, with what is needed to read it. */
export interface ListedService {
  table: Table;
  columns: Column[];
  mark: DecimalMark | undefined;
  mentionedUnit?: string;
  row: TableRow;
  /** It has no duty, and words such as `all heads in ft`, which may speak of other rows. */
  statesUnits?: boolean;
  /** The cells that are not read, by their column's index, each with the reason. One that only repeats others has none. */
  unused?: ReadonlyMap<number, string | undefined>;
}

const MAY_BE_NPSHA = /npsh(?!\W*(r|3|margin|erf))/i;

function filledColumns({ columns, row, unused }: ListedService): Column[] {
  return columns.filter(({ index }) => !isBlank(row.cells[index]) && !unused?.has(index));
}

/** Whether a column that has no second meaning gives a part of that side. */
function describes(filled: Column[], side: 'suction' | 'discharge'): boolean {
  return filled.some(({ targets }) => targets.length === 1 && targets[0]!.path[0] === side);
}

function isShortSuction({ columns, row }: ListedService, filled: Column[]): boolean {
  if (columnFor(filled, 'npsha')) return true;
  if (describes(filled, 'suction')) return false;
  const hasPressure = columnFor(filled, 'suction.pressure') !== undefined;
  // A row that describes no more of its suction side lacks its NPSHa, and not a level.
  if (!hasPressure) return Boolean(columnFor(columns, 'npsha') ?? columnFor(filled, 'suctionPressure'));
  const loop = columnFor(filled, 'closedLoop');
  if (describes(filled, 'discharge') || (loop && flagIn(String(row.cells[loop.index])) === true))
    return false;
  // NPSHa will follow from the pressure, so it must not be a vessel's whose level was forgotten, nor stand beside an
  // NPSHa whose header was not understood.
  const hasOutlet = columnFor(filled, 'discharge.pressure') ?? columnFor(filled, 'dischargePressure');
  if (columnFor(columns, 'suction.level') && !hasOutlet) return false;
  return !filled.some((column) => isUnknown(column) && MAY_BE_NPSHA.test(column.header));
}

function dischargePressureOf([vessel, flange]: Target[], listed: ListedService): Target | undefined {
  const filled = filledColumns(listed);
  const isShort = isShortSuction(listed, filled);
  const hasInlet = (isShort && columnFor(filled, 'suction.pressure')) || columnFor(filled, 'suctionPressure');
  // A head already holds the discharge pressure, which can then only be checked against it.
  if (columnFor(filled, 'head')) return hasInlet ? flange : undefined;
  return describes(filled, 'discharge') || describes(filled, 'suction') ? vessel : flange;
}

export function targetOf({ index, targets }: Column, listed: ListedService): Target | undefined {
  if (listed.unused?.has(index)) return undefined;
  if (targets.length < 2) return targets[0];
  if (targets[0]!.path[0] === 'discharge') return dischargePressureOf(targets, listed);
  const isShort = isShortSuction(listed, filledColumns(listed));
  return targets.find(({ path }) => (path.length === 1) === isShort) ?? targets[0];
}

/** "Discharge pressure", in a row whose head and suction pressure give it too. */
export function repeatedPressure(listed: ListedService): Column | undefined {
  const filled = filledColumns(listed);
  const column = columnFor(filled, 'discharge.pressure');
  return column && columnFor(filled, 'head') && targetOf(column, listed) ? column : undefined;
}

/** Where a row leaves pipe 1, case 1 or branch 1 blank, its second is the first. */
export function pathOf(column: Column, listed: ListedService): FieldPath {
  const path = targetOf(column, listed)?.path ?? [];
  return path.map((key, depth) => {
    if (typeof key !== 'number') return key;
    const earlier = filledColumns(listed)
      .map(({ targets }) => targets[0]?.path ?? [])
      .filter(
        (other) => Number(other[depth]) < key && path.every((step, i) => i >= depth || step === other[i]),
      );
    return new Set(earlier.map((other) => other[depth])).size;
  });
}
