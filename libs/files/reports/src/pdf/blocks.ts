import { COLOURS, TINTS } from '@pumpselect/charts';
import type { UnitSystem } from '@pumpselect/hydraulics';
import type { Check, Project, Service, ServiceResult } from '@pumpselect/selection';
import {
  DUTY,
  INSTALLATION,
  inWords,
  LIQUID_FIGURES,
  OUTCOME_LABELS,
  PROCESS_FIGURES,
  withUnratedOnce,
} from '@pumpselect/wording';
import { projectFields } from '../project';
import { checkMessage } from '../remarks';
import { type LazyDocumentSource, outdatedNotice } from '../source';
import type { Pages } from './page';
import { type Cell, type FigureRow, figureRows, table } from './table';

export const paperFor = (units: UnitSystem): 'A4' | 'LETTER' => (units === 'us' ? 'LETTER' : 'A4');

function projectBlock(pages: Pages, project: Project | undefined): void {
  const fields = projectFields(project);
  if (fields.length === 0) return;
  const columns = fields.map(([heading]) => ({ heading, weight: 1 }));
  table(pages, columns, [fields.map(([, text]) => ({ text, fill: TINTS.excluded }))]);
  pages.y += 4;
}

export function titleBlock(
  pages: Pages,
  kind: string,
  title: string,
  subtitle: string,
  project?: Project,
): void {
  pages.paragraph(kind, { bold: true, colour: COLOURS.pump });
  pages.paragraph(title, { size: title.length > 60 ? 12 : 17, bold: true });
  pages.paragraph(subtitle, { size: 9.5, colour: COLOURS.muted });
  pages.y += 4;
  projectBlock(pages, project);
}

export function warnIfOutdated(pages: Pages, source: LazyDocumentSource): void {
  const notice = outdatedNotice(source);
  if (notice) pages.notice(notice, COLOURS.warn);
}

export function listItem(pages: Pages, mark: string, sentence: string, indent = 10): void {
  const { left, width } = pages.full;
  pages.need(pages.heightOf(sentence, width - indent));
  pages.put(mark, pages.full);
  pages.paragraph(sentence, {}, { left: left + indent, width: width - indent });
}

export function bullets(pages: Pages, title: string, sentences: readonly string[]): void {
  if (sentences.length === 0) return;
  pages.heading(title, 24);
  for (const sentence of sentences) listItem(pages, '•', sentence);
}

export function outcomeCell({ outcome, rejects }: Check): Cell {
  const colour = rejects ? COLOURS.fail : outcome === 'pass' ? COLOURS.pass : COLOURS.warn;
  return { text: OUTCOME_LABELS[outcome], colour, bold: true };
}

export function checkTable(pages: Pages, title: string, checks: readonly Check[]): void {
  pages.heading(title);
  const rows = withUnratedOnce(checks).map((check) => [
    outcomeCell(check),
    inWords(check.rule),
    checkMessage(check),
  ]);
  table(pages, [{ weight: 1 }, { weight: 2 }, { weight: 7 }], rows);
}

export function dutyLists(
  result: ServiceResult,
  service: Service | undefined,
  units: UnitSystem,
): [string, FigureRow[]][] {
  // A closed loop has no static head: the result holds its set point there.
  const hasSetPoint = service && INSTALLATION.setPoint.of(service) !== undefined;
  const duty = Object.values(DUTY).map((figure) =>
    hasSetPoint && figure === DUTY.staticHead ? { ...figure, label: INSTALLATION.setPoint.label } : figure,
  );
  return [
    ['Duty', figureRows(duty, result, units)],
    ['Liquid', figureRows(LIQUID_FIGURES, result, units)],
  ];
}

/** What the plant states beside its duty and its liquid. */
export function statedList(
  result: ServiceResult,
  service: Service | undefined,
  units: UnitSystem,
): [string, FigureRow[]] {
  const installation = Object.values(INSTALLATION).filter((figure) => figure !== INSTALLATION.setPoint);
  return [
    'As stated',
    [
      ...(service ? figureRows(installation, service, units) : []),
      ...figureRows(PROCESS_FIGURES, result, units),
    ],
  ];
}
