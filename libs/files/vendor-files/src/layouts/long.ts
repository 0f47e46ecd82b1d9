import { type Layout, seriesOf, withRole } from './layout';

/** The canonical form: one point a row, which names its quantity. */
export const long: Layout = {
  name: 'long',
  plan({ columns }) {
    if (withRole(columns, 'quantity').length === 0) return undefined;
    const series = seriesOf(columns, undefined);
    return series && { columns, series };
  },
};
