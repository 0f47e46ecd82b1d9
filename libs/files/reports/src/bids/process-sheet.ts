import type { UnitSystem } from '@pumpselect/hydraulics';
import type { OutputSheet } from '@pumpselect/tables';
import { figureText } from '@pumpselect/wording';
import { projectRows } from '../project';
import { figureRows, type Row, section } from '../sheets/figure-rows';
import {
  BID_MUST_STATE,
  caseFigures,
  type Enquired,
  enquired,
  HOW_BIDS_ARE_COMPARED,
  processGroups,
  requirementsOf,
} from './process-data';
import type { RequestSource } from './source';

const sentenceRows = (sentences: readonly string[]): Row[] => sentences.map((text) => [null, null, text]);

function caseRows(subject: Enquired, units: UnitSystem): Row[] {
  const [, ...figures] = caseFigures(subject).figures;
  return subject.cases.map((each) => [
    each.name,
    null,
    figures
      .filter(({ of }) => (of(each, units) ?? null) !== null)
      .map((figure) => `${figure.label} ${figureText(figure, each, units)}`)
      .join('; '),
  ]);
}

function serviceRows(subject: Enquired, units: UnitSystem): Row[] {
  const part = (title: string, rows: Row[]): Row[] =>
    rows.length > 0 ? [[], [`${subject.tag}: ${title.toUpperCase()}`], ...rows] : [];
  return [
    ...processGroups(subject).flatMap(({ title, figures }) =>
      part(title, figureRows(figures, [subject], units)),
    ),
    ...part('Operating cases', caseRows(subject, units)),
    ...part('Requirements', sentenceRows(requirementsOf(subject, units))),
  ];
}

/** What the request's PDF says, as one sheet. */
export function processSheet(source: RequestSource): OutputSheet {
  function* rows(): Iterable<Row> {
    yield ['Plant', null, source.plant];
    yield ['Date', null, source.createdAt.slice(0, 10)];
    yield* projectRows(source.project);
    yield* section('What each bid must state', sentenceRows([...BID_MUST_STATE, HOW_BIDS_ARE_COMPARED]));
    for (const service of source.services)
      yield* serviceRows(enquired(service), source.units ?? service.units);
  }
  return {
    name: 'Process data',
    columns: [
      { header: 'Request for quotation', width: 38, wrap: true },
      { header: 'Unit', width: 10 },
      { header: source.name, width: 64, wrap: true },
    ],
    rows: rows(),
  };
}
