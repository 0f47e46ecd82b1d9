import type { ReadQuote } from '@pumpselect/bids';
import { QUANTITIES } from '@pumpselect/curves';
import type { FilesRead } from '../files/read-files';
import type { Findings } from '../report/findings';
import type { Finding, ImportedPump, ImportReport } from '../report/import-report';
import { pumpIdOf } from '../revision';
import { groupBy } from './group-by';
import type { ReadOffer } from './read-offer';

const SEVERITIES = ['error', 'warning', 'note'] as const;
const [LISTED_TABLES, LISTED_PUMPS, PUMPS_WITH_CURVES, MOST_OF_A_CODE] = [200, 500, 50, 100];

function distinct<Item>(items: Item[], keyOf: (item: Item) => unknown = (item) => item): Item[] {
  return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()].map(([first]) => first!);
}

/** One report for a file, of which each offer was read apart. */
export function bidReport(read: FilesRead, ofTerms: Findings, offers: ReadOffer[]): ImportReport {
  const reports = offers.map(({ report }) => report);
  const all = distinct([...ofTerms.list(), ...reports.flatMap(findingsOf)]);
  const [errors, warnings, notes] = SEVERITIES.map((one) =>
    all.filter(({ severity }) => severity === one),
  ) as [Finding[], Finding[], Finding[]];
  const pumps = offers.flatMap(({ report, quote }) => (quote ? listed(quote, report) : report.pumps));
  const sheets = groupBy([...read.tables, ...reports.flatMap(({ tables }) => tables)], ({ file, sheet }) =>
    JSON.stringify([file, sheet]),
  );
  const tables = [...sheets.values()].map((same) => ({
    ...(same.find(({ points }) => points > 0) ?? same[0]!),
    points: same.reduce((sum, { points }) => sum + points, 0),
  }));
  const pages = distinct(
    reports.flatMap((report) => report.pages ?? []),
    ({ file, page }) => [file, page],
  );
  const faulty = pumps.filter(({ status }) => status === 'faulty').length;
  const total = (count: 'curves' | 'points'): number =>
    reports.reduce((sum, { counts }) => sum + counts[count], 0);
  return {
    accepted: errors.length === 0 && offers.length > 0 && offers.every(({ quote }) => quote),
    counts: {
      files: read.files,
      tables: tables.length,
      pumps: pumps.length,
      new: pumps.length - faulty,
      changed: 0,
      unchanged: 0,
      faulty,
      inDoubt: pumps.filter(({ inDoubt }) => inDoubt).length,
      curves: total('curves'),
      points: total('points'),
      errors: errors.length,
      warnings: warnings.length,
      notes: notes.length,
    },
    tables: tables.slice(0, LISTED_TABLES),
    ...(pages.length > 0 && { pages }),
    findings: [errors, warnings, notes].flatMap((same) =>
      [...groupBy(same, ({ code }) => code).values()].flatMap((ofCode) => ofCode.slice(0, MOST_OF_A_CODE)),
    ),
    questions: distinct(
      [...ofTerms.questions, ...reports.flatMap(({ questions }) => questions)],
      ({ option, file }) => [option, file],
    ),
    pumps: pumps
      .slice(0, LISTED_PUMPS)
      .map((pump, at) => (at < PUMPS_WITH_CURVES ? pump : { ...pump, curves: undefined })),
  };
}

/** Without those of the pumps that the curves show and that are not offered, nor the note that terms are no curve. */
function findingsOf({ findings, pumps, tables }: ImportReport): Finding[] {
  const givesTerms = ({ file, sheet }: Finding): boolean =>
    tables.some((table) => table.layout === 'terms' && table.file === file && table.sheet === sheet);
  return findings
    .filter(({ pumpId }) => !pumpId || pumps.some((pump) => pump.pumpId === pumpId))
    .filter((finding) => finding.code !== 'table-skipped' || !givesTerms(finding))
    .map(forBuyer);
}

/** A catalog's warning of a missing curve goes on to speak of shortlists. */
function forBuyer(finding: Finding): Finding {
  if (!['no-npshr', 'no-efficiency'].includes(finding.code)) return finding;
  return { ...finding, message: `${finding.message.split(':')[0]}: ask for one, or for a guaranteed figure` };
}

/** A pump with no speed is listed with a speed of 0. */
function listed({ pump, terms, doubts }: ReadQuote, { pumps: [read] }: ImportReport): ImportedPump {
  const { vendor, model, speedRpm, stages, curves, ...attributes } = pump;
  const identity = { vendor, model, speedRpm: speedRpm ?? 0, stages };
  return {
    pumpId: pumpIdOf(identity),
    ...identity,
    status: 'new',
    impellersMm: read?.impellersMm ?? [],
    quantities: QUANTITIES.filter((quantity) => curves.some((curve) => curve.quantity === quantity)),
    attributes,
    terms,
    inDoubt: doubts !== undefined,
    doubts: read?.doubts ?? [],
    curves,
  };
}
