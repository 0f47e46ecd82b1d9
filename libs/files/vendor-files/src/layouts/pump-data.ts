import { isPumpRole } from '../vocabulary/roles';
import { type Layout, withRole } from './layout';

/** A row for each model with its price, ratings and the like, and no curves. */
export const pumpData: Layout = {
  name: 'pump-data',
  plan({ columns }) {
    const known = columns.filter(({ role }) => role);
    const isList = withRole(columns, 'model').length > 0 && known.length > 1;
    if (!isList || columns.some(({ role, doubtful }) => (role ?? doubtful) === 'flow' || role === 'value'))
      return undefined;
    return {
      columns: columns.map((column) => (isPumpRole(column.role) ? column : { ...column, role: undefined })),
      series: [],
    };
  },
};
