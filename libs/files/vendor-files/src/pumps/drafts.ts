import {
  attributeOf,
  nameKey,
  type PumpAttributes,
  type PumpIdentity,
  pumpKey,
  type Quantity,
} from '@pumpselect/curves';
import { LimitError, type Limits } from '@pumpselect/input';
import { describePlace } from '@pumpselect/tables';
import type { Findings, Subject } from '../report/findings';
import { curveName, pumpName, quoted } from '../report/wording';
import { pumpIdOf } from '../revision';
import { headerOfField, isSameMaterial } from '../vocabulary/attributes';

/** A chart has at most this many contours, each within the limit of a curve. */
const MOST_CONTOURS = 20;

export interface Place {
  file: string;
  sheet?: string;
  page?: number;
}

/** The points that one column of one block gives for a curve, in the file's order. */
export interface DraftCurve {
  quantity: Quantity;
  impellerMm: number | null;
  place: Place;
  /** Its block. */
  origin: symbol;
  column?: number;
  unitStated: boolean;
  flows: number[];
  values: number[];
  /** Empty for a curve that was drawn. */
  rows: number[];
}

/** A point of a line of equal efficiency, on the chart of head over flow. */
export interface ContourPoint {
  flow: number;
  head: number;
  level: number;
}

export interface DraftAttributes extends PumpAttributes {
  /** Such as `$`. It names no one currency, but rules out others. */
  currencySign?: string;
}

/** What the files say of a pump, before it is checked. */
export interface DraftPump {
  identity: PumpIdentity;
  subject: { pumpId: string; pump: string };
  /** Where it first stands. */
  place: Place;
  /** Its model was taken from a title or a name. */
  isModelAssumed?: boolean;
  attributes: DraftAttributes;
  /** Attributes that are left out, since the files give several values. */
  unclear?: (keyof PumpAttributes)[];
  /** By quantity and impeller. */
  curves: Map<string, DraftCurve[]>;
  contours: ContourPoint[];
  /** Where its NPSHr was read from a column that only its shape shows to be one. */
  guessedNpshr?: Place;
  /** The pages of PDFs and pictures that it has curves from, with what their reader could not settle. */
  pages: (Place & { isSeen: boolean; doubts: string[] })[];
}

/** A row of pump data, which may leave the vendor, the speed or the stages open. */
interface Description {
  identity: Partial<PumpIdentity>;
  attributes: DraftAttributes;
  subject: Subject & Place;
}

/** Gathers the pumps of an import from all its files. */
export class Drafts {
  /** Models that were taken from a title or a name. */
  readonly assumedModels = new Map<string, Place>();
  /** A request to a vendor came back with no answer, so an import with no pump is no error. */
  mayBeEmpty = false;
  /** Tables whose NPSHr column was told by its shape, and accepted unseen. */
  readonly guessedNpshr: Place[] = [];
  private readonly pumps = new Map<string, DraftPump>();
  private readonly descriptions: Description[] = [];
  private last?: DraftPump;

  constructor(
    private readonly findings: Findings,
    private readonly limits: Limits,
  ) {}

  pump(identity: PumpIdentity, place: Place): DraftPump {
    if (this.last && isSame(this.last.identity, identity)) return this.last;
    const key = pumpKey(identity);
    this.last = this.pumps.get(key);
    if (this.last) return this.last;
    const subject = { pumpId: pumpIdOf(identity), pump: pumpName(identity) };
    this.last = { identity, subject, place, attributes: {}, curves: new Map(), contours: [], pages: [] };
    this.pumps.set(key, this.last);
    return this.last;
  }

  get lastModel(): string | undefined {
    return this.last?.identity.model;
  }

  hasModel(model: string): boolean {
    return [...this.pumps.values()].some(({ identity }) => nameKey(identity.model) === nameKey(model));
  }

  /** The pump's curve from the same block and column, or else this new one. */
  curve(pump: DraftPump, curve: DraftCurve): DraftCurve {
    const key = curveName(curve);
    const parts = pump.curves.get(key) ?? [];
    const known = parts.findLast(({ origin, column }) => origin === curve.origin && column === curve.column);
    if (known) return known;

    if (parts.push(curve) > this.limits.pointsPerCurve) throw this.tooLong(curve.place, key);
    pump.curves.set(key, parts);
    return curve;
  }

  addPoint(curve: DraftCurve, flow: number, value: number, row?: number): void {
    if (curve.flows.push(flow) > this.limits.pointsPerCurve)
      throw this.tooLong(curve.place, curveName(curve), row);
    curve.values.push(value);
    if (row !== undefined) curve.rows.push(row);
  }

