import { describeProblem, type InputError } from '@pumpselect/input';
import type { Finding, ImportCounts, ImportReport } from '@pumpselect/vendor-files';

/** The report of files that were read well, but cannot become bids. */
export function refusedFor(
  { problems, count }: InputError,
  report: ImportReport,
  file?: string,
): ImportReport {
  const errors = problems.map(({ path, message }): Finding => ({
    severity: 'error',
    code: 'bid-refused',
    message: describeProblem({ path: path === file ? '' : path, message }),
    file,
  }));
  const counts = { ...report.counts, errors: report.counts.errors + count };
  return { ...report, accepted: false, counts, findings: [...errors, ...report.findings] };
}

/** One report of files that were each read alone. */
export function joinedReport(reports: ImportReport[]): ImportReport {
  const counts = { ...reports[0]!.counts };
  for (const name of Object.keys(counts) as (keyof ImportCounts)[])
    counts[name] = reports.reduce((sum, report) => sum + report.counts[name], 0);
  const findings = reports.flatMap((report) => report.findings);
  const isError = ({ severity }: Finding): boolean => severity === 'error';
  return {
    accepted: reports.every(({ accepted }) => accepted),
    counts,
    tables: reports.flatMap(({ tables }) => tables),
    pages: reports.some(({ pages }) => pages) ? reports.flatMap(({ pages = [] }) => pages) : undefined,
    findings: [...findings.filter(isError), ...findings.filter((finding) => !isError(finding))],
    questions: reports.flatMap(({ questions }) => questions),
    pumps: reports.flatMap(({ pumps }) => pumps),
  };
}
