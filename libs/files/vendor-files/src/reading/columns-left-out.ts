import { type Cell, isBlank } from '@pumpselect/tables';
import type { Column, Plan } from '../layouts/layout';
import { isPumpRole, OF_A_TEST } from '../vocabulary/roles';
import type { TableNotes } from './table-notes';

/** Reports each column of a block that is not read, as soon as a row has something in it. */
export class ColumnsLeftOut {
  /** By index: it is read, or has been reported. */
  private readonly accounted: boolean[] = [];

  /** `headed` are the columns as the header names them; a mapping's plan has only those that it lists. */
  constructor(
    private readonly plan: Plan,
    private readonly headed: Column[],
    private readonly notes: TableNotes,
  ) {
    for (const column of plan.columns) {
      const { index, role } = column;
      this.accounted[index] = role !== undefined;
      // Two columns of speed, stages or diameter are compared row by row.
      if (!isPumpRole(role) || OF_A_TEST.includes(role)) continue;
      const first = plan.columns.find((other) => other.role === role)!;
      if (first !== column) notes.secondColumn(column, first);
    }
  }

  see(cells: Cell[]): void {
    for (let index = 0; index < cells.length; index++) {
      if (this.accounted[index] || isBlank(cells[index])) continue;
      this.accounted[index] = true;
      const labels = this.headed[index]?.labels ?? [];
      const column = this.plan.columns.find((one) => one.index === index) ?? { index, labels, facts: {} };
      this.notes.columnLeftOut(column, cells[index]!);
    }
  }
}
