import type { UnitSystem } from '@pumpselect/hydraulics';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import { type OutputCell, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import {
  allLabelledFor,
  cautionsOf,
  describeOpening,
  DUTY,
  type Figure,
  figureDigits,
  figureUnit,
  figureValue,
  inWords,
  knownFigures,
  LIQUID_FIGURES,
  OFFER_GROUPS,
  OUTCOME_LABELS,
  pumpName,
  RANKING_LABELS,
  RATING_FIGURES,
} from '@pumpselect/wording';
import { assumptionsOf } from '../assumptions';
import { provenanceOf } from '../provenance';
import { messagesOf } from '../remarks';
import { findService, type LazyDocumentSource, outdatedNotice, unknownTag } from '../source';

type Row = OutputCell[];

/** A column holds figures of every size, so each is rounded itself rather than by the column's format. */
function figureRows<S>(figures: readonly Figure<S>[], subjects: readonly S[], units: UnitSystem): Row[] {
  return knownFigures(figures, subjects).map((figure) => [
    figure.label,
    figureUnit(figure, units),
    ...subjects.map((subject) => {
      const value = figureValue(figure, subject, units);
      return typeof value === 'number'
        ? Number(figureDigits(figure, subject, units).replaceAll(',', ''))
        : value;
    }),
  ]);
}

const section = (title: string, rows: Row[]): Row[] =>
  rows.length > 0 ? [[], [title.toUpperCase()], ...rows] : [];

function checkRows(offers: readonly Offer[]): Row[] {
  const rules = new Set(offers.flatMap(({ checks }) => checks.map(({ rule }) => rule)));
  const outcomeOf = ({ checks }: Offer, rule: string): OutputCell => {
    const check = checks.find((candidate) => candidate.rule === rule);
    return check && OUTCOME_LABELS[check.outcome];
  };
  return [
    ...[...rules].map((rule) => [inWords(rule), null, ...offers.map((offer) => outcomeOf(offer, rule))]),
    ['To check', null, ...offers.map((offer) => messagesOf(cautionsOf(offer)))],
  ];
}

function offerRows(
  { pumps }: LazyDocumentSource,
  { shortlist, rankBy }: ServiceResult,
  units: UnitSystem,
): Row[] {
  const ratings = shortlist.map(({ revisionId }) => pumps.get(revisionId)?.data ?? {});
  return [
    [`Rank by ${RANKING_LABELS[rankBy]}`, null, ...shortlist.map(({ rank }) => rank)],
    ...Object.values(OFFER_GROUPS).flatMap(({ title, figures }) =>
      section(title, figureRows(allLabelledFor(shortlist, figures), shortlist, units)),
    ),
    ...section('Ratings', figureRows(allLabelledFor(shortlist, RATING_FIGURES), ratings, units)),
    ...section('Checks', checkRows(shortlist)),
  ];
}

function sheetOf(source: LazyDocumentSource, service: ServiceResult, name: string): OutputSheet {
  const units = source.units ?? service.units;
  const { tag, shortlist, empty } = service;
  const bids = empty ? ['No pump'] : shortlist.map(pumpName);
  const notice = outdatedNotice(source);
  return {
    name,
    columns: [
      { header: tag, width: 32 },
      { header: 'Unit', width: 10 },
      ...bids.map((header) => ({
        header,
        width: empty ? 80 : Math.min(Math.max(header.length + 4, 24), 48),
        wrap: true,
      })),
    ],
    rows: [
      ...(notice ? [[notice]] : []),
      ...(empty
        ? [
            ['Why', null, empty.message],
            ...empty.remedies.map((opening) => ['Remedy', null, describeOpening(opening)]),
          ]
        : offerRows(source, service, units)),
      ...section('Service', [
        ['Plant', null, source.result.plant],
        ...figureRows([...Object.values(DUTY), ...LIQUID_FIGURES], [service], units),
      ]),
      ...section(
        'Assumptions',
        [...assumptionsOf(service, units), `${provenanceOf(source.result)}.`].map((sentence) => [sentence]),
      ),
    ],
  };
}

/**
 * The shortlisted pumps side by side, on a sheet for each service or for `tag` alone. Ratings and nozzles are shown
 * for the pumps that `pumps` holds. An unknown tag throws an InputError from the call itself.
 */
export function bidComparisonXlsx(
  sources: LazyDocumentSource | readonly LazyDocumentSource[],
  tag?: string,
): AsyncIterable<Uint8Array> {
  const all = [sources].flat();
  const sheetFor = (source: LazyDocumentSource, service: ServiceResult): OutputSheet =>
    sheetOf(source, service, all.length > 1 ? `${service.tag} ${source.result.plant}` : service.tag);
  function* everySheet(): Iterable<OutputSheet> {
    for (const source of all) for (const service of source.result.services) yield sheetFor(source, service);
  }
  if (tag === undefined) return writeWorkbook(everySheet());

  const sheets = all.flatMap((source) => {
    const service = findService(source.result, tag);
    return service ? [sheetFor(source, service)] : [];
  });
  if (sheets.length === 0)
    throw unknownTag(
      all.map(({ result }) => result),
      tag,
    );
  return writeWorkbook(sheets);
}
