// Which good services of a plant cannot be run without its wrong ones.
import type { Problem } from '@pumpselect/input';
import { squeezed } from '../wording';
import { type EntryRow, UNKNOWN_VALUE } from './plant-entry';

/** A service of a plant that has errors. */
export interface JudgedService {
  /** Empty where it has none. */
  tag: string;
  isWrong: boolean;
  /** As a problem's path. */
  place: string;
  /** Within a sentence: `row 4`, `service 2`. */
  name: string;
  row?: EntryRow;
}

/** `P-101 (max)` and `p 101 winter` may both be meant as more of P-101. */
function tagsMeantBy(tag: string): string[] {
  const words = tag.split(/[\s(]+/);
  return words.map((_, index) => squeezed(words.slice(0, index + 1).join(''))).filter(Boolean);
}

/** The good services that a wrong one may say more of, such as a further case or pipe: each by its index, with the reason. */
export function heldByTag(services: JudgedService[]): Map<number, Problem> {
  const reasons = new Map<string, string>();
  let above = '';
  for (const { tag, isWrong, name, row } of services) {
    const own = squeezed(tag);
    if (isWrong && own) {
      for (const meant of tagsMeantBy(tag)) reasons.set(meant, `${name} is wrong, and has the same tag`);
    } else if (isWrong && row && above) {
      reasons.set(above, `${name} is wrong and has no tag, so it may continue this one`);
    }
    above = own || above;
  }
  const held = new Map<number, Problem>();
  for (const [index, { tag, isWrong, place }] of services.entries()) {
    const reason = !isWrong && reasons.get(squeezed(tag));
    if (reason)
      held.set(index, { path: place, message: `this is held back, since ${reason}; mend that first` });
  }
  return held;
}

/** Why no row can be run: a wrong one gives a value for the whole plant, which no good row gives too. */
export function heldByPlantField(services: JudgedService[]): Problem | undefined {
  const good = services.filter(({ isWrong }) => !isWrong);
  for (const { isWrong, place, row } of services) {
    if (!isWrong || !row) continue;
    for (const [field, { value, label }] of row.plantFields) {
      // The name only groups the rows, so it needs no second row to confirm it.
      const isSure =
        value !== UNKNOWN_VALUE &&
        (field === 'name' || good.some((each) => each.row?.plantFields.get(field)?.value === value));
      if (isSure) continue;
      const message = `this row is wrong, and may give the whole plant its ${label}, so the plant's other rows are held back; mend it first`;
      return { path: place, message };
    }
  }
  return undefined;
}
