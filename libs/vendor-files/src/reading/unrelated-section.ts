import { isBlank, type TableRow } from '@pumpselect/tables';
import { isFigure } from '../vocabulary/figures';
import { isOnlyUnrelated, namesAnotherPart } from '../vocabulary/unrelated';
import { captionsOf } from './captions';

/** What a motor or a seal has as well as a pump. */
const OF_ANY_PART = ['vendor', 'model', 'type', 'speed', 'material', 'price'];

/** Follows the lines directly under a lone label: the figure under `Weight`, or `Speed: 1450` under `Motor`. */
export class UnrelatedSection {
  private label?: string;
  private lastRow = 0;

  /** Takes in a line that has been left out. */
  add({ number, cells }: TableRow): void {
    const [first, ...others] = cells.filter((cell) => !isBlank(cell)).map(String);
    if (first && others.length === 0 && isOnlyUnrelated(first)) this.label = first;
    else if (number > this.lastRow + 1) this.label = undefined;
    this.lastRow = number;
  }

  holds(row: TableRow): boolean {
    if (this.label === undefined || row.number > this.lastRow + 1) return false;
    const filled = row.cells.filter((cell) => !isBlank(cell));
    if (filled.length === 1 && isFigure(filled[0])) return true;
    const roles = namesAnotherPart(this.label) ? Object.keys(captionsOf(row)?.facts ?? {}) : [];
    return roles.length > 0 && roles.every((role) => OF_ANY_PART.includes(role));
  }
}
