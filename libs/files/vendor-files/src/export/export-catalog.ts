import { ATTRIBUTES, type PumpData } from '@pumpselect/curves';
import { type OutputCell, type OutputRows, writeCsv, writeWorkbook } from '@pumpselect/tables';

export type CatalogFormat = 'csv' | 'xlsx';

const FURTHER = ATTRIBUTES.filter(({ role }) => role !== 'suction' && role !== 'discharge');
const HEADERS = [
  ...'vendor,model,speed_rpm,impeller_mm,stages,suction_mm,discharge_mm,quantity,flow_m3h,value'.split(','),
  ...FURTHER.map(({ header }) => header),
];

/** The canonical file. A pump's further data stands in its first row only. */
export function exportCatalog(
  pumps: AsyncIterable<PumpData> | Iterable<PumpData>,
  format: CatalogFormat,
): AsyncIterable<Uint8Array> {
  return writeTable(HEADERS, canonicalRows(pumps), format);
}

export function writeTable(
  headers: string[],
  rows: OutputRows,
  format: CatalogFormat,
): AsyncIterable<Uint8Array> {
  if (format === 'csv') return writeCsv(withHeader(headers, rows));
  const columns = headers.map((header) => ({ header, width: Math.max(16, header.length + 2) }));
  return writeWorkbook([{ name: 'Curves', columns, rows }]);
}

async function* withHeader(headers: string[], rows: OutputRows): AsyncIterable<readonly OutputCell[]> {
  yield headers;
  yield* rows;
}

async function* canonicalRows(
  pumps: AsyncIterable<PumpData> | Iterable<PumpData>,
): AsyncIterable<OutputCell[]> {
  const none = FURTHER.map(() => null);
  for await (const pump of pumps) {
    const { vendor, model, speedRpm, stages, suctionMm, dischargeMm } = pump;
    let further: OutputCell[] = FURTHER.map(({ field }) => pump[field]);
    for (const { quantity, impellerMm, flowsM3h, values } of pump.curves) {
      for (const [i, flow] of flowsM3h.entries()) {
        yield [
          vendor,
          model,
          speedRpm,
          impellerMm,
          stages,
          suctionMm,
          dischargeMm,
          quantity,
          flow,
          values[i],
          ...further,
        ];
        further = none;
      }
    }
  }
}
