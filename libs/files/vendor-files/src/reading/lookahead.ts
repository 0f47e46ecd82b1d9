import type { TableRow } from '@pumpselect/tables';

/** Goes through a table's rows once, and can show the next few. */
export class Lookahead {
  private readonly rest: Iterator<TableRow>;
  private readonly ahead: TableRow[] = [];

  constructor(rows: Iterable<TableRow>) {
    this.rest = rows[Symbol.iterator]();
  }

  peek(count: number): TableRow[] {
    for (let row; this.ahead.length < count && (row = this.pull());) this.ahead.push(row);
    return this.ahead.slice(0, count);
  }

  take(): TableRow | undefined {
    return this.ahead.shift() ?? this.pull();
  }

  private pull(): TableRow | undefined {
    const next = this.rest.next();
    return next.done ? undefined : next.value;
  }
}
