import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import type { Column } from '../layouts/layout';
import type { ColumnRole } from '../options/mapping';
import { unitIn } from '../vocabulary/label';
import { type Facts, isPumpRole, type Stated } from '../vocabulary/roles';

/** A cell that is written once for a group of rows holds until the next is. These also hold past a new model. */
const OUTLAST_A_MODEL: ColumnRole[] = ['vendor', 'speed', 'quantity', 'unit'];
const FILLED_DOWN: ColumnRole[] = [...OUTLAST_A_MODEL, 'model', 'stages', 'impeller'];
const DITTO = /^["”〃]{1,2}$/;

interface Field {
  index: number;
  role: ColumnRole;
  unit?: string;
  /** Of a price, from its header. */
  currency?: Stated;
  /** Its value is not repeated from row to row, so an empty cell means "as above". */
  sparse: boolean;
  inRow?: Cell;
  held?: Cell;
}

/** Follows the columns that say which pump and curve a row belongs to. */
export class RowFacts {
  private readonly fields: Field[];
  private readonly model?: Field;
  private started = false;

  constructor(columns: Column[], sample: TableRow[], records: boolean) {
    this.fields = columns.flatMap(({ index, role, labels, facts }) => {
      if (!role || !(isPumpRole(role) || role === 'quantity' || role === 'unit')) return [];
      const repeats = sample.some(
        ({ cells }, at) => !isBlank(cells[index]) && cells[index] === sample[at + 1]?.cells[index],
      );
      const sparse = !records && !repeats && FILLED_DOWN.includes(role);
      return { index, role, unit: unitIn(role, ...labels), currency: facts.currency, sparse };
    });
    this.model = this.fields.find(({ role }) => role === 'model');
  }

  has(role: ColumnRole): boolean {
    return this.fields.some((field) => field.role === role);
  }

  /** Undefined if the row says the same as the last. */
  next({ cells }: TableRow): Facts | undefined {
    if (this.started && this.fields.every(({ index, inRow }) => cells[index] === inRow)) return undefined;
    this.started = true;
    const modelCell = this.model && cells[this.model.index];
    const statesModel = !isBlank(modelCell) && !DITTO.test(String(modelCell));
    const facts: Facts = {};
    for (const field of this.fields) {
      const { index, role, unit, currency, sparse } = field;
      const cell = (field.inRow = cells[index]);
      const asAbove = sparse && (cell ?? '') === '' && (!statesModel || OUTLAST_A_MODEL.includes(role));
      if (!asAbove && !DITTO.test(String(cell))) field.held = isBlank(cell) ? undefined : cell;
      if (field.held === undefined || role in facts) continue;
      facts[role] = { cell: field.held, unit };
      if (currency) facts.currency ??= currency;
    }
    return facts;
  }
}
