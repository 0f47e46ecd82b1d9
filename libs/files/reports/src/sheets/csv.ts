import type { Offer, ServiceResult } from '@pumpselect/selection';
import { csvLine, type OutputCell, writeCsv } from '@pumpselect/tables';
import { cautionsOf } from '@pumpselect/wording';
import { type LazyBatchEntry, nameOf, problemsOf } from '../batch-entry';
import { messagesOf } from '../remarks';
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
];

/** A row for each shortlisted pump, or one that says why there is none. */
function* serviceRows(
  { plant, catalogVersion }: LazyPlantResult,
  service: ServiceResult,
): Iterable<OutputCell[]> {
  const { tag, duty, shortlist, empty, warnings } = service;
  const row = (verdict: string, message: string, offer?: Offer): OutputCell[] => [
    ...[plant, tag, verdict, duty.flowM3h, duty.headM, duty.npshaM],
    ...Object.values(OFFER_COLUMNS).map((cellOf) => offer && cellOf(offer)),
    ...[catalogVersion, message, messagesOf(warnings)],
    ...Object.values(LAST_COLUMNS).map((cellOf) => offer && cellOf(offer)),
  ];
  if (empty) yield row('no-pump', empty.message);
  for (const offer of shortlist) yield row('shortlisted', messagesOf(cautionsOf(offer)), offer);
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
  }
}

/** The rows of `resultCsv`, each after its plant's place and status. A plant without a result has one row. */
export function batchCsv(entries: AsyncIterable<LazyBatchEntry>): AsyncIterable<Uint8Array> {
  return writeCsv(batchRows(entries), { bom: true });
}
