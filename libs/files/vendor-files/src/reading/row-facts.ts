import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import type { Column } from '../layouts/layout';
import { currencySignIn } from '../vocabulary/attributes';
import type { ColumnRole } from '../vocabulary/column-role';
import { unitIn } from '../vocabulary/label';
import { type Facts, isPumpRole, OF_A_TEST, type Stated } from '../vocabulary/roles';

/** A cell that is written once for a group of rows holds until the next is. These also hold past a new model. */
const OUTLAST_A_MODEL: ColumnRole[] = ['vendor', 'speed', 'quantity', 'unit'];
const FILLED_DOWN: ColumnRole[] = [...OUTLAST_A_MODEL, 'model', 'stages', 'impeller'];
const OF_A_CURVE: ColumnRole[] = ['impeller', 'quantity', 'unit'];
const DITTO = new Set<Cell | undefined>(['"', '”', '〃']);

interface Field {
  index: number;
  role: ColumnRole;
  unit?: string;
  unitOf?: ColumnRole;
  /** Of a price, from its header. */
  currency?: Stated;
  sign?: string;
  /** Its value is not repeated from row to row, so an empty cell means "as above". */
  sparse: boolean;

  held?: Cell;
}

/** Follows the columns that say which pump and curve a row belongs to. */
export class RowFacts {
  /** What the present row states. */
  facts: Facts = {};
  /** From its columns such as `Flow unit`. */
  units: Partial<Record<ColumnRole, string>> = {};
  private readonly fields: Field[];
  private readonly model?: Field;
  private last: Cell[] = [];

  constructor(columns: Column[], sample: TableRow[], records: boolean) {
    this.fields = columns.flatMap(({ index, role, labels, facts, unitOf }) => {
      if (!role || !(isPumpRole(role) || role === 'quantity' || role === 'unit')) return [];
      const repeats = sample.some(
        ({ cells }, at) => !isBlank(cells[index]) && cells[index] === sample[at + 1]?.cells[index],
      );
      const sparse = !records && !repeats && FILLED_DOWN.includes(role);
      return {
        index,
        role,
        unit: unitIn(role, ...labels),
        unitOf,
        currency: facts.currency,
        sign: role === 'price' ? currencySignIn(labels.map(({ text }) => text).join(' ')) : undefined,
        sparse,
        held: undefined,
      };
    });
    this.model = this.fields.find(({ role }) => role === 'model');
  }

  has(role: ColumnRole): boolean {
    return this.fields.some((field) => field.role === role);
  }

  /** Whether all its cells are of those that are written once for a group of rows. */
  isGroupHeading(cells: Cell[]): boolean {
    return cells.every(
      (cell, at) => isBlank(cell) || this.fields.some(({ index, sparse }) => sparse && index === at),
    );
  }

  /** Moves on to a row, and says what that changes. */
  next(cells: Cell[]): 'pump' | 'curve' | undefined {
    let changed: 'pump' | 'curve' | undefined;
    const width = Math.max(cells.length, this.last.length);
    for (const { index, role, unitOf } of this.fields) {
      if (index >= width) break;
      if (cells[index] !== this.last[index])
        changed = changed !== 'pump' && !unitOf && OF_A_CURVE.includes(role) ? 'curve' : 'pump';
    }
    this.last = cells;
    if (!changed) return undefined;
    const modelCell = this.model && cells[this.model.index];
    const statesModel = !isBlank(modelCell) && !DITTO.has(modelCell);
    const facts: Facts = (this.facts = {});
    this.units = {};
    for (const field of this.fields) {
      const { index, role, unit, unitOf, currency, sign, sparse } = field;
      const cell = index < cells.length ? cells[index] : undefined;
      if (cell === undefined && field.held === undefined) continue;
      const asAbove = sparse && (cell ?? '') === '' && (!statesModel || OUTLAST_A_MODEL.includes(role));
      if (!asAbove && !DITTO.has(cell)) field.held = isBlank(cell) ? undefined : cell;
      if (field.held === undefined) continue;
      if (unitOf) this.units[unitOf] = String(field.held);
      const first = facts[role];
      if (first && !unitOf && OF_A_TEST.includes(role))
        (first.rivals ??= []).push({ cell: field.held, unit });
      if (unitOf ?? first) continue;
      facts[role] = { cell: field.held, unit, sign };
      if (currency) facts.currency ??= currency;
    }
    for (const role of Object.keys(this.units) as ColumnRole[]) {
      if (facts[role]) facts[role].unit = this.units[role];
    }
    return changed;
  }
}