  addContourPoint(pump: DraftPump, point: ContourPoint, place: Place): void {
    if (pump.contours.push(point) > this.limits.pointsPerCurve * MOST_CONTOURS)
      throw this.tooLong(place, 'contours');
  }

  addAttributes(pump: DraftPump, { currencySign, ...attributes }: DraftAttributes, subject: Subject): void {
    if (currencySign) pump.attributes.currencySign = currencySign;
    for (const [field, value] of Object.entries(attributes) as [keyof PumpAttributes, string | number][]) {
      if (pump.unclear?.includes(field)) continue;
      const earlier = ((pump.attributes as Record<string, typeof value>)[field] ??= value);
      if (earlier === value) continue;
      if (attributeOf(field).leftOutIfUnclear) {
        const message = `${headerOfField(field)} is given as both ${String(earlier)} and ${value}, and is left out; a pump has one`;
        this.findings.warn('conflicting-data', message, { ...subject, ...pump.subject });
        delete pump.attributes[field];
        (pump.unclear ??= []).push(field);
        continue;
      }
      if (field === 'materialName' && isSameMaterial(String(earlier), String(value))) continue;
      const message = `${headerOfField(field)} is given as both ${String(earlier)} and ${value}; a pump has one, so correct it or give the pumps different models`;
      this.findings.error('conflicting-data', message, { ...subject, ...pump.subject });
    }
  }

  /** False if there is no data to keep. */
  describe(identity: Partial<PumpIdentity>, attributes: DraftAttributes, subject: Subject & Place): boolean {
    if (Object.keys(attributes).length === 0) return false;
    this.descriptions.push({ identity, attributes, subject });
    return true;
  }

  get all(): DraftPump[] {
    return [...this.pumps.values()];
  }

  /** Forgets every other pump. */
  keepOnly(kept: DraftPump[]): void {
    for (const [key, pump] of this.pumps) if (!kept.includes(pump)) this.pumps.delete(key);
    this.last = undefined;
  }

  /** The pumps, each with the rows of pump data that fit it. */
  finish(): DraftPump[] {
    for (const [model, place] of this.assumedModels) {
      this.findings.note(
        'model-assumed',
        `the model is taken to be ${quoted(model)}, from a title or a name; if it is another, give the option model`,
        place,
      );
    }
    const assumed = new Set([...this.assumedModels.keys()].map(nameKey));
    for (const pump of this.pumps.values()) pump.isModelAssumed = assumed.has(nameKey(pump.identity.model));
    const byModel = new Map<string, DraftPump[]>();
    for (const pump of this.descriptions.length > 0 ? this.pumps.values() : []) {
      const key = nameKey(pump.identity.model);
      if (!byModel.get(key)?.push(pump)) byModel.set(key, [pump]);
    }
    for (const description of this.descriptions)
      this.apply(description, byModel.get(nameKey(description.identity.model!)) ?? []);
    for (const pump of this.guessedNpshr.length > 0 ? this.pumps.values() : []) {
      const curves = [...pump.curves.values()].flat().filter(({ quantity }) => quantity === 'npshr_m');
      pump.guessedNpshr = this.guessedNpshr.find(({ file, sheet }) =>
        curves.some(({ place }) => place.file === file && place.sheet === sheet),
      );
    }
    return [...this.pumps.values()];
  }

  private apply({ identity, attributes, subject }: Description, sameModel: DraftPump[]): void {
    const { vendor, model, speedRpm, stages } = identity;
    const fitting = sameModel.filter(
      ({ identity: other }) =>
        nameKey(vendor ?? other.vendor) === nameKey(other.vendor) &&
        (speedRpm ?? other.speedRpm) === other.speedRpm &&
        (stages ?? other.stages) === other.stages,
    );
    if (fitting.length === 0 && vendor && model && speedRpm) {
      fitting.push(
        this.pump(
          { vendor, model, speedRpm, stages: stages ?? 1 },
          { file: subject.file, sheet: subject.sheet },
        ),
      );
    }
    for (const pump of fitting) this.addAttributes(pump, attributes, subject);
    if (fitting.length > 0) return;
    const message = `the files have no curves of ${quoted(model!)}, so its data is left out; for a pump in the catalog, give its vendor and speed too`;
    this.findings.warn('data-without-pump', message, subject);
  }

  private tooLong(place: Place, curve: string, row?: number): LimitError {
    return new LimitError(`${describePlace(place, row)}, ${curve}`, 'pointsPerCurve', this.limits);
  }
}

function isSame(a: PumpIdentity, b: PumpIdentity): boolean {
  return a.model === b.model && a.vendor === b.vendor && a.speedRpm === b.speedRpm && a.stages === b.stages;
}
