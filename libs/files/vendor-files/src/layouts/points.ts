import { isFigure, roughly } from '../vocabulary/figures';
import type { Block, Column, Layout } from './layout';

/** No contour is drawn below this. */
const LOWEST_LEVEL_PCT = 5;

/**
 * Traced points: x and y, with or without a header. A third column with no name holds the diameter or, in a table
 * of efficiency, the level of a contour.
 */
export const points: Layout = {
  name: 'points',
  plan(block) {
    const used = block.columns.filter(
      ({ index, role, labels: [own] }) =>
        (role ?? !own?.rest) && block.sample.some(({ cells }) => isFigure(cells[index])),
    );
    const [x, y, third, ...more] = used;
    if (!x || !y || more.length > 0 || third?.labels.length) return undefined;
    const bare = block.headerRows.length === 0;
    if (!bare && !(x.role === 'flow' && y.role === 'value' && third)) return undefined;
    const flow: Column = { ...x, role: 'flow' };
    const value: Column = { ...y, role: 'value' };
    const level: Column | undefined =
      third && holdsLevels(block, third) ? { ...third, role: 'efficiency' } : undefined;
    const last: Column | undefined = level ?? (third && { ...third, role: 'impeller' });
    return {
      columns: block.columns.map(
        (column) => [flow, value, last].find((read) => read?.index === column.index) ?? column,
      ),
      series: [{ value, flow, role: level ? 'head' : block.quantity, facts: y.facts, level }],
    };
  },
};

function holdsLevels({ quantity, contours, sample }: Block, { index }: Column): boolean {
  if (contours) return true;
  const levels = sample.map(({ cells }) => roughly(cells[index])).filter(Number.isFinite);
  const fractions = levels.every((level) => level < 1);
  return (
    quantity === 'efficiency' &&
    (fractions || levels.every((level) => level >= LOWEST_LEVEL_PCT && level < 100))
  );
}
