import { describeProblem, InputError, type Problem } from '@pumpselect/input';
import { describePlace } from '@pumpselect/tables';
import { describePages } from '../sheets/describe-pages';
import { describeProposals, describeUnknownTables } from './describe-proposals';
import type { Finding, ImportedPump, ImportReport, TableReading } from './import-report';
import { counted, curveName, pumpName, QUANTITY_WORDS } from './wording';

const SHOWN_TABLES = 20;
const SHOWN_COLUMNS = 12;
const SHOWN_PUMPS = 50;
const [SHOWN_OF_A_CODE, SHOWN_LEFT_OUT] = [10, 100];

/** The report as text for a terminal. */
export function describeImport(report: ImportReport): string {
  const { tables, pumps, findings, counts } = report;
  return [
    section('Read', tables.slice(0, SHOWN_TABLES).map(describeTable), counts.tables),
    describePages(report.pages ?? []),
    section('Pumps', pumps.slice(0, SHOWN_PUMPS).map(describePump), counts.pumps),
    section('Errors', describeFindings(findings, 'error'), counts.errors),
    section('Warnings', describeFindings(findings, 'warning'), counts.warnings),
    section('Notes', describeFindings(findings, 'note'), counts.notes),
    describeDoubts(report),
    describeProposals(report),
    describeUnknownTables(report),
    verdict(report),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The errors of a refused import, for an InputError. */
export function importProblems({ findings }: ImportReport): Problem[] {
  return findings.filter(({ severity }) => severity === 'error').map(problemOf);
}

/** The refusal of an import. Its report keeps only the first errors of each kind, and counts them all. */
export function importError(report: ImportReport): InputError {
  const problems = importProblems(report);
  return new InputError(problems, Math.max(problems.length, report.counts.errors));
}

/** What a reader should know of an import that was accepted: its warnings, and the pages that it left out. */
export function importWarnings({ findings, pages = [] }: ImportReport): Problem[] {
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  const unreported = pages.filter(
    ({ status, file, page }) =>
      status === 'needs-help' && !warnings.some((each) => each.file === file && each.page === page),
  );
  return [
    ...warnings.map(problemOf),
    ...unreported.map(({ file, page, reason }) => ({
      path: `${file}, page ${page}`,
      message: `it is left out: ${reason}`,
    })),
  ];
}

function problemOf(finding: Finding): Problem {
  const { pump, quantity, impellerMm = null, message, row } = finding;
  const subject = [pump, quantity && curveName({ quantity, impellerMm })].filter(Boolean).join(', ');
  return { path: describePlace(finding, row), message: subject ? `${subject}: ${message}` : message };
}

function section(title: string, entries: string[], total: number): string {
  if (entries.length === 0) return '';
  const more = total > entries.length ? [`and ${total - entries.length} more`] : [];
  return [title, ...entries, ...more].join('\n  ');
}

function describeTable(table: TableReading): string {
  const { layout, points, columns, decimalMark } = table;
  const place = describePlace(table);
  if (layout === 'skipped') return `${place}: skipped`;
  const read = columns.slice(0, SHOWN_COLUMNS).map(({ column, role, unit, unitFrom }) => {
    const from = unitFrom === 'option' ? ', by option' : unitFrom === 'values' ? ', by its values' : '';
    return `${column} ${role ?? 'left out'}${unit ? ` (${unit}${from})` : ''}`;
  });
  if (columns.length > SHOWN_COLUMNS) read.push(`and ${columns.length - SHOWN_COLUMNS} more`);
  const summary = `${place}: ${layout} layout, ${counted(points, 'point')}${decimalMark === ',' ? ', decimal commas' : ''}`;
  return read.length > 0 ? `${summary}\n    ${read.join(', ')}` : summary;
}

function describePump(pump: ImportedPump): string {
  const { status, impellersMm, quantities, changes = [] } = pump;
  const impellers =
    impellersMm.length > 0 && `${counted(impellersMm.length, 'impeller')} (${impellersMm.join(', ')} mm)`;
  const doubt = pump.inDoubt
    ? 'IN DOUBT'
    : pump.doubts.length > 0 && status !== 'faulty' && 'curves confirmed';
  const curves = quantities.map((quantity) => QUANTITY_WORDS[quantity].name).join(', ');
  return `${status.padEnd(9)} ${pumpName(pump)}: ${[impellers, curves, ...changes, doubt].filter(Boolean).join('; ')}`;
}

function describeDoubts({ pumps, counts }: ImportReport): string {
  if (counts.inDoubt === 0) return '';
  const entries = pumps
    .filter(({ inDoubt }) => inDoubt)
    .slice(0, SHOWN_PUMPS)
    .map((pump) => [pumpName(pump), ...pump.doubts].join('\n    '));
  const mend =
    'A pump in doubt stays off shortlists. Correct the file and import it again or, if the curves are right, confirm them with --confirm or "pumpselect catalog confirm".';
  return `${section('In doubt', entries, counts.inDoubt)}\n  ${mend}`;
}

function describeFindings(findings: Finding[], severity: Finding['severity']): string[] {
  const seen = new Map<string, number>();
  return findings
    .filter((finding) => finding.severity === severity)
    .filter(({ code }) => seen.set(code, (seen.get(code) ?? 0) + 1).get(code)! <= shownOf(code))
    .map((finding) => `${describeProblem(problemOf(finding))} [${finding.code}]`);
}

/** What is left out is listed in full, so that the reader can see whether any of it matters. */
function shownOf(code: string): number {
  return code.endsWith('-left-out') ? SHOWN_LEFT_OUT : SHOWN_OF_A_CODE;
}

function verdict({ accepted, counts }: ImportReport): string {
  const findings = `${counted(counts.errors, 'error')}, ${counted(counts.warnings, 'warning')}`;
  if (!accepted) return `Refused: ${findings}.`;
  const skipped = counts.faulty > 0 ? `, ${counts.faulty} skipped` : '';
  const pumps = `${counts.new} new, ${counts.changed} changed, ${counts.unchanged} unchanged${skipped}`;
  const inDoubt = counts.inDoubt > 0 ? ` ${counted(counts.inDoubt, 'pump')} in doubt.` : '';
  return `Accepted: ${counted(counts.pumps, 'pump')} (${pumps}), ${counted(counts.curves, 'curve')}, ${counted(counts.points, 'point')}; ${findings}.${inDoubt}`;
}
