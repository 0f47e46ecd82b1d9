import {
  type Cell,
  columnLetters,
  isBlank,
  refuseUncalculated,
  splitHeader,
  type Table,
  type TableRow,
} from '@pumpselect/tables';
import type { FileOptions } from '../options/import-options';
import type { DraftPump } from '../pumps/drafts';
import { CellReader, nameOf } from '../reading/cell-reader';
import { PumpFacts } from '../reading/pump-facts';
import { addFacts } from '../reading/rivals';
import type { Reading } from '../reading/source';
import type { TableReading } from '../report/import-report';
import { quoted, shortened } from '../report/wording';
import type { ColumnRole } from '../vocabulary/column-role';
import { labelOf, unitIn } from '../vocabulary/label';
import { CURVE_ROLES, DIMENSION_OF, type Facts, QUANTITY_OF, unitFor } from '../vocabulary/roles';
import { NOT_NEEDED, ON_FILE, SHEETS } from './form';

interface FormColumn {
  index: number;
  header: string;
  role?: ColumnRole;
  unit?: string;
}

const IDENTITY: ColumnRole[] = ['vendor', 'model', 'speed', 'stages'];
/** The workbook comes with these filled in, so they are no answer. */
const GIVEN: ColumnRole[] = [...IDENTITY, 'impeller', 'flow'];
const TO_FILL_IN: string[] = [SHEETS.npshr, SHEETS.efficiency, SHEETS.data];

function isEmpty(cell: Cell | undefined): boolean {
  return isBlank(cell) || [ON_FILE, NOT_NEEDED].includes(String(cell).toLowerCase());
}

function columnOf(cell: Cell, index: number): FormColumn {
  const header = String(cell);
  const label = labelOf(header);
  const { name, unit: written } = splitHeader(header);
  // A unit that is not known must be refused, and not taken for a column that nobody asked for.
  const { role, rest } = written ? labelOf(name) : label;
  if (!role || rest) return { index, header };
  return {
    index,
    header,
    role,
    unit: unitIn(role, label) ?? (DIMENSION_OF[role] || role === 'price' ? written : undefined),
  };
}

/** Reads the answers on one sheet. No cell means "as above", but for the pump of a point that was added to a curve. */
class FormReader {
  private readonly place: { file: string; sheet?: string };
  private readonly cells: CellReader;
  private readonly facts: PumpFacts;
  private readonly origin = Symbol();
  private columns: FormColumn[] = [];
  private above: Facts = {};
  private points = 0;
  /** How many rows hold an answer. */
  answers = 0;

  constructor(
    private readonly table: Table,
    { decimalMark }: FileOptions,
    private readonly reading: Reading,
  ) {
    const place = (this.place = { file: table.file, sheet: table.sheet });
    const options = { decimalMark };
    const source = {
      table,
      place,
      options,
      names: [],
      cover: {},
      oneOfSeveral: false,
      oneOfSeveralSheets: true,
      records: true,
    };
    this.cells = new CellReader(source, [], reading.findings);
    this.facts = new PumpFacts(this.cells, reading.findings, options);
  }

  read(): TableReading {
    for (const row of this.table.rows) {
      refuseUncalculated(row, this.table);
      this.cells.row = row.number;
      this.cells.pump = undefined;
      if (this.columns.length > 0) this.readRow(row);
      else if (!this.readHeader(row)) break;
    }
    this.cells.finish();
    const columns = this.columns.map(({ index, header, role, unit }) => ({
      ...{ column: columnLetters(index), header: shortened(header), role },
      ...(role && unitFor(role, unit) && { unit: unitFor(role, unit)!.name, unitFrom: 'file' as const }),
    }));
    return { ...this.place, layout: 'answers', columns, points: this.points };
  }

  /** Undefined after an error. */
  private pumpOf(facts: Facts): DraftPump | undefined {
    const missing = IDENTITY.find((role) => !facts[role]);
    if (missing) return this.refuse('cell-missing', `the ${missing} is missing; fill it in as it was sent`);
    const { vendor, model, speedRpm, stages } = this.facts.identity(facts) ?? {};
    if (!vendor || !model || !speedRpm || !stages) return undefined;
    return this.reading.drafts.pump({ vendor, model, speedRpm, stages }, this.place);
  }

  private refuse(code: string, message: string): undefined {
    this.reading.findings.error(code, message, this.cells.subject);
    return undefined;
  }

