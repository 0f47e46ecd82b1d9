import { type AttributeField, type CurveData, type PumpData, type PumpIdentity } from '@pumpselect/curves';
import { type Trim, trimsOf } from '../checks/check';
import { figure } from '../report/wording';

export type AskedCurve = 'npshr' | 'efficiency';

/** An item of pump data that a vendor may be asked for. */
export interface AskedItem {
  field: AttributeField;
  /** In words that the reader of vendors' files knows. */
  header: string;
  /** How to answer, where the header and the item's choices do not say. */
  help?: string;
  /** Default: every pump. */
  appliesTo?: (pump: PumpData) => boolean;
}

export interface CurveGap {
  curve: AskedCurve;
  impellerMm: number | null;
  /** Round flows along the head curve, at which to ask. */
  flowsM3h: number[];
  /** Where the catalog has the curve, but it is too short. */
  endsAtM3h?: number;
}

/** What the catalog lacks of one pump. */
export interface PumpGaps extends PumpIdentity {
  curves: CurveGap[];
  missing: AttributeField[];
  /** The items that are asked of such a pump, and that the catalog has. */
  onFile: AttributeField[];
  /** Its curves are not measured ones. */
  estimated: boolean;
}

const isSubmersible = ({ type }: PumpData): boolean => type === 'submersible';

export const ASKED_ITEMS: AskedItem[] = [
  { field: 'type', header: 'Type' },
  { field: 'impellerType', header: 'Impeller type' },
  { field: 'material', header: 'Casing material', help: 'Its grade, such as EN-GJL-250, CF8M or 1.4408' },
  {
    field: 'maxPressureBar',
    header: 'Max pressure (bar)',
    help: "The casing's highest working pressure, gauge",
  },
  { field: 'minTemperatureC', header: 'Min temperature (°C)', help: 'Of the pumped liquid' },
  { field: 'maxTemperatureC', header: 'Max temperature (°C)', help: 'Of the pumped liquid' },
  { field: 'minFlowM3h', header: 'Min flow (m3/h)', help: 'The least flow for continuous running' },
  {
    field: 'suctionMm',
    header: 'Suction nozzle (mm)',
    help: 'Its nominal size',
    appliesTo: (pump) => !isSubmersible(pump),
  },
  { field: 'dischargeMm', header: 'Discharge nozzle (mm)', help: 'Its nominal size' },
  {
    field: 'freePassageMm',
    header: 'Free passage (mm)',
    help: 'The largest solid that passes',
    appliesTo: ({ impellerType = 'closed' }) => impellerType !== 'closed',
  },
  {
    field: 'outerDiameterMm',
    header: 'Outer diameter (mm)',
    help: 'The bore that the pump needs',
    appliesTo: isSubmersible,
  },
  {
    field: 'minSubmergenceM',
    header: 'Min submergence (m)',
    help: 'The least liquid above the pump',
    appliesTo: isSubmersible,
  },
  {
    field: 'motorEfficiencyPct',
    header: 'Motor efficiency (%)',
    help: 'Of the motor that the curves include',
    appliesTo: ({ efficiencyIncludesMotor = false }) => efficiencyIncludesMotor,
  },
  { field: 'testGrade', header: 'Test grade' },
  { field: 'price', header: 'Price', help: 'Of one pump; give its currency too' },
  { field: 'currency', header: 'Currency', help: 'A code such as EUR or USD' },
  { field: 'leadTimeWeeks', header: 'Lead time (weeks)', help: 'From order to delivery' },
];

/** A curve that ends before this part of its head curve leaves usual duties unproven. */
const LONG_ENOUGH = 0.8;
const POINTS = 6;
/** NPSHr is seldom measured nearer to shut-off. */
const FIRST_SHARE = 0.2;

function flowsAlong({ headLine: { min, max } }: Trim): number[] {
  const first = Math.max(min, FIRST_SHARE * max);
  const flows = Array.from({ length: POINTS }, (_, i) => first + ((max - first) * i) / (POINTS - 1));
  return [...new Set(flows.map((flow) => Number(figure(flow))))];
}

function gapOf(curve: AskedCurve, trim: Trim, given: CurveData | undefined): CurveGap[] {
  const endsAtM3h = given?.flowsM3h.at(-1);
  if (endsAtM3h !== undefined && endsAtM3h >= LONG_ENOUGH * trim.headLine.max) return [];
  return [{ curve, impellerMm: trim.head.impellerMm, flowsM3h: flowsAlong(trim), endsAtM3h }];
}

function curveGaps(pump: PumpData): CurveGap[] {
  const trims = trimsOf(pump);
  // The search takes an impeller's NPSHr from the others', and a submersible's submergence in place of it.
  const canDoWithout =
    pump.curves.some(({ quantity }) => quantity === 'npshr_m') ||
    (isSubmersible(pump) && pump.minSubmergenceM !== undefined);
  return [
    ...trims.flatMap((trim) => (canDoWithout && !trim.npshr ? [] : gapOf('npshr', trim, trim.npshr))),
    ...trims.flatMap((trim) => gapOf('efficiency', trim, trim.efficiency ?? trim.power)),
  ];
}

/** Undefined for a pump that lacks nothing. */
export function gapsOf(pump: PumpData): PumpGaps | undefined {
  const { vendor, model, speedRpm, stages, estimated = false } = pump;
  const asked = ASKED_ITEMS.filter(({ appliesTo }) => appliesTo?.(pump) ?? true).map(({ field }) => field);
  const missing = asked.filter((field) => pump[field] === undefined);
  // A new price drops the stored currency, so the two are asked together.
  if (missing.includes('price') && !missing.includes('currency'))
    missing.splice(missing.indexOf('price') + 1, 0, 'currency');
  const curves = estimated ? [] : curveGaps(pump);
  if (missing.length + curves.length === 0 && !estimated) return undefined;
  const onFile = asked.filter((field) => !missing.includes(field));
  return { vendor, model, speedRpm, stages, curves, missing, onFile, estimated };
}
