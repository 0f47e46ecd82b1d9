import type { Label } from '../vocabulary/label';
import { looksLikeModel } from '../vocabulary/names';
import { isUnrelated } from '../vocabulary/unrelated';
import { type Column, holdsValues, isUnknownWord, type Layout, seriesOf } from './layout';

/** Flows down the side, and a column of one quantity for each impeller or model. */
export const grid: Layout = {
  name: 'grid',
  plan(block) {
    const named = block.columns.some(holdsValues);
    const namesACurve = ({ role, doubtful, facts, name, labels }: Column): boolean =>
      !role &&
      !doubtful &&
      !isOfSomethingElse(labels) &&
      (facts.impeller !== undefined || (!named && looksLikeModel(name)));
    if (!block.columns.some(namesACurve)) return undefined;
    const columns = block.columns.map((column): Column =>
      namesACurve(column) ? { ...column, role: 'value' } : column,
    );
    const series = seriesOf(columns, block.quantity);
    return series && { columns, series };
  },
};

/** `Shaft Ø60`; or `Colour`, under a diameter that spans the columns to its left. */
function isOfSomethingElse([own]: Label[]): boolean {
  return own !== undefined && (isUnrelated(own.text) || isUnknownWord(own));
}
