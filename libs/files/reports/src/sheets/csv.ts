import { formatNumber } from '@pumpselect/hydraulics';
import type { Offer, Retrofit, ServiceResult } from '@pumpselect/selection';
import { csvLine, type OutputCell, writeCsv } from '@pumpselect/tables';
import {
  cautionsOf,
  isExisting,
  liquidName,
  reasonsOf,
  sayUnratedOnce,
  whyNotJudged,
} from '@pumpselect/wording';
import { type LazyBatchEntry, nameOf, problemsOf } from '../batch-entry';
import { messagesOf, runningOf } from '../remarks';
import type { LazyPlantResult } from '../source';

/** The names and units of the JSON result, so a script reads every file alike: metric, whatever the service's units. */
const OFFER_COLUMNS: Record<string, (offer: Offer) => OutputCell> = {
  rank: (o) => o.rank,
  vendor: (o) => o.vendor,
  model: (o) => o.model,
  synthetic: (o) => o.synthetic,
  control: (o) => o.control,
  speed_rpm: (o) => o.speedRpm,
  impeller_mm: (o) => o.impellerMm,
  parallel: (o) => o.parallel,
  series: (o) => o.series,
  standby: (o) => o.standby,
  flow_m3h: (o) => o.flowM3h,
  head_m: (o) => o.headM,
  efficiency_pct: (o) => o.efficiencyPct,
  weighted_efficiency_pct: (o) => o.weightedEfficiencyPct,
  pump_efficiency_pct: (o) => o.pumpEfficiencyPct,
  shaft_power_kw: (o) => o.shaftPowerKw,
  bep_flow_pct: (o) => o.bepFlowPct,
  npsha_m: (o) => o.npshaM,
  npshr_m: (o) => o.npshrM,
  npsh_margin_m: (o) => o.npshMarginM,
  npsh_ratio: (o) => o.npshRatio,
  governing_case: (o) => o.governingCase,
  motor_kw: (o) => o.motor?.ratedKw,
  energy_kwh_per_year: (o) => o.energy?.kwhPerYear,
  price: (o) => o.cost.price,
  life_cycle_cost: (o) => o.cost.lifeCycle,
  currency: (o) => o.cost.currency,
  pump_id: (o) => o.pumpId,
  revision_id: (o) => o.revisionId,
};

/** After all the others, whose places scripts may rely on. */
const LAST_COLUMNS: typeof OFFER_COLUMNS = {
  stages: (o) => o.stages,
  worst_npsh_margin_m: (o) => o.worstNpshMarginM,
  motor_poles: (o) => o.motor?.poles,
  material: (o) => o.material,
  material_name: (o) => o.materialName,
  running: (o) => o.running,
  held_by: (o) => o.heldBy,
  run_time_pct: (o) => o.runTimePct,
  starts_per_hour: (o) => o.startsPerHour,
  valve_loss_m: (o) => o.valveLossM,
  valve_kv: (o) => o.valveKv,
  bypass_flow_m3h: (o) => o.bypassFlowM3h,
  cases: (o) => (o.cases.length > 0 ? runningOf(o, 'si') : null),
  as_built_grade: (o) => o.asBuilt?.grade,
  as_built_min_flow_m3h: (o) => o.asBuilt?.minFlowM3h,
  as_built_max_flow_m3h: (o) => o.asBuilt?.maxFlowM3h,
  as_built_npsh_margin_m: (o) => o.asBuilt?.npshMarginM,
  as_built_shaft_power_kw: (o) => o.asBuilt?.shaftPowerKw,
  off_curve: (o) => (isExisting(o) ? o.offCurve : null),
};

const SERVICE_COLUMNS: Record<string, (service: ServiceResult) => OutputCell> = {
  static_head_m: (s) => s.duty.staticHeadM,
  control_valve_loss_m: (s) => s.duty.controlValveLossM,
  governing_branch: (s) => s.branches?.find(({ governs }) => governs)?.name,
  branch_valve_losses_m: (s) =>
    s.branches?.map(({ name, valveLossM }) => `${name}: ${formatNumber(valveLossM, 2)}`).join('; '),
  case_liquids: (s) =>
    s.cases.flatMap(({ name, fluid }) => (fluid ? `${name}: ${liquidName(fluid, 'si')}` : [])).join('; '),
  design_pressure_barg: (s) => s.processData?.designPressureBar,
  design_temperature_c: (s) => s.processData?.designTemperatureC,
  seal_plan: (s) => s.processData?.sealPlan,
  area_class: (s) => s.processData?.areaClass,
};

/** Against the existing pump: in the rows of its trim and its drive, and in those of the shortlist. */
const RETROFIT_COLUMNS: Record<string, (retrofit: Retrofit) => OutputCell> = {
  retrofit_passes: (r) => r.passes,
  saving_kwh_per_year: (r) => r.savingKwhPerYear,
  saving_pct: (r) => r.savingPct,
  saving_per_year: (r) => r.savingPerYear,
  retrofit_price: (r) => r.price,
  payback_years: (r) => r.paybackYears,
};

