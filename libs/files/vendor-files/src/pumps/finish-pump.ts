import type { CurveData, PumpData, PumpRevision } from '@pumpselect/curves';
import { checkPump } from '../checks/checks';
import type { ImportOptions } from '../options/import-options';
import type { Findings } from '../report/findings';
import type { ImportedPump } from '../report/import-report';
import { curveName, quoted } from '../report/wording';
import { revisionOf } from '../revision';
import { efficiencyFromContours } from './contours';
import { doubtAfterImport, highestContour } from './doubt-state';
import type { DraftPump } from './drafts';
import { finishCurve } from './finish-curve';
import { changesBetween, inOrder, merge } from './merge';
import { doubtsOfReading } from './reading-doubts';
import { PumpFindings } from './pump-findings';
import { refusedCurve } from './refused-curve';
import { mergeWithoutStaleData } from './stale-data';

/** A pump as the import would leave it. */
export interface FinishedPump {
  revision: PumpRevision;
  status: ImportedPump['status'];
  /** The reasons to doubt its curves, even where it is confirmed. */
  doubts: string[];
  /** What differs from the catalog, in words. */
  changes: string[];
  refusedCurves: CurveData[];
}

/** `complete` says that all the files could be read. */
export function finishPump(
  draft: DraftPump,
  stored: PumpRevision | undefined,
  { replace, confirm, complete }: Pick<ImportOptions, 'replace' | 'confirm'> & { complete: boolean },
  all: Findings,
): FinishedPump {
  const findings = new PumpFindings(draft, all);
  const finished = [...draft.curves.values()].map((parts) => ({
    parts,
    curve: finishCurve(parts, findings),
  }));
  const curves = finished.flatMap(({ curve }) => curve ?? []);
  const { currencySign, ...attributes } = draft.attributes;
  const read = { ...draft.identity, ...attributes, curves: inOrder(curves) };
  const older = replace ? undefined : stored?.data;
  const derived =
    draft.contours.length > 0 ? fromContours(older ? merge(older, read) : read, draft, findings) : [];
  const brought = { ...read, curves: inOrder([...curves, ...derived]) };
  const data = older ? mergeWithoutStaleData(older, brought, currencySign, findings) : brought;
  const whole = complete && !all.faultyPumpIds.has(draft.subject.pumpId);
  const highestContourPct = highestContour(draft.contours, stored, data);
  checkPump({ data, whole, highestContourPct, brought: read.curves }, findings);

  const found = [...doubtsOfReading(draft, older && stored, brought, all), ...findings.doubts];
  const isSeen = draft.pages.length > 0 && draft.pages.every((page) => page.isSeen);
  const isConfirmed = confirm === true || (isSeen && found.length === 0);
  const { inDoubt, doubts } = doubtAfterImport(stored, data, found, isConfirmed);
  const revision = { ...revisionOf(data), ...(inDoubt && { doubts }) };
  const confirmed = isConfirmed && stored?.doubts?.length ? ['confirmed'] : [];
  const isSame = stored?.revisionId === revision.revisionId && confirmed.length === 0;
  const change = !stored ? 'new' : isSame ? 'unchanged' : 'changed';
  if (stored && draft.isModelAssumed && stored.revisionId !== revision.revisionId) {
    const message = `its model, ${quoted(data.model)}, is only guessed from a title or a name, and the import would overwrite the catalog's pump of that name; if it is another pump, give the option model`;
    findings.warn('assumed-model-overwrites', message);
  }
  return {
    revision,
    status: all.faultyPumpIds.has(revision.pumpId) ? 'faulty' : change,
    doubts,
    changes: stored && !isSame ? [...changesBetween(stored.data, data), ...confirmed] : [],
    refusedCurves: finished.flatMap(({ parts, curve }) => (curve ? [] : refusedCurve(parts))),
  };
}

/** Contours give the efficiency of an impeller for which the files have neither an efficiency nor a power curve. */
function fromContours(data: PumpData, draft: DraftPump, findings: PumpFindings): CurveData[] {
  const heads = data.curves.filter(({ quantity }) => quantity === 'head_m');
  if (draft.contours.every(({ level }) => heads.some(({ impellerMm }) => impellerMm === level))) {
    const message =
      'the unnamed column of its efficiency table could hold diameters or the levels of contours; head it "Impeller (mm)", or call the sheet "Contours"';
    findings.error('contours-or-curves', message);
    return [];
  }
  const isGiven = ({ impellerMm }: CurveData): boolean =>
    (['efficiency_pct', 'power_kw'] as const).some((quantity) =>
      [impellerMm, null].some((mm) => draft.curves.has(curveName({ quantity, impellerMm: mm }))),
    );
  const derived = heads
    .filter((head) => !isGiven(head))
    .flatMap((head) => efficiencyFromContours(head, draft.contours) ?? []);
  const use =
    derived.length > 0
      ? 'efficiency is read where its contours cross the head curves'
      : 'its efficiency contours serve only as a check';
  findings.note('contours', use);
  return derived;
}
