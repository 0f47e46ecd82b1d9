import { nameKey, type PumpIdentity } from '@pumpselect/curves';
import type { Cell } from '@pumpselect/tables';
import { isColumn, type Plan, type Series } from '../layouts/layout';
import type { DraftCurve, DraftPump } from '../pumps/drafts';
import { quoted } from '../report/wording';
import type { ColumnRole } from '../vocabulary/column-role';
import { type Label, labelOf, unitIn } from '../vocabulary/label';
import {
  CURVE_ROLES,
  type CurveRole,
  type Facts,
  isCurveRole,
  QUANTITY_OF,
  type Stated,
  unitFor,
} from '../vocabulary/roles';
import type { Unit } from '../vocabulary/units';
import { type KnownUnit, nameOf } from './cell-reader';
import { PumpFacts } from './pump-facts';
import { optionFacts } from './rivals';
import type { RowFacts } from './row-facts';
import type { TableContext } from './table-context';

/** 8 in and 203 mm are one impeller. */
const SAME_DIAMETER_MM = 0.5;

/** What a series' values are, and the units in which they and their flows are written. */
interface Scale {
  role: CurveRole;
  flowUnit?: Unit;
  valueUnit?: Unit;
  /** Where the name of the quantity gives it, as in `Head Ø200`. */
  impeller?: Stated;
}

/** Where a series' points go. A part is absent, or NaN, after an error. */
export interface Target {
  pump?: DraftPump;
  scale?: Scale;
  impellerMm: number | null;
  curve?: DraftCurve;
}

/** Of the formula `NPSH = …`, what it names. */
function nameIn(cell: Cell, { polynomial }: Series): string {
  return polynomial ? String(cell).split('=', 1)[0]!.trim() : String(cell);
}

/** Works out the pump, the impeller and the quantity of each series of a block, anew only when a row changes them. */
export class Targets {
  private readonly pumpFacts: PumpFacts;
  private readonly blockFacts: Facts;
  private readonly likelyModel?: Stated;
  private readonly scales = new Map<string, Scale>();
  private readonly overruled = new Set<ColumnRole>();
  private readonly allPumps = new Set<DraftPump>();
  private pumps: (DraftPump | undefined)[] = [];
  private targets: (Target | undefined)[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly row: RowFacts,
    private readonly context: TableContext,
  ) {
    const { cells, findings, surroundings, source } = context;
    this.pumpFacts = new PumpFacts(cells, findings, source.options);
    this.blockFacts = surroundings.facts;
    // Under a column of diameters, an empty cell is a curve for all impellers.
    if (row.has('impeller') && source.options.impeller === undefined) delete this.blockFacts.impeller;
    this.likelyModel = surroundings.likelyModel(plan.columns.find(({ role, name }) => role && name)?.name);
  }

  forget(changed: 'pump' | 'curve'): void {
    this.targets = [];
    if (changed === 'pump') this.pumps = [];
  }

  of(seriesIndex: number): Target {
    return (this.targets[seriesIndex] ??= this.find(seriesIndex));
  }

  /** Passes on the data of a row that has no point. False if it has none. */
  describePump(): boolean {
    if (!this.row.facts.model) return false;
    const facts = Object.assign({}, this.blockFacts, this.row.facts);
    const identity = this.pumpFacts.identity(facts);
    const { drafts, cells } = this.context;
    return !identity || drafts.describe(identity, this.pumpFacts.attributes(facts), cells.subject);
  }

  /** Reads nothing unless the block holds one pump. */
  describeOnlyPump(facts: Facts): void {
    const [pump, other] = this.allPumps;
    if (!pump || other) return;
    const { drafts, cells } = this.context;
    cells.pump = pump;
    drafts.addAttributes(pump, this.pumpFacts.attributes(facts), cells.subject);
  }

  unitOf(role: ColumnRole, labels: Label[]): KnownUnit | undefined {
    const { cells, surroundings } = this.context;
    return cells.unitOf(role, unitIn(role, ...labels) ?? surroundings.unit(role));
  }

  private find(seriesIndex: number): Target {
    const series = this.plan.series[seriesIndex]!;
    const { facts, units } = this.row;
    const pump = (this.pumps[seriesIndex] ??= this.pumpOf(
      Object.assign({}, this.blockFacts, facts, series.facts),
    ));
    this.context.cells.pump = pump;
    const key = `${seriesIndex}|${facts.quantity?.cell}|${facts.unit?.cell}|${JSON.stringify(units)}`;
    const scale = this.scales.get(key) ?? this.scaleOf(series, facts);
    if (scale) this.scales.set(key, scale);
    const impeller = scale?.impeller ?? series.facts.impeller ?? facts.impeller ?? this.blockFacts.impeller;
    const impellerMm = this.pumpFacts.impeller(impeller);
    if (impellerMm && impeller === this.blockFacts.impeller) this.noteOtherImpeller(impellerMm, impeller!);
    return { pump, scale, impellerMm, curve: undefined };
  }