/** What a trim or a drive has of an offer's columns. */
const CHANGED_COLUMNS: Partial<typeof RETROFIT_COLUMNS> = {
  vendor: (r) => r.vendor,
  model: (r) => r.model,
  speed_rpm: (r) => r.speedRpm,
  impeller_mm: (r) => r.impellerMm,
  energy_kwh_per_year: (r) => r.kwhPerYear,
  currency: (r) => r.currency,
  pump_id: (r) => r.pumpId,
};

const HEADER = [
  'plant',
  'tag',
  'verdict',
  'duty_flow_m3h',
  'duty_head_m',
  'duty_npsha_m',
  ...Object.keys(OFFER_COLUMNS),
  'catalog_version',
  'message',
  'warnings',
  ...Object.keys(LAST_COLUMNS),
  ...Object.keys(SERVICE_COLUMNS),
  ...Object.keys(RETROFIT_COLUMNS),
];

/** A row for each shortlisted pump, or one that says why there is none; then an existing pump, its trim and its drive. */
function* serviceRows(
  { plant, catalogVersion }: LazyPlantResult,
  service: ServiceResult,
): Iterable<OutputCell[]> {
  const { tag, duty, shortlist, empty, warnings, existing } = service;
  const ofService = Object.values(SERVICE_COLUMNS).map((cellOf) => cellOf(service));
  const row = (verdict: string, message: string, offer?: Offer, retrofit?: Retrofit): OutputCell[] => [
    ...[plant, tag, verdict, duty.flowM3h, duty.headM, duty.npshaM],
    ...Object.entries(OFFER_COLUMNS).map(([name, cellOf]) =>
      offer ? cellOf(offer) : retrofit && CHANGED_COLUMNS[name]?.(retrofit),
    ),
    ...[catalogVersion, message, messagesOf(warnings)],
    ...Object.values(LAST_COLUMNS).map((cellOf) => offer && cellOf(offer)),
    ...ofService,
    ...Object.values(RETROFIT_COLUMNS).map((cellOf) => retrofit && cellOf(retrofit)),
  ];
  if (empty) yield row('no-pump', sayUnratedOnce(empty.message));
  for (const offer of shortlist) {
    const replacement = existing?.retrofits.find(({ rank }) => rank === offer.rank);
    yield row('shortlisted', messagesOf(cautionsOf(offer)), offer, replacement);
  }
  if (existing === null) yield row('existing-unknown', whyNotJudged(service)!);
  if (!existing) return;
  yield row(
    'existing',
    [...reasonsOf(existing), messagesOf(cautionsOf(existing))].join(' ').trim(),
    existing,
  );
  for (const retrofit of existing.retrofits.filter(({ kind }) => kind !== 'replacement'))
    yield row(`existing-${retrofit.kind}`, retrofit.message, undefined, retrofit);
}

function* rowsOf(result: LazyPlantResult): Iterable<OutputCell[]> {
  for (const service of result.services) yield* serviceRows(result, service);
}

function* resultRows(results: LazyPlantResult | readonly LazyPlantResult[]): Iterable<OutputCell[]> {
  yield HEADER;
  for (const result of [results].flat()) yield* rowsOf(result);
}

export function resultCsv(results: LazyPlantResult | readonly LazyPlantResult[]): string {
  return Array.from(resultRows(results), csvLine).join('');
}

/** The text of `resultCsv` in UTF-8, piece by piece. */
export function resultCsvStream(
  results: LazyPlantResult | readonly LazyPlantResult[],
): AsyncIterable<Uint8Array> {
  return writeCsv(resultRows(results));
}

async function* batchRows(entries: AsyncIterable<LazyBatchEntry>): AsyncIterable<OutputCell[]> {
  yield ['index', 'origin', 'status', ...HEADER];
  for await (const entry of entries) {
    const known: Record<string, OutputCell> = { plant: nameOf(entry), message: problemsOf(entry).join('; ') };
    const rows = entry.result ? rowsOf(entry.result) : [HEADER.map((name) => known[name])];
    for (const row of rows) yield [entry.index, entry.origin, entry.status, ...row];
    if (entry.result && entry.refusedPart) {
      const refused: typeof known = { ...known, verdict: 'refused-rows' };
      yield [entry.index, entry.origin, entry.status, ...HEADER.map((name) => refused[name])];
    }
  }
}

/** The rows of `resultCsv`, each after its plant's place and status. A plant without a result has one row, and so have the rows that a plant ran without. */
export function batchCsv(entries: AsyncIterable<LazyBatchEntry>): AsyncIterable<Uint8Array> {
  return writeCsv(batchRows(entries), { bom: true });
}
