// A mapping with `keepOthers` changes some columns, and leaves the rest as they are recognised.
import { indexOfColumn, type Mapping } from '../options/mapping';
import { isCurveRole } from '../vocabulary/roles';
import { type Block, type Column, holdsValues, isColumn, type Plan, type Series, seriesOf } from './layout';
import { mappedColumn } from './mapped';

/** Undefined if the columns then hold neither a curve nor pump data. `plan` is absent where no layout fits. */
export function amendedPlan(
  mapping: Mapping,
  block: Block,
  plan: Plan | undefined,
  diameterUnit?: string,
): Plan | undefined {
  const before = plan?.columns ?? block.columns;
  const listed = new Map(mapping.columns.map((mapped) => [indexOfColumn(mapped), mapped]));
  const leftOut = new Set(mapping.leaveOut?.map((column) => indexOfColumn({ column })));
  const isChanged = ({ index }: Column): boolean => listed.has(index) || leftOut.has(index);
  const columns = before.map((column): Column => {
    const { index, labels, facts, name } = column;
    if (leftOut.has(index)) return { index, labels, facts: {} };
    const mapped = listed.get(index);
    if (!mapped) return column;
    const own = mappedColumn(mapped, [], diameterUnit);
    // Words that were not understood are no model.
    return {
      ...own,
      name: column.role && name,
      labels: [...own.labels, ...labels],
      facts: { ...facts, ...own.facts },
    };
  });
  const earlier = plan?.series ?? [];
  if (earlier.some(({ flow }) => !isColumn(flow))) {
    // The flows stand in the header, or are those of a range.
    const series = earlier.flatMap((one): Series | [] => {
      const value = columns[one.value.index]!;
      if (!isChanged(value)) return one;
      const role = isCurveRole(value.role) ? value.role : one.role;
      return holdsValues(value) ? { ...one, value, role, facts: { ...one.facts, ...value.facts } } : [];
    });
    return series.length > 0 ? { columns, series } : undefined;
  }
  const levels = earlier.flatMap(({ level }) =>
    level && isColumn(level) && !isChanged(level) ? level.index : [],
  );
  const series = seriesOf(
    columns.filter(({ index }) => !levels.includes(index)),
    block.quantity,
  )?.map((one) => {
    const same = earlier.find(({ value }) => value.index === one.value.index);
    const isLevelChanged = same?.level && isColumn(same.level) && isChanged(same.level);
    return same && !isChanged(one.value) && !isLevelChanged ? { ...same, flow: one.flow } : one;
  });
  if (series) return { columns, series };
  const isPumpData = plan && earlier.length === 0 && !columns.some(holdsValues);
  return isPumpData ? { columns, series: [] } : undefined;
}
