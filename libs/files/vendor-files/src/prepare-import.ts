import { type PumpRevision, QUANTITIES } from '@pumpselect/curves';
import type { InputFile, Limits } from '@pumpselect/input';
import { type FilesRead, readFiles } from './files/read-files';
import type { ImportOptions } from './options/import-options';
import { Drafts } from './pumps/drafts';
import { type FinishedPump, finishPump } from './pumps/finish-pump';
import type { Reading } from './reading/source';
import { Findings } from './report/findings';
import { type UnitsRead, unitsRead, withFittingCauses } from './report/fitting-causes';
import type { ImportedPump, ImportReport } from './report/import-report';
import { withQuestionsMerged } from './report/merge-questions';

export interface ImportContext extends Pick<Reading, 'onProgress'> {
  limits: Limits;
  /** The catalog's current revisions of these pumps, with their doubts. Asked for 500 pumps at a time. */
  existing?: (pumpIds: string[]) => Promise<PumpRevision[]>;
}

export interface PreparedImport {
  report: ImportReport;
  /** The new and changed pumps; none if the import is refused. */
  revisions: PumpRevision[];
}

const PAGE = 500;
const [LISTED_TABLES, LISTED_PUMPS, PUMPS_WITH_CURVES] = [200, 500, 50];

/**
 * Reads and checks the files of one import, and merges them with the catalog's pumps. It stores nothing. Input past
 * a limit throws a LimitError; every other fault is in the report.
 */
export function prepareImport(
  files: InputFile[],
  options: ImportOptions,
  context: ImportContext,
): Promise<PreparedImport> {
  return importFrom(options, context, (reading) => readFiles(files, options, reading));
}

/** `readAll` puts the pumps into the drafts. */
export async function importFrom(
  options: ImportOptions,
  { limits, existing, onProgress }: ImportContext,
  readAll: (reading: Reading) => Promise<FilesRead>,
): Promise<PreparedImport> {
  const findings = new Findings();
  const drafts = new Drafts(findings, limits);
  const read = await readAll({ limits, findings, drafts, onProgress });
  const waiting = drafts.finish();
  if (waiting.length === 0 && findings.counts.error === 0 && !drafts.mayBeEmpty)
    refuseAsEmpty(read, findings);
  // While a question is open, a pump lacks the curves that wait for the answer.
  const complete = findings.generalErrors === 0;
  const pumps: FinishedPump[] = [];
  const unitsByPump = new Map<string | undefined, UnitsRead>();
  while (waiting.length > 0) {
    const page = waiting.splice(0, PAGE);
    const found = (await existing?.(page.map(({ subject }) => subject.pumpId))) ?? [];
    const stored = new Map(found.map((revision) => [revision.pumpId, revision]));
    for (const draft of page) {
      const { pumpId } = draft.subject;
      const pump = finishPump(draft, stored.get(pumpId), { ...options, complete }, findings);
      const units = unitsRead(draft, read.tables);
      unitsByPump.set(pumpId, units);
      pump.doubts = pump.doubts.map((doubt) => withFittingCauses(doubt, units));
      pump.revision.doubts &&= pump.doubts;
      pumps.push(pump);
    }
  }
  const found = findings.list();
  const listedFindings = withQuestionsMerged(found, findings.questions).map((finding) => ({
    ...finding,
    message: withFittingCauses(finding.message, unitsByPump.get(finding.pumpId)),
  }));

  const that = (status: ImportedPump['status']): FinishedPump[] =>
    pumps.filter((pump) => pump.status === status);
  const [faulty, changed, added, unchanged] = [
    that('faulty'),
    that('changed'),
    that('new'),
    that('unchanged'),
  ];
  const accepted =
    complete && (faulty.length === 0 || (options.skipFaulty === true && faulty.length < pumps.length));
  const curves = pumps.flatMap(({ revision }) => revision.data.curves);
  const report: ImportReport = {
    accepted,
    counts: {
      files: read.files,
      tables: read.tables.length,
      pumps: pumps.length,
      new: added.length,
      changed: changed.length,
      unchanged: unchanged.length,
      faulty: faulty.length,
      inDoubt: pumps.filter(isInDoubt).length,
      curves: curves.length,
      points: curves.reduce((sum, { values }) => sum + values.length, 0),
      errors: findings.counts.error - (found.length - listedFindings.length),
      warnings: findings.counts.warning,
      notes: findings.counts.note,
    },
    tables: read.tables.slice(0, LISTED_TABLES),
    ...(read.pages.length > 0 && { pages: read.pages }),
    findings: listedFindings,
    questions: findings.questions,
    pumps: inListOrder([faulty, changed, added, unchanged].flat()).map(listed),
  };
  const stored = accepted ? pumps.filter(({ status }) => status === 'new' || status === 'changed') : [];
  return { report, revisions: stored.map(({ revision }) => revision) };
}

function refuseAsEmpty({ files, tables, pages }: FilesRead, findings: Findings): void {
  const telling = pages.find(({ frames }) => frames.length > 0) ?? pages[0];
  const mend =
    telling && tables.length === 0
      ? `on page ${telling.page}, ${telling.reason}. A chart that was missed can be traced in the web app's import`
      : 'a table needs a header, such as "Flow (m3/h)" and "Head (m)", and rows of numbers under it';
  const file = files === 1 ? (tables[0] ?? telling)?.file : undefined;
  findings.error('no-curves', `no pump curves were found; ${mend}`, file ? { file } : {});
}

function isInDoubt({ revision, status }: FinishedPump): boolean {
  return status !== 'faulty' && revision.doubts !== undefined;
}

/** Those that need attention come first, since the list is cut short. */
function inListOrder(pumps: FinishedPump[]): FinishedPump[] {
  const isFirst = (pump: FinishedPump): boolean => pump.status === 'faulty' || isInDoubt(pump);
  return [...pumps.filter(isFirst), ...pumps.filter((pump) => !isFirst(pump))].slice(0, LISTED_PUMPS);
}

function listed(pump: FinishedPump, position: number): ImportedPump {
  const { revision, status, doubts, changes, refusedCurves } = pump;
  const { pumpId, data } = revision;
  const { vendor, model, speedRpm, stages, curves, ...attributes } = data;
  return {
    pumpId,
    vendor,
    model,
    speedRpm,
    stages,
    status,
    impellersMm: curves.flatMap(({ quantity, impellerMm }) => (quantity === 'head_m' && impellerMm) || []),
    quantities: QUANTITIES.filter((quantity) => curves.some((curve) => curve.quantity === quantity)),
    attributes,
    inDoubt: isInDoubt(pump),
    doubts,
    ...(status === 'changed' && { changes }),
    ...(position < PUMPS_WITH_CURVES && { curves }),
    ...(position < PUMPS_WITH_CURVES && refusedCurves.length > 0 && { refusedCurves }),
  };
}
