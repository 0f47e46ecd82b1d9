// Several pairs of flow and head that nothing tells apart, such as the measured points beside the corrected ones.
import { columnLetters, type TableRow } from '@pumpselect/tables';
import { type Column, headerOf, holdsValues } from '../layouts/layout';
import { quoted } from '../report/wording';
import { roughly } from '../vocabulary/figures';
import { unitIn } from '../vocabulary/label';
import type { TableContext } from './table-context';

const MOST_PAIRS = 6;

/** A column of flows, and those of values up to the next. */
interface Pair {
  flow: Column;
  head: Column;
  values: Column[];
}

/** The columns without the pairs that the option `flowColumn` does not choose. Without it, that is asked. */
export function withOnePair(
  columns: Column[],
  sample: TableRow[],
  { source, findings }: TableContext,
): Column[] {
  const pairs = pairsOf(columns);
  const [first, ...others] = pairs;
  if (!first || others.length === 0 || pairs.length > MOST_PAIRS) return columns;
  if (!others.every((other) => areRivals(first, other, sample))) return columns;
  const choices = pairs.map(({ flow }) => columnLetters(flow.index));
  const answer = pairs[choices.indexOf(source.options.flowColumn ?? '')];
  if (!answer) {
    const name = (column: Column): string => `${columnLetters(column.index)} (${quoted(headerOf(column))})`;
    const listed = pairs.map(({ flow, head }) => `${name(flow)} with ${name(head)}`).join(', or ');
    findings.ask('flowColumn', `which pair of flow and head is the curve: ${listed}`, source.place, choices);
  }
  const chosen = answer ?? first;
  const leftOut = pairs.flatMap(({ flow, values }) => {
    if (flow === chosen.flow) return [];
    const repeated = values.filter(({ role }) => chosen.values.some((own) => own.role === role));
    return flow.role && repeated.length < values.length ? repeated : [flow, ...values];
  });
  return columns.map((column): Column => {
    const { index, labels, facts } = column;
    if (column === chosen.flow) return { index, labels, facts, role: 'flow' };
    return leftOut.includes(column) ? { index, labels, facts: {} } : column;
  });
}

function pairsOf(columns: Column[]): Pair[] {
  const flows = columns.filter(({ role, doubtful }) => (role ?? doubtful) === 'flow');
  if (flows.length > 2 * MOST_PAIRS) return [];
  return flows.flatMap((flow, at) => {
    const values = columns.slice(flow.index, flows[at + 1]?.index).filter(holdsValues);
    const [head, another] = values.filter(({ role }) => role === 'head');
    return head && !another ? { flow, head, values } : [];
  });
}

function areRivals(one: Pair, other: Pair, sample: TableRow[]): boolean {
  const same = (of: (pair: Pair) => unknown): boolean =>
    JSON.stringify(of(one)) === JSON.stringify(of(other));
  if (!same(({ flow, head }) => [{ ...flow.facts, ...head.facts }, head.name ?? flow.name])) return false;
  if (one.flow.doubtful ?? other.flow.doubtful) return true;
  // The same curve in two systems of units, twice, or carried on in the next columns, needs no choice.
  const numbers = ({ index }: Column): number[] =>
    sample.map(({ cells }) => roughly(cells[index])).filter(Number.isFinite);
  const [flows, otherFlows] = [numbers(one.flow), numbers(other.flow)];
  return (
    same(({ flow, head }) => [unitIn('flow', ...flow.labels), unitIn('head', ...head.labels)]) &&
    !same(({ flow, head }) => [numbers(flow), numbers(head)]) &&
    Math.min(...flows) < Math.max(...otherFlows) &&
    Math.min(...otherFlows) < Math.max(...flows)
  );
}
