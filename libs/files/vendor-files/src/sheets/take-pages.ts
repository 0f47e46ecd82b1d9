// Takes the pumps of a sheet's pages into an import. A page that cannot be used is left out, and costs no other.
import { pumpKey } from '@pumpselect/curves';
import type { SheetPage } from '@pumpselect/tracing';
import type { FileOptions } from '../options/import-options';
import { Drafts } from '../pumps/drafts';
import { finishPump } from '../pumps/finish-pump';
import type { Reading } from '../reading/source';
import { Findings } from '../report/findings';
import type { PageReading } from '../report/import-report';
import { curveName, pumpName, quoted } from '../report/wording';
import { pumpIdOf } from '../revision';
import { PageGap, type PagePump, pumpsOnPage } from './page-pumps';
import { differencesFromTables, pumpsInTables } from './printed-tables';

/** A page on its way into the import. */
interface Candidate {
  page: SheetPage;
  pumps: PagePump[];
  /** The reasons to doubt its pumps, by their keys. */
  doubts: Map<string, string[]>;
  gap?: PageGap;
}

export function takePages(
  file: string,
  pages: SheetPage[],
  options: FileOptions,
  reading: Reading,
): PageReading[] {
  const candidates = candidatesOf(pages, options);
  leaveOutFaulty(file, candidates, reading);
  const hasPumps = candidates.some(({ pumps }) => pumps.length > 0);
  return candidates.map((candidate): PageReading => {
    const { page, pumps, gap } = candidate;
    const place = { file, page: page.page };
    const hasOpenChart = page.frames.length > 0 && !page.tracing.seen && !page.repeats;
    if (gap) reportGap(gap, place, hasPumps && !page.tracing.seen, reading.findings);
    else if (pumps.length === 0 && hasOpenChart)
      reading.findings.warn('page-left-out', `${page.reason}; ${REVIEW}`, place);
    for (const remark of pumps.length > 0 ? (page.remarks ?? []) : [])
      reading.findings.warn('page-remark', remark, place);
    addPumps(file, candidate, reading.drafts);
    warnOfOverruled(pumps, options, file, reading.findings);
    const pumpIds = pumps.map(({ identity }) => pumpIdOf(identity));
    if (pumps.length > 0) return { ...page, file, status: 'read', pumpIds, reason: undefined };
    return {
      ...page,
      file,
      status: gap || hasOpenChart ? 'needs-help' : 'no-curves',
      pumpIds,
      reason: gap?.message ?? page.reason ?? 'no curve is traced on it',
    };
  });
}

const REVIEW = "review the page in the web app's import";

function candidatesOf(pages: SheetPage[], options: FileOptions): Candidate[] {
  const drawnModels = pages.flatMap(({ tracing: { curves, pump } }) =>
    curves.flatMap(({ shows, model }) => (shows === 'head' && (model ?? pump.model ?? options.model)) || []),
  );
  return pages.map((page) => {
    try {
      const drawn = pumpsOnPage(page.tracing, options);
      const isLeftOut = page.tracing.seen && drawn.length === 0;
      const pumps = [
        ...drawn,
        ...(isLeftOut || page.repeats ? [] : pumpsInTables(page, drawnModels, options)),
      ];
      const doubtsOf = (pump: PagePump): string[] =>
        page.tracing.seen
          ? []
          : [...page.doubts, ...(drawn.includes(pump) ? differencesFromTables(pump, page, pages) : [])];
      return { page, pumps, doubts: new Map(pumps.map((pump) => [pumpKey(pump.identity), doubtsOf(pump)])) };
    } catch (error) {
      if (!(error instanceof PageGap)) throw error;
      return { page, pumps: [], doubts: new Map(), gap: error };
    }
  });
}

/** A curve that fails a check may have been misread, so its page waits for a person. What a person traced is judged as any file is. */
function leaveOutFaulty(file: string, candidates: Candidate[], { limits }: Reading): void {
  const findings = new Findings();
  const drafts = new Drafts(findings, limits);
  for (const candidate of candidates) addPumps(file, candidate, drafts);
  const hasHead = ({ curves }: PagePump): boolean => curves.some(({ quantity }) => quantity === 'head_m');
  // Without any head curve, the file adds to pumps of other files or of the catalog.
  const complete = candidates.some(({ pumps }) => pumps.some(hasHead));
  const faults = new Map<string, string>();
  for (const draft of drafts.finish()) {
    const own = new Findings();
    finishPump(draft, undefined, { complete }, own);
    const [error] = [...findings.list(), ...own.list()].filter(
      ({ severity, pumpId }) => severity === 'error' && pumpId === draft.subject.pumpId,
    );
    if (!error) continue;
    const { quantity, impellerMm = null, message } = error;
    const curve = quantity ? `, ${curveName({ quantity, impellerMm })}` : '';
    faults.set(
      pumpKey(draft.identity),
      `as read, it fails a check (${pumpName(draft.identity)}${curve}: ${message.split(';')[0]})`,
    );
  }
  for (const candidate of candidates) {
    const fault = candidate.pumps.map(({ identity }) => faults.get(pumpKey(identity))).find(Boolean);
    if (fault && !candidate.page.tracing.seen)
      Object.assign(candidate, { pumps: [], gap: new PageGap(fault) });
  }
}

function reportGap(
  gap: PageGap,
  place: { file: string; page: number },
  mayLeaveOut: boolean,
  findings: Findings,
): void {
  if (mayLeaveOut) {
    const options = gap.questions.map(([option]) => option).join(' and ');
    findings.warn(
      'page-left-out',
      `${gap.message}; ${options && `give the option ${options}, or `}${REVIEW}`,
      place,
    );
  } else if (gap.questions.length === 0) findings.error('page-not-read', `${gap.message}; ${REVIEW}`, place);
  else for (const [option, problem] of gap.questions) findings.ask(option, problem, place);
}

function addPumps(file: string, { page, pumps, doubts }: Candidate, drafts: Drafts): void {
  const place = { file, page: page.page };
  for (const { identity, attributes, curves, contours } of pumps) {
    const draft = drafts.pump(identity, place);
    drafts.addAttributes(draft, attributes, place);
    if (page.isModelAssumed && identity.model === page.tracing.pump.model)
      drafts.assumedModels.set(identity.model, place);
    draft.pages.push({
      ...place,
      isSeen: page.tracing.seen === true,
      doubts: doubts.get(pumpKey(identity)) ?? [],
    });
    for (const { quantity, impellerMm, flowsM3h, values } of curves) {
      const empty = { flows: [], values: [], rows: [] };
      const curve = drafts.curve(draft, {
        quantity,
        impellerMm,
        place,
        origin: Symbol(),
        unitStated: true,
        ...empty,
      });
      flowsM3h.forEach((flow, at) => drafts.addPoint(curve, flow, values[at]!));
    }
    for (const point of contours) drafts.addContourPoint(draft, point, place);
  }
}

function warnOfOverruled(pumps: PagePump[], options: FileOptions, file: string, findings: Findings): void {
  const [first] = pumps;
  if (!first) return;
  const { model, speedRpm, stages } = first.identity;
  for (const [option, stated] of [
    ['model', model],
    ['speed', speedRpm],
    ['stages', stages],
  ] as const) {
    const given = options[option];
    if (given === undefined || given === stated) continue;
    const message = `the sheet gives the ${option} as ${quoted(stated)}, which holds over the option's ${quoted(given)}; to change it, ${REVIEW}`;
    findings.warn('option-overruled', message, { file });
  }
}