  private readHeader({ cells }: TableRow): boolean {
    this.columns = cells.map(columnOf);
    const roles = this.columns.flatMap(({ role }) => role ?? []);
    const missing = IDENTITY.find((role) => !roles.includes(role));
    const twice = roles.find((role, at) => roles.indexOf(role) < at);
    const odd = this.columns.find(
      ({ role, unit }) => role && role !== 'price' && unit && !unitFor(role, unit),
    );
    if (missing)
      this.refuse(
        'unknown-layout',
        `the first row has no column of the ${missing}; restore the header as it was sent`,
      );
    else if (twice) this.refuse('conflicting-data', `two columns give the ${nameOf(twice)}; remove one`);
    else if (odd)
      this.refuse(
        'unknown-unit',
        `${quoted(odd.unit!)} is not a unit of ${nameOf(odd.role!)}; correct the header`,
      );
    return !missing && !twice && !odd;
  }

  private readRow(row: TableRow): void {
    const own = this.factsIn(row);
    const isAddedPoint = own.flow && IDENTITY.every((role) => !own[role]);
    const { vendor, model, speed, stages, impeller } = this.above;
    const facts = isAddedPoint ? { vendor, model, speed, stages, impeller, ...own } : own;
    if (facts.model) this.above = facts;
    if (Object.keys(own).every((role) => GIVEN.includes(role as ColumnRole))) return;
    this.answers++;
    const pump = (this.cells.pump = this.pumpOf(facts));
    if (!pump) return;
    this.warnOfUnseen(row);
    this.reading.drafts.addAttributes(pump, this.facts.attributes(facts), this.cells.subject);
    this.readPoints(pump, facts, row.number);
  }

  private factsIn({ cells, details }: TableRow): Facts {
    const facts: Facts = {};
    /** A currency in the price's header, or in its cell's format. */
    let shown: string | undefined;
    for (const [index, cell] of cells.entries()) {
      const { role, unit } = this.columns[index] ?? {};
      if (isEmpty(cell)) continue;
      if (!role) {
        const message = `${quoted(cell)} in column ${columnLetters(index)} is left out; if it is data, head the column with its name`;
        this.reading.findings.warn('column-left-out', message, this.cells.subject);
      } else if (role === 'price') {
        shown = details?.get(index)?.currency ?? unit;
        facts.price = { cell };
      } else facts[role] = { cell, unit };
    }
    // `$` is the sign of many currencies, and so names none.
    return shown && !shown.endsWith('$') ? addFacts(facts, { currency: { cell: shown } }) : facts;
  }

  private warnOfUnseen({ hidden, details }: TableRow): void {
    const { findings } = this.reading;
    const mend = 'and was read all the same; to leave it out, delete it';
    if (hidden) findings.warn('hidden-rows', `this row is hidden, ${mend}`, this.cells.subject);
    if ([...(details?.values() ?? [])].some(({ struck }) => struck)) {
      findings.warn('struck-cells', `a cell of this row is struck out, ${mend}`, this.cells.subject);
    }
  }

  private readPoints(pump: DraftPump, facts: Facts, row: number): void {
    const { drafts } = this.reading;
    const measure = (role: ColumnRole): number | undefined =>
      this.cells.measure(role, facts[role]?.cell, unitFor(role, facts[role]?.unit));
    for (const role of CURVE_ROLES.filter((each) => facts[each])) {
      const [impellerMm, flow, value] = [
        this.facts.impeller(facts.impeller),
        measure('flow'),
        measure(role)!,
      ];
      if (flow === undefined)
        return this.refuse('flow-missing', `the ${nameOf(role)} has no flow; give its flow, or remove it`);
      if (Number.isNaN(flow + value + (impellerMm ?? 0))) continue;
      const curve = drafts.curve(pump, {
        ...{ quantity: QUANTITY_OF[role], impellerMm, place: this.place, origin: this.origin },
        ...{ unitStated: facts[role]!.unit !== undefined, flows: [], values: [], rows: [] },
      });
      drafts.addPoint(curve, flow, value, row);
      this.points++;
    }
  }
}

/** Whether a sheet is one of the workbook that asks a vendor for what is missing. */
export function isOfForm({ sheet = '' }: Table, all: Table[]): boolean {
  return (
    Object.values<string>(SHEETS).includes(sheet) && all.some((each) => TO_FILL_IN.includes(each.sheet ?? ''))
  );
}

/** Reads what a vendor filled in. Rows with no answer are passed over, so their pumps are left as they are. */
export function readForm(tables: Table[], options: FileOptions, reading: Reading): TableReading[] {
  const readers = tables.map((table) =>
    TO_FILL_IN.includes(table.sheet!) ? new FormReader(table, options, reading) : undefined,
  );
  const read = tables.map(
    ({ file, sheet }, at) =>
      readers[at]?.read() ?? { file, sheet, layout: 'skipped', columns: [], points: 0 },
  );
  if (tables.length > 0 && readers.every((reader) => !reader?.answers)) {
    reading.findings.warn('nothing-filled-in', 'nothing has been filled in, so it changes nothing', {
      file: tables[0]!.file,
    });
    reading.drafts.mayBeEmpty = true;
  }
  return read;
}
