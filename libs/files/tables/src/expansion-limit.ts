import { InputError } from '@pumpselect/input';
import { columnLetters, describePlace, type TableRow } from './table';

// A row is an array from column A to its last cell, so one cell in column XFD stands for 16,384. Merged cells, array
// formulas and shared strings multiply what a file holds in the same way. A few kilobytes could fill the memory.

/** The cells that a file may stand for: this many for each one that it stores, and `more`. */
const EXPANSION = { each: 32, more: 4_000_000 };
/** A long text counts as several cells. */
const CHARACTERS_PER_CELL = 16;

const FAR_CELL =
  'the rows reach this far to the right, and are mostly empty or repeated; delete what stands to the right of the table';
const LONG_TEXT = 'this cell, and others like it, hold too much text; shorten or delete them';

/** Refuses a file whose rows are far larger than what it stores. The sheets of a workbook share one limit. */
export class ExpansionLimit {
  private spent = 0;

  /**
   * The same rows, which throw an InputError once the file is past the limit. They can be gone through again, and
   * are counted once. `read` starts a pass, and adds to `stored.cells` each cell that the file itself holds.
   */
  guard(
    place: { file: string; sheet?: string },
    read: (stored: { cells: number }) => Iterable<TableRow>,
  ): Iterable<TableRow> {
    let counted = 0;
    const isPastLimit = (excess: number): boolean => {
      if (excess <= counted) return false;
      if (this.spent + excess - counted > EXPANSION.more) return true;
      this.spent += excess - counted;
      counted = excess;
      return false;
    };
    return {
      *[Symbol.iterator]() {
        const stored = { cells: 0 };
        let size = 0;
        for (const row of read(stored)) {
          size += row.cells.length + charactersIn(row) / CHARACTERS_PER_CELL;
          if (isPastLimit(size - EXPANSION.each * stored.cells)) throw refusal(describePlace(place), row);
          yield row;
        }
      },
    };
  }
}

function charactersIn({ cells }: TableRow): number {
  let characters = 0;
  for (const cell of cells) if (typeof cell === 'string') characters += cell.length;
  return characters;
}

function refusal(table: string, row: TableRow): InputError {
  const lengths = row.cells.map((cell) => String(cell).length);
  const [column, message] =
    charactersIn(row) / CHARACTERS_PER_CELL > lengths.length
      ? [lengths.indexOf(Math.max(...lengths)), LONG_TEXT]
      : [lengths.length - 1, FAR_CELL];
  return InputError.at(`${table}, cell ${columnLetters(column)}${row.number}`, message);
}
