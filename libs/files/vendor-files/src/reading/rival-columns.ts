// Columns that seem to name the pump, where a line above the table or an option names it already.
import { type Cell, isBlank } from '@pumpselect/tables';
import { type Block, type Column, withRole } from '../layouts/layout';
import { quoted } from '../report/wording';
import { roughly } from '../vocabulary/figures';
import { isSameSeries } from '../vocabulary/names';
import type { TableContext } from './table-context';

/** An induction motor's speed changes with its load by up to this part. */
const SLIP = 0.06;

/** The block's columns, with no role for those that only remark on each point. */
export function withoutRivalColumns(block: Block, context: TableContext): Column[] {
  if (withRole(block.columns, 'flow').length === 0) return block.columns;
  return block.columns.map((column) => {
    const { index, labels, role } = column;
    if (role !== 'model' && role !== 'speed') return column;
    const cells = block.sample.map((row) => row.cells[index]!).filter((cell) => !isBlank(cell));
    const isRemark =
      role === 'model' ? isNoModel(column, cells, context) : isMeasuredSpeed(block, cells, context);
    return isRemark ? { index, labels, doubtful: role, facts: {} } : column;
  });
}

/** `measured` under `Type`, beside `Model: NX 32`. One other code, such as a tag, is a question. */
function isNoModel(
  { labels }: Column,
  cells: Cell[],
  { surroundings, source, findings }: TableContext,
): boolean {
  const { model } = surroundings;
  const names = [...new Set(cells.map(String))];
  if (model === undefined || names.length === 0 || labels.some(({ text }) => /mod[eè]l/i.test(text)))
    return false;
  if (names.some((name) => isSameSeries(name, model))) return false;
  const isStated = surroundings.captions.model !== undefined;
  if (!names.some((name) => /\d/.test(name)))
    return isStated || names.length === 1 || names.every((name) => /^\p{Ll}/u.test(name));
  if (names.length > 1 || !isStated) return false;
  if (source.options.model === undefined)
    findings.ask('model', `the model could be ${quoted(model)} or ${quoted(names[0]!)}`, source.place);
  return source.options.model !== names[0];
}

/** It changes from point to point, and stays near the speed that is stated. */
function isMeasuredSpeed({ columns, sample }: Block, cells: Cell[], { surroundings }: TableContext): boolean {
  const rpm = (cell: Cell | undefined): number => roughly(String(cell).replace(/[.,](?=\d{3}\b)/, ''));
  const stated = rpm(surroundings.facts.speed?.cell);
  const speeds = cells.map(rpm);
  const changes = speeds.filter((speed, at) => at > 0 && speed !== speeds[at - 1]).length;
  const [flow] = withRole(columns, 'flow');
  const hasFlows = sample.every((row) => !Number.isNaN(roughly(row.cells[flow!.index])));
  return (
    hasFlows &&
    cells.length === sample.length &&
    changes > 0 &&
    changes * 3 >= speeds.length &&
    speeds.every((speed) => Math.abs(speed - stated) <= SLIP * stated)
  );
}
