import { type Cell, columnLetters, isBlank, type TableRow } from '@pumpselect/tables';
import { type Column, headerOf, isColumn, type Plan, type Polynomial, type Series } from '../layouts/layout';
import type { ColumnReading } from '../report/import-report';
import { curveName, quoted, shortened } from '../report/wording';
import { isFigure, roughly } from '../vocabulary/figures';
import { type Facts, QUANTITY_OF, unitFor, unitShownBy } from '../vocabulary/roles';
import { nameOf } from './cell-reader';
import type { ColumnsLeftOut } from './columns-left-out';
import { OtherRows } from './other-rows';
import { samplePolynomial } from './polynomial-points';
import { RowFacts } from './row-facts';
import type { TableContext } from './table-context';
import { type Target, Targets } from './targets';

/** Reads the rows of one block, by its plan, into the import's drafts. */
export class BlockReader {
  points = 0;
  rows = 0;
  private readonly row: RowFacts;
  private readonly targets: Targets;
  private origin = Symbol();
  private readonly otherRows: OtherRows;
  /** Set under a title that is not known, until a row shows that the table goes on. */
  private aside?: { isLong: boolean };

  constructor(
    readonly plan: Plan,
    private readonly sample: TableRow[],
    private readonly context: TableContext,
    private readonly leftOut: ColumnsLeftOut,
  ) {
    this.row = new RowFacts(plan.columns, sample, context.source.records);
    this.targets = new Targets(plan, this.row, context);
    this.otherRows = new OtherRows(plan, sample);
  }

  /** The next rows stand under a title such as `Guarantee point`, so they join no curve that they do not carry on. */
  startAside(rows: number): void {
    this.aside = { isLong: rows > 1 };
  }

  /** Gives the pump data under the table to its pump, unless it holds several. */
  addFooter(facts: Facts): void {
    this.targets.describeOnlyPump(facts);
  }

  /** What the last row says of its pump. */
  get facts(): Facts {
    return this.row.facts;
  }

  read(row: TableRow): void {
    const { cells, number } = row;
    this.rows++;
    this.context.cells.row = number;
    const { notes, drafts } = this.context;
    const stray = this.otherRows.strayName(cells, drafts.lastModel);
    if (stray && !drafts.hasModel(stray)) return notes.noCurveInRow(row);
    if (this.otherRows.namesNoPump(cells)) return notes.noCurveInRow(row);
    const changed = this.row.next(cells);
    if (changed) this.targets.forget(changed);
    if (this.otherRows.namesNoCurve(cells)) return notes.noCurveInRow(row);
    if (this.aside && this.fallsOnEarlierCurve(cells, this.aside.isLong))
      return notes.pointUnderOtherTitle(row);
    this.aside = undefined;
    const before = this.points;
    const { series } = this.plan;
    for (let at = 0; at < series.length && series[at]!.value.index < cells.length; at++) {
      const one = series[at]!;
      if (one.polynomial) this.readPolynomial(cells, at, one.polynomial);
      else if (!isBlank(cells[one.value.index])) this.readPoint(cells, one, this.targets.of(at));
    }
    if (this.points === before) this.readWithoutPoints(row);
    this.leftOut.see(cells);
  }

  columnReadings(): ColumnReading[] {
    const { series, columns } = this.plan;
    const byValues = new Map(series.map((one) => [one.value.index, one]));
    return columns
      .filter(({ role, labels }) => role ?? labels.length > 0)
      .map((column) => {
        const role = this.row.has('quantity') ? undefined : byValues.get(column.index)?.role;
        return this.columnReading({ ...column, role: role ?? column.role });
      });
  }

  private columnReading(column: Column): ColumnReading {
    const { index, role, labels } = column;
    const reading = { column: columnLetters(index), header: shortened(headerOf(column)), role };
    const known = role && this.targets.unitOf(role, labels);
    if (known) return { ...reading, unit: known.unit.name, unitFrom: known.from };
    const values = this.sample.map(({ cells }) => roughly(cells[index])).filter(Number.isFinite);
    const unit = role && values.length > 0 ? unitShownBy(role, values) : undefined;
    return unit ? { ...reading, unit, unitFrom: 'values' } : reading;
  }