  private noteOtherImpeller(mm: number, { at }: Stated): void {
    const { findings, source } = this.context;
    const given = optionFacts(source.options).impeller;
    if (!given || this.overruled.has('impeller')) return;
    const givenMm = Number(given.cell) * (unitFor('impeller', given.unit)?.factor ?? 1);
    if (Math.abs(givenMm - mm) < SAME_DIAMETER_MM) return;
    this.overruled.add('impeller');
    const message = `the file gives the impeller as ${mm} mm, which holds over the option's ${given.cell} ${given.unit}; to change it, correct the file`;
    findings.warn('option-overruled', message, { ...source.place, ...at });
  }

  private pumpOf(facts: Facts): DraftPump | undefined {
    const { drafts, cells, source } = this.context;
    cells.pump = undefined;
    const stated = this.pumpFacts.identity(facts);
    if (!stated) return undefined;
    this.noteOverruled(stated, facts);
    const vendor = stated.vendor ?? this.missing('vendor');
    const model = stated.model ?? this.assumedModel() ?? this.missing('model');
    const speedRpm = stated.speedRpm ?? this.missing('speed');
    if (!vendor || !model || !speedRpm) return undefined;
    const pump = (cells.pump = drafts.pump(
      { vendor, model, speedRpm, stages: stated.stages ?? 1 },
      source.place,
    ));
    this.allPumps.add(pump);
    drafts.addAttributes(pump, this.pumpFacts.attributes(facts), cells.subject);
    return pump;
  }

  /** An option may be meant for the empty cells of a column, so only a caption or a name counts as overruling it. */
  private noteOverruled({ vendor, model, speedRpm, stages }: Partial<PumpIdentity>, facts: Facts): void {
    const { findings, source } = this.context;
    const read = { vendor, model, speed: speedRpm, stages };
    for (const role of ['vendor', 'model', 'speed', 'stages'] as const) {
      const [given, stated] = [source.options[role], read[role]];
      if (given === undefined || stated === undefined || this.row.has(role) || this.overruled.has(role))
        continue;
      if (nameKey(String(given)) === nameKey(String(stated))) continue;
      this.overruled.add(role);
      const message = `the file gives the ${role} as ${quoted(stated)}, which holds over the option's ${quoted(given)}; to change it, correct the file`;
      findings.warn('option-overruled', message, { ...source.place, ...facts[role]?.at });
    }
  }

  private scaleOf(series: Series, { quantity, unit }: Facts): Scale | undefined {
    const { flow, value } = series;
    const named = quantity && !isCurveRole(value.role) ? labelOf(nameIn(quantity.cell, series)) : undefined;
    const role = named ? this.roleNamed(named, series) : (series.role ?? this.missing('quantity'));
    if (!role) return undefined;
    const { units } = this.row;
    const unitLabel = this.unitInRow(role, units[role] ?? (isCurveRole(value.role) ? undefined : unit?.cell));
    const flowLabel = this.unitInRow('flow', units.flow);
    if (!unitLabel || !flowLabel) return undefined;
    const flowUnit = this.unitOf('flow', [
      ...flowLabel,
      ...(isColumn(flow) ? flow.labels : [labelOf(flow.unit ?? '')]),
    ]);
    // `Head (m)` over a table's values says nothing of its rows of NPSHr.
    const headers = value.labels.filter((label) => !isCurveRole(label.role) || label.role === role || !named);
    const valueUnit = this.unitOf(role, [...unitLabel, ...(named ? [named] : []), ...headers]);
    if (flowUnit) this.context.cells.noteOverruled('flow', flowUnit.unit);
    if (valueUnit) this.context.cells.noteOverruled(role, valueUnit.unit);
    return { role, flowUnit: flowUnit?.unit, valueUnit: valueUnit?.unit, impeller: named?.facts.impeller };
  }

  /** The label of a row's cell of units, if it has one. Undefined after an error. */
  private unitInRow(role: ColumnRole, cell: Cell | undefined): Label[] | undefined {
    if (cell === undefined) return [];
    const label = labelOf(unitFor(role, String(cell)) ? `(${cell})` : String(cell));
    if (unitIn(role, label) && !label.rest) return [label];
    const { findings, cells } = this.context;
    findings.error(
      'unknown-unit',
      `${quoted(cell)} is not a unit of ${nameOf(role)}; correct it`,
      cells.subject,
    );
    return undefined;
  }

  /** A cell may give only the unit of what the header names. */
  private roleNamed(label: Label, series: Series): CurveRole | undefined {
    const role = label.role ?? series.role;
    const fits = isCurveRole(role) && (label.units.length === 0 ? label.role : unitIn(role, label));
    if (fits && !label.rest) return role;
    const message = `quantity ${quoted(label.text)} is not known; write one of ${Object.values(QUANTITY_OF).join(', ')}`;
    this.context.findings.error('unknown-quantity', message, this.context.cells.subject);
    return undefined;
  }

  private assumedModel(): string | undefined {
    const model = this.row.has('model') ? undefined : this.pumpFacts.name('model', this.likelyModel);
    if (model) this.context.drafts.assumedModels.set(model, this.context.source.place);
    return model;
  }

  private missing(role: ColumnRole): undefined {
    const { findings, cells, source } = this.context;
    if (this.row.has(role))
      findings.error('cell-missing', `the ${role} is missing; fill it in`, cells.subject);
    else
      findings.ask(
        role,
        `the ${role} is not stated`,
        source.place,
        role === 'quantity' ? CURVE_ROLES : undefined,
      );
    return undefined;
  }
}
