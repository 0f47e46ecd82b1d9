import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { writeWorkbook } from '@pumpselect/tables';
import { zipSync } from 'fflate';
import { describeImport, exportCatalog, parseImportOptions, prepareImport, revisionOf } from '.';

export const FLOWS = [10, 25, 40, 55, 70];
export const ROLES = ['head', 'efficiency', 'power', 'npshr'];
const QUANTITY = { head: 'head_m', efficiency: 'efficiency_pct', power: 'power_kw', npshr: 'npshr_m' };

const trim = (model, mm, head, efficiency, npshr) => {
  const power = FLOWS.map((flow, i) => Number(((flow * head[i]) / (3.6776 * efficiency[i])).toFixed(2)));
  return { model, mm, head, efficiency, power, npshr };
};

/** Two pumps of the vendor Acme at 2900 rpm, each with two impellers. */
export const TRIMS = [
  trim('NX 50-160', 170, [39.5, 38.6, 36.2, 32.1, 26.2], [36, 61, 73, 75, 67], [1.6, 1.8, 2.3, 3.2, 4.7]),
  trim('NX 50-160', 155, [32.6, 31.5, 28.8, 24.3, 18], [37, 61, 71, 70, 58], [1.6, 1.8, 2.4, 3.4, 5.1]),
  trim('NX 50-200', 210, [60.5, 59.4, 56.1, 50.7, 42.3], [31, 55, 68, 72, 69], [1.5, 1.7, 2.2, 3.1, 4.4]),
  trim('NX 50-200', 190, [49.2, 47.9, 44.3, 38.2, 29.5], [32, 56, 67, 69, 62], [1.5, 1.7, 2.3, 3.3, 4.8]),
];
export const MODELS = ['NX 50-160', 'NX 50-200'];
export const ACME = { vendor: 'Acme', speed: 2900 };
export const ONE_PUMP = { ...ACME, model: 'NX' };

export const trimsOf = (model) => TRIMS.filter((one) => one.model === model);

export function pumpsWith(roles = ROLES, models = MODELS) {
  return models.map((model) => ({
    vendor: 'Acme',
    model,
    speedRpm: 2900,
    stages: 1,
    curves: trimsOf(model).flatMap((one) =>
      roles.map((role) => ({
        quantity: QUANTITY[role],
        impellerMm: one.mm,
        flowsM3h: FLOWS,
        values: one[role],
      })),
    ),
  }));
}

export const file = (name, content) => ({ name, bytes: Buffer.from(content) });

export function csv(rows, { separator = ',', mark = '.' } = {}) {
  const cell = (value) => {
    const text = String(value ?? '').replace(/(?<=\d)\.(?=\d)/, mark);
    return text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(cell).join(separator)}\n`).join('');
}

export async function bytesOf(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

export async function workbook(sheets, name = 'pumps.xlsx') {
  const written = writeWorkbook(
    Object.entries(sheets).map(([sheet, rows]) => ({ name: sheet, columns: [], rows })),
  );
  return file(name, await bytesOf(written));
}

export const exported = async (pumps, format = 'csv') =>
  file(`catalog.${format}`, await bytesOf(exportCatalog(pumps, format)));

/** A file of `test-files`. */
export const sample = (name) => file(name, readFileSync(join(__dirname, '../test-files', name)));

export const zip = (files) =>
  file('pumps.zip', zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))));

/** `input` is a file, several, or the text of one. `catalog` holds the stored pumps, or their revisions. */
export async function read(input, options = {}, catalog = []) {
  const files = typeof input === 'string' ? [file('pumps.csv', input)] : [input].flat();
  const stored = catalog.map((pump) => (pump.revisionId ? pump : revisionOf(pump)));
  const existing = async (ids) => stored.filter(({ pumpId }) => ids.includes(pumpId));
  const { report, revisions } = await prepareImport(files, parseImportOptions(options), {
    limits: DEFAULT_LIMITS,
    existing,
  });
  const codes = (severity) => [
    ...new Set(report.findings.filter((one) => one.severity === severity).map(({ code }) => code)),
  ];
  const finding = (code) => report.findings.find((one) => one.code === code);
  return {
    report,
    revisions,
    pumps: revisions.map(({ data }) => data),
    errors: codes('error'),
    warnings: codes('warning'),
    finding,
  };
}

/** The pumps of an import that must be accepted. */
export async function pumpsOf(input, options = {}) {
  const { report, pumps } = await read(input, options);
  if (!report.accepted) throw new Error(describeImport(report));
  return pumps;
}

/** To four digits, which a figure keeps through a change of units. */
export const toFourDigits = (pumps) =>
  JSON.parse(JSON.stringify(pumps), (_, value) =>
    typeof value === 'number' ? Number(value.toPrecision(4)) : value,
  );
