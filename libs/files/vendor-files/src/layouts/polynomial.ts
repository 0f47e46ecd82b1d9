import { splitHeader } from '@pumpselect/tables';
import { roughly } from '../vocabulary/figures';
import { type Label, labelOf, unitIn } from '../vocabulary/label';
import { type CoefficientName, coefficientName, formulaTerms } from '../vocabulary/polynomials';
import { type CurveRole, isCurveRole, isPumpRole } from '../vocabulary/roles';
import { isPlainlyUnit } from '../vocabulary/units';
import { type Block, type Column, type Layout, type Polynomial, type Series, withRole } from './layout';

const FLOW = '(?:q|x|flow)';
const bound = (words: string): RegExp =>
  new RegExp(`(?:^|[ _])(?:${FLOW}[ _]?(?:${words})|(?:${words})\\.?[ _]?${FLOW})$|^(?:${words})$`, 'i');
const BOUNDS = {
  from: bound('min|minimum|from|start'),
  to: bound('max|maximum|to|end'),
  range: bound('range|domain'),
};

/** The columns of one polynomial. */
interface Group {
  form: CoefficientName['form'] | 'formula';
  terms: { column: Column; position: number }[];
  /** What its headers say beside the coefficients' names. */
  labels: Label[];
}

/** A row for each curve or pump, with the coefficients of polynomials and the range of flows over which they hold. */
export const polynomial: Layout = {
  name: 'polynomial',
  plan(headed) {
    const block = withQuantityColumn(headed);
    const bounds = block.columns.flatMap((column) => boundOf(column) ?? []);
    const isBound = (column: Column): boolean => bounds.some((one) => one.column === column);
    const groups = groupsOf(block).filter((group) => isPolynomial(group, block, bounds.length > 1));
    const groupOf = (column: Column): Group | undefined =>
      groups.find(({ terms }) => terms.some((term) => term.column === column));
    const hasFlows = withRole(block.columns, 'flow').some((column) => !isBound(column) && !groupOf(column));
    if (groups.length === 0 || hasFlows) return undefined;

    const columns = block.columns.map((column): Column => {
      const { index, labels, role } = column;
      const group = groupOf(column);
      if (group) return { index, labels, role: roleOf(group) ?? valueOrQuantity(group, block), facts: {} };
      if (isBound(column)) return { index, labels, role: 'flow', facts: {} };
      return isPumpRole(role) || role === 'quantity' || role === 'unit'
        ? column
        : { ...column, role: undefined };
    });
    const series = groups.map((group): Series => {
      const { form, terms, labels } = group;
      const role = roleOf(group);
      const own = bounds.filter((one) => role && one.role === role);
      const range = own.length > 0 ? own : bounds.filter((one) => !one.role);
      const at = (kind: string): number | undefined => range.find((one) => one.kind === kind)?.column.index;
      const unit = range.find((one) => one.unit)?.unit;
      const written: Polynomial = {
        form: form === 'formula' || form === 'list' ? form : statesPowers(group) ? 'powers' : 'row',
        columns: terms.map(({ column, position }) => ({ index: column.index, power: position })),
        from: at('from'),
        to: at('to'),
        range: at('range'),
        unit,
      };
      return {
        value: { ...columns[terms[0]!.column.index]!, labels },
        flow: { cell: '', unit: unit && `(${unit})` },
        role: role ?? block.quantity,
        facts: Object.fromEntries(labels.flatMap(({ facts }) => Object.entries(facts))),
        polynomial: written,
      };
    });
    return { columns, series };
  },
};

