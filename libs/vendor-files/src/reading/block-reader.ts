import type { PumpIdentity } from '@pumpselect/curves';
import { type Cell, columnLetters, isBlank, type TableRow } from '@pumpselect/tables';
import { type Column, isColumn, type Plan, type Series } from '../layouts/layout';
import type { ColumnRole } from '../options/mapping';
import type { DraftCurve, DraftPump } from '../pumps/drafts';
import type { ColumnReading } from '../report/import-report';
import { quoted } from '../report/wording';
import { isFigure } from '../vocabulary/figures';
import { type Label, labelOf, unitIn } from '../vocabulary/label';
import {
  CURVE_ROLES,
  type CurveRole,
  type Facts,
  isCurveRole,
  QUANTITY_OF,
  unitFor,
} from '../vocabulary/roles';
import type { Unit } from '../vocabulary/units';
import { type CellReader, type KnownUnit, nameOf } from './cell-reader';
import { PumpFacts } from './pump-facts';
import { RowFacts } from './row-facts';
import type { Reading, Source } from './source';
import type { Surroundings } from './surroundings';

/** Where a series' points go, while the rows name the same pump and curve. */
interface Target {
  pump?: DraftPump;
  role?: CurveRole;
  impellerMm: number | null;
  flowUnit?: Unit;
  valueUnit?: Unit;
  curve?: DraftCurve;
}

/** Reads the rows of one block, by its plan, into the import's drafts. */
export class BlockReader {
  points = 0;
  /** What the last row says of its pump. */
  rowFacts: Facts = {};
  private readonly fields: RowFacts;
  private readonly pumpFacts: PumpFacts;
  private readonly blockFacts: Facts;
  private readonly likelyModel?: string;
  private readonly units = new Map<Column, KnownUnit | undefined>();
  private targets: (Target | undefined)[] = [];
  private readonly origin = Symbol();

  constructor(
    readonly plan: Plan,
    sample: TableRow[],
    private readonly source: Source,
    private readonly surroundings: Surroundings,
    private readonly cells: CellReader,
    private readonly reading: Reading,
  ) {
    this.fields = new RowFacts(plan.columns, sample, source.records);
    this.pumpFacts = new PumpFacts(cells, reading.findings);
    this.blockFacts = surroundings.facts;
    // A column says it for every row: there, an empty cell is a curve for all impellers.
    if (this.fields.has('impeller') && source.options.impeller === undefined) delete this.blockFacts.impeller;
    this.likelyModel = surroundings.likelyModel(plan.series[0]?.value.name);
  }

  read(row: TableRow): void {
    const { cells } = row;
    this.cells.subject = { ...this.source.place, row: row.number };
    const changed = this.fields.next(row);
    if (changed) [this.rowFacts, this.targets] = [changed, []];
    const before = this.points;
    for (const [at, series] of this.plan.series.entries()) {
      if (series.value.index >= cells.length) break;
      if (!isBlank(cells[series.value.index]))
        this.readPoint(row, series, (this.targets[at] ??= this.targetOf(series)));
    }
    if (this.points === before) this.readWithoutPoints(row);
  }

  columnReadings(): ColumnReading[] {
    const shown = this.plan.columns.filter(({ role, labels }) => role ?? labels.length > 0);
    return shown.map((column) => {
      const { index, labels } = column;
      const series = this.plan.series.find(({ value }) => value === column);
      const role = (!this.fields.has('quantity') && series?.role) || column.role;
      const known = role && (this.units.get(column) ?? this.unitOf(role, labels));
      const header = labels
        .map(({ text }) => text.slice(0, 100))
        .toReversed()
        .join(' ');
      const byValues = !known && (role === 'efficiency' || role === 'impeller');
      return {
        column: columnLetters(index),
        header,
        role,
        unit: known?.unit.name,
        unitFrom: byValues ? 'values' : known?.from,
      };
    });
  }

  private readPoint({ cells, number }: TableRow, series: Series, target: Target): void {
    const { pump, role, impellerMm } = target;
    const { findings, drafts } = this.reading;
    const { subject } = this.cells;
    Object.assign(subject, pump?.subject);
    this.points++;
    const flowCell = isColumn(series.flow) ? cells[series.flow.index] : series.flow.cell;
    const flow = this.cells.measure('flow', flowCell, target.flowUnit);
    if (!role) return;
    const value = this.cells.measure(role, cells[series.value.index], target.valueUnit)!;
    if (flow === undefined) {
      const problem = `${nameOf(role)} ${quoted(cells[series.value.index]!)} has no flow`;
      return findings.error('flow-missing', `${problem}; give its flow, or remove it`, subject);
    }
    if (!pump || Number.isNaN(flow + value + (impellerMm ?? 0))) return;
    if (series.level) {
      const level = this.levelOf(series, cells);
      if (!Number.isNaN(level)) drafts.addContourPoint(pump, { flow, head: value, level }, this.source.place);
      return;
    }
    target.curve ??= drafts.curve(pump, {
      quantity: QUANTITY_OF[role],
      impellerMm,
      place: this.source.place,
      origin: this.origin,
      column: isColumn(series.flow) ? series.value.index : undefined,
      unitStated: target.valueUnit !== undefined,
    });
    drafts.addPoint(target.curve, flow, value, number);
  }