  /** Several rows that start beyond a curve's flows carry it on, as after a page break. */
  private fallsOnEarlierCurve(cells: Cell[], mayCarryOn: boolean): boolean {
    return this.plan.series.some(({ flow, value, level }, at) => {
      if (!isColumn(flow) || level || isBlank(cells[value.index])) return false;
      const { pump, scale, impellerMm } = this.targets.of(at);
      const parts = scale && pump?.curves.get(curveName({ quantity: QUANTITY_OF[scale.role], impellerMm }));
      if (!parts) return false;
      const flows = parts.flatMap((part) => part.flows);
      const own = this.context.cells.measure('flow', cells[flow.index], scale.flowUnit) ?? NaN;
      return !mayCarryOn || (flows.some((other) => other > own) && flows.some((other) => other < own));
    });
  }

  private readPolynomial(cells: Cell[], at: number, polynomial: Polynomial): void {
    if (polynomial.columns.every(({ index }) => isBlank(cells[index]))) return;
    const series = this.plan.series[at]!;
    const target = this.targets.of(at);
    const { pump, scale } = target;
    this.context.cells.pump = pump;
    const sampled = samplePolynomial(cells, polynomial, unitFor('flow', this.row.units.flow), this.context);
    if (!sampled) return void this.points++;
    // With no curve yet, so that two rows for one curve are compared, and not mixed.
    const own = { ...target, scale: scale && { ...scale, flowUnit: sampled.flowUnit ?? scale.flowUnit } };
    this.origin = Symbol();
    for (const [flow, value] of sampled.points)
      this.readPoint(cells.with(series.value.index, value), { ...series, flow: { cell: flow } }, own);
  }

  private readPoint(cells: Cell[], series: Series, target: Target): void {
    const { pump, scale, impellerMm } = target;
    const { cells: reader, findings, drafts, source } = this.context;
    reader.pump = pump;
    this.points++;
    const flowCell = isColumn(series.flow) ? cells[series.flow.index] : series.flow.cell;
    const valueCell = cells[series.value.index]!;
    if (!scale) return;
    const flow = reader.measure('flow', flowCell, scale.flowUnit);
    const value = reader.measure(scale.role, valueCell, scale.valueUnit)!;
    if (flow === undefined) {
      const message = `${nameOf(scale.role)} ${quoted(valueCell)} has no flow; give its flow, or remove it`;
      return findings.error('flow-missing', message, reader.subject);
    }
    if (!pump || Number.isNaN(flow + value + (impellerMm ?? 0))) return;
    if (series.level) {
      const level = reader.measure(
        'efficiency',
        isColumn(series.level) ? cells[series.level.index] : series.level.cell,
        undefined,
      );
      if (level)
        drafts.addContourPoint(
          pump,
          { flow, head: value, level: level < 1 ? level * 100 : level },
          source.place,
        );
      return;
    }
    target.curve ??= drafts.curve(pump, {
      quantity: QUANTITY_OF[scale.role],
      impellerMm,
      place: source.place,
      origin: this.origin,
      column: isColumn(series.flow) ? series.value.index : undefined,
      unitStated: scale.valueUnit !== undefined,
      flows: [],
      values: [],
      rows: [],
    });
    drafts.addPoint(target.curve, flow, value, reader.row);
  }

  /** A row of pump data, or one whose point has lost its value. */
  private readWithoutPoints(row: TableRow): void {
    const { cells } = row;
    const [first, second] = this.plan.series;
    const { cells: reader, findings } = this.context;
    reader.pump = undefined;
    const flow = first && isColumn(first.flow) ? cells[first.flow.index] : undefined;
    if (!isFigure(flow)) reader.measure('flow', flow, undefined);
    else if (!second)
      findings.warn('value-missing', `flow ${quoted(flow!)} has no value, and is left out`, reader.subject);
    const isReported = isFigure(flow) && !second;
    // A row of a group's first cells, such as its model alone, holds for the rows below it.
    const isUsed =
      this.targets.describePump() ||
      (first ? !isFigure(flow) && this.row.isGroupHeading(cells) : this.rows === 1);
    if (!isUsed && !isReported) this.context.notes.rowsLeftOut([row]);
  }
}