function groupsOf({ columns, sample }: Block): Group[] {
  const groups = new Map<string, Group>();
  for (const column of columns) {
    const [own, ...upper] = column.labels;
    if (sample.some(({ cells }) => formulaTerms(cells[column.index]))) {
      const terms = [{ column, position: 0 }];
      groups.set(String(column.index), { form: 'formula', terms, labels: column.labels });
      continue;
    }
    const name = own && coefficientName(own.text);
    if (!name) continue;
    const { form, family, position, rest } = name;
    const labels = [labelOf(rest), ...upper];
    // A unit is often written beside the first coefficient only.
    const subject = labels.map(({ role, facts, rest }) => [role, facts, rest]);
    const key = JSON.stringify([form, family, subject]);
    const group = groups.get(key) ?? { form, terms: [], labels: [] };
    groups.set(key, group);
    group.terms.push({ column, position });
    group.labels.push(...labels);
  }
  return [...groups.values()].map((group) => ({
    ...group,
    terms: group.terms.toSorted((a, b) => a.position - b.position),
  }));
}

/** `a`, `b` and `c` are also the dimensions of a drawing, and `H0`, `H1` heads, so more must show a polynomial. */
function isPolynomial(group: Group, { columns, sample, quantity }: Block, hasRange: boolean): boolean {
  const { form, terms } = group;
  if (form === 'formula') return true;
  if (new Set(terms.map(({ position }) => position)).size < terms.length) return false;
  if (form === 'list') return true;
  const hasNegative = terms.some(({ column }) =>
    sample.some(({ cells }) => roughly(cells[column.index]) < 0),
  );
  if (form === 'named') return statesPowers(group) && terms.length > 2 && (hasRange || hasNegative);
  if (statesPowers(group)) return terms.length > 1;
  const first = terms[0]!.position;
  const isUnbroken =
    first <= Number(form === 'indexed') && terms.at(-1)!.position - first === terms.length - 1;
  const namesCurve = withRole(columns, 'quantity').length > 0 || (quantity ?? roleOf(group)) !== undefined;
  return terms.length > 2 && isUnbroken && (namesCurve || (hasRange && hasNegative));
}

/** A column with any header, or none, whose cells are such as `Head (m)`. */
function withQuantityColumn(block: Block): Block {
  const namesCurves = ({ index, role }: Column): boolean =>
    !role &&
    block.sample.every(({ cells }) => {
      const label = labelOf(String(cells[index] ?? ''));
      return isCurveRole(label.role) && !label.rest;
    });
  const found = withRole(block.columns, 'quantity').length === 0 && block.columns.find(namesCurves);
  return {
    ...block,
    columns: block.columns.map((column) => (column === found ? { ...column, role: 'quantity' } : column)),
  };
}

/** The index of `a0`, `a1`, `a2` is the power. That of `c1`, `c2`, `c3` only counts the coefficients. */
function statesPowers({ form, terms }: Group): boolean {
  return form !== 'letter' && terms[0]!.position === 0;
}

function roleOf({ labels }: Group): CurveRole | undefined {
  return labels.map(({ role }) => role).find(isCurveRole);
}

/** A formula such as `NPSH = …` names its own quantity. */
function valueOrQuantity({ form, terms }: Group, { columns, sample }: Block): 'value' | 'quantity' {
  const [name = ''] = String(sample[0]!.cells[terms[0]!.column.index]).split('=');
  const namesItself = form === 'formula' && isCurveRole(labelOf(name.trim()).role);
  return namesItself && withRole(columns, 'quantity').length === 0 ? 'quantity' : 'value';
}

/** `Qmax (l/s)`; and `NPSH Qmax`, which holds for one curve only. */
function boundOf(
  column: Column,
): { column: Column; kind: string; role?: CurveRole; unit?: string } | undefined {
  const [own, ...upper] = column.labels;
  const { name, unit } = splitHeader(own?.text ?? '', isPlainlyUnit);
  const [kind, pattern] = Object.entries(BOUNDS).find(([, words]) => words.test(name)) ?? [];
  if (!kind || !pattern) return undefined;
  const owner = labelOf(name.replace(pattern, ''));
  if (owner.rest) return undefined;
  const role = [owner, ...upper].map((label) => label.role).find(isCurveRole);
  return { column, kind, role, unit: unit ?? unitIn('flow', ...upper) };
}
