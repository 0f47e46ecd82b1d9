import { looksLikeModel } from '../vocabulary/names';
import { type Column, holdsValues, type Layout, seriesOf } from './layout';

/** Flows down the side, and a column of one quantity for each impeller or model. */
export const grid: Layout = {
  name: 'grid',
  plan(block) {
    const named = block.columns.some(holdsValues);
    const namesACurve = ({ role, doubtful, facts, name }: Column): boolean =>
      !role && !doubtful && (facts.impeller !== undefined || (!named && looksLikeModel(name)));
    if (!block.columns.some(namesACurve)) return undefined;
    const columns = block.columns.map((column): Column =>
      namesACurve(column) ? { ...column, role: 'value' } : column,
    );
    const series = seriesOf(columns, block.quantity);
    return series && { columns, series };
  },
};
