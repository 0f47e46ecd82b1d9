import { columnLetters, isBlank, type TableRow } from '@pumpselect/tables';
import { listed, quote } from '../wording';

// Places in a sheet, for a message that stays short however many there are.

const [QUOTED_ROWS, MOST_RANGES, MOST_CELLS] = [20, 20, 10];

/** `a, b and 3 more` */
export function listedWithMore(names: string[], more: number): string {
  return listed(more > 0 ? [...names, `${more.toLocaleString('en-US')} more`] : names, 'and');
}

/** The first rows with their text, the next as ranges, and the rest as a count. */
export class RowList {
  count = 0;
  private readonly places: { first: number; last: number; text?: string }[] = [];
  private more = 0;

  add({ number, cells }: TableRow): void {
    const latest = this.places.at(-1);
    const place = { first: number, last: number };
    if (++this.count <= QUOTED_ROWS) {
      this.places.push({ ...place, text: quote(cells.filter((cell) => !isBlank(cell)).join(', ')) });
    } else if (latest?.last === number - 1 && !latest.text) latest.last = number;
    else if (this.places.length < QUOTED_ROWS + MOST_RANGES) this.places.push(place);
    else this.more++;
  }

  toString(): string {
    const names = this.places
      .toSorted((a, b) => a.first - b.first)
      .map(({ first, last, text }) =>
        first < last ? `rows ${first}–${last}` : `row ${first}${text ? ` (${text})` : ''}`,
      );
    return listedWithMore(names, this.more);
  }
}

/** The first cells with their content, and the rest as a count. */
export class CellList {
  count = 0;
  private readonly names: string[] = [];

  add({ number, cells }: TableRow, column: number): void {
    if (++this.count > MOST_CELLS) return;
    this.names.push(`cell ${columnLetters(column)}${number} (${quote(cells[column])})`);
  }

  toString(): string {
    return listedWithMore(this.names, this.count - this.names.length);
  }
}