  private levelOf({ level }: Series, cells: Cell[]): number {
    const cell = isColumn(level!) ? cells[level.index] : level!.cell;
    const value = this.cells.measure('efficiency', cell, undefined) ?? NaN;
    return value < 1 ? value * 100 : value;
  }

  /** A row of pump data, or one whose point has lost its value. */
  private readWithoutPoints({ cells }: TableRow): void {
    const [first, second] = this.plan.series;
    const { subject } = this.cells;
    if (first && isColumn(first.flow) && !isBlank(cells[first.flow.index])) {
      const flow = cells[first.flow.index]!;
      if (!isFigure(flow)) this.cells.measure('flow', flow, undefined);
      else if (!second)
        this.reading.findings.warn(
          'value-missing',
          `flow ${quoted(flow)} has no value, and is left out`,
          subject,
        );
    }
    const facts = { ...this.blockFacts, ...this.rowFacts };
    const identity = this.rowFacts.model && this.pumpFacts.identity(facts);
    if (identity) this.reading.drafts.describe(identity, this.pumpFacts.attributes(facts), subject);
  }

  private targetOf(series: Series): Target {
    const facts = { ...this.blockFacts, ...this.rowFacts, ...series.facts };
    const pump = this.pumpOf(facts);
    Object.assign(this.cells.subject, pump?.subject);
    if (pump) this.reading.drafts.addAttributes(pump, this.pumpFacts.attributes(facts), this.cells.subject);
    const named =
      !isCurveRole(series.value.role) && facts.quantity ? labelOf(String(facts.quantity.cell)) : undefined;
    const role = named ? this.roleNamed(named, series) : (series.role ?? this.noQuantity());
    const { flow, value } = series;
    const flowUnit = isColumn(flow)
      ? this.unitOf('flow', flow.labels)
      : this.cells.unitOf('flow', flow.unit ?? this.surroundings.unit('flow'));
    const inRow = [...(facts.unit ? [labelOf(String(facts.unit.cell))] : []), ...(named ? [named] : [])];
    const valueUnit = role && this.unitOf(role, [...inRow, ...value.labels]);
    if (role && facts.unit && !unitFor(role, String(facts.unit.cell)))
      return this.unknownUnit(role, facts.unit.cell);
    if (!named) this.units.set(value, valueUnit);
    const impellerMm = this.pumpFacts.impeller(named?.facts.impeller ? named.facts : facts);
    return { pump, role, impellerMm, flowUnit: flowUnit?.unit, valueUnit: valueUnit?.unit };
  }

  private unitOf(role: ColumnRole, labels: Label[]): KnownUnit | undefined {
    return this.cells.unitOf(role, unitIn(role, ...labels) ?? this.surroundings.unit(role));
  }

  private unknownUnit(role: CurveRole, cell: Cell): Target {
    const message = `${quoted(cell)} is not a unit of ${nameOf(role)}; correct it`;
    this.reading.findings.error('unknown-unit', message, this.cells.subject);
    return { impellerMm: null };
  }

  private roleNamed(label: Label, series: Series): CurveRole | undefined {
    const role = label.role ?? series.role;
    if (isCurveRole(role) && !label.rest && (label.units.length === 0 ? label.role : unitIn(role, label)))
      return role;
    const message = `quantity ${quoted(label.text)} is not known; write one of ${Object.values(QUANTITY_OF).join(', ')}`;
    this.reading.findings.error('unknown-quantity', message, this.cells.subject);
    return undefined;
  }

  private noQuantity(): CurveRole | undefined {
    if (this.fields.has('quantity')) return this.surroundings.quantity ?? this.missing('quantity');
    this.reading.findings.ask(
      'quantity',
      'nothing says what the curves show',
      this.source.place,
      CURVE_ROLES,
    );
    return undefined;
  }

  private pumpOf(facts: Facts): DraftPump | undefined {
    const stated = this.pumpFacts.identity(facts);
    if (!stated) return undefined;
    const vendor = stated.vendor ?? this.missing('vendor');
    const model = stated.model ?? this.assumedModel() ?? this.missing('model');
    const speedRpm = stated.speedRpm ?? this.missing('speed');
    if (!vendor || !model || !speedRpm) return undefined;
    const identity: PumpIdentity = { vendor, model, speedRpm, stages: stated.stages ?? 1 };
    return this.reading.drafts.pump(identity, this.source.place);
  }

  private assumedModel(): string | undefined {
    const model = this.fields.has('model') ? undefined : this.likelyModel;
    if (model) this.reading.drafts.assumedModels.set(model, this.source.place);
    return model;
  }

  private missing(role: ColumnRole): undefined {
    const { findings } = this.reading;
    if (this.fields.has(role))
      findings.error('cell-missing', `the ${role} is missing; fill it in`, this.cells.subject);
    else findings.ask(role, `the ${role} is not stated`, this.source.place);
    return undefined;
  }
}
