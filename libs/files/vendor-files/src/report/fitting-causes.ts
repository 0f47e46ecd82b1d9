// The checks see a pump in the catalog's units, so they offer every mistake of units that would explain a figure.
// One such as "read as m³/h" is no explanation for a file that was read in gpm.
import type { DraftPump } from '../pumps/drafts';
import type { ColumnRole } from '../vocabulary/column-role';
import { unitFor } from '../vocabulary/roles';
import type { ColumnReading, TableReading } from './import-report';

const CAUSES = /likely cause: (.+)$/;
const READ_AS = /^(?:the )?(flow|head|power|NPSHr) is in .+, read as (.+)$/;

/** The columns of the tables that a pump's curves came from. Undefined where some came from a chart. */
export type UnitsRead = ColumnReading[] | undefined;

export function unitsRead({ curves }: DraftPump, tables: TableReading[]): UnitsRead {
  const places = new Set([...curves.values()].flat().map(({ place }) => place));
  const own = [...places].map(({ file, sheet }) =>
    tables.find((table) => table.file === file && table.sheet === sheet),
  );
  return own.includes(undefined) ? undefined : own.flatMap((table) => table!.columns);
}

/** A message about a pump, without the likely causes that speak of a unit in which it was not read. */
export function withFittingCauses(message: string, columns: UnitsRead): string {
  if (!columns) return message;
  return message.replace(CAUSES, (_, causes: string) => {
    const fitting = causes.split(', or ').filter((cause) => couldBe(cause, columns));
    return fitting.length > 0
      ? `likely cause: ${fitting.join(', or ')}`
      : 'check the figures and their units';
  });
}

function couldBe(cause: string, columns: ColumnReading[]): boolean {
  const [, name, readAs] = READ_AS.exec(cause) ?? [];
  if (!name || !readAs) return true;
  const role = name.toLowerCase() as ColumnRole;
  const units = columns.filter((column) => column.role === role).map(({ unit }) => unit);
  // Where each row states its own unit, any may have been read.
  if (units.length === 0 || units.includes(undefined) || columns.some((column) => column.role === 'unit'))
    return true;
  return readAs.split(' or ').some((unit) => units.includes(unitFor(role, unit)?.name));
}
