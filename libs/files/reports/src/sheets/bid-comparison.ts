import type { UnitSystem } from '@pumpselect/hydraulics';
import { InputError } from '@pumpselect/input';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import { type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import {
  allLabelledFor,
  BRANCH_FIGURES,
  cautionsOf,
  checkRowsOf,
  configurationOf,
  describeExisting,
  figureText,
  INSTALLATION,
  liquidName,
  PROCESS_FIGURES,
  reasonsOf,
  RETROFIT,
  runningByCase,
  describeOpening,
  DUTY,
  inWords,
  LIQUID_FIGURES,
  OFFER_GROUPS,
  OUTCOME_LABELS,
  pumpName,
  RANKING_LABELS,
  RATING_FIGURES,
  sayUnratedOnce,
} from '@pumpselect/wording';
import { assumptionsOf } from '../assumptions';
import { projectRows } from '../project';
import { provenanceOf } from '../provenance';
import { adviceOn, messagesOf, remediesOf, runningOf } from '../remarks';
import {
  findService,
  type LazyDocumentSource,
  offersChosen,
  outdatedNotice,
  serviceIn,
  unknownTag,
} from '../source';
import { EnergyAudit } from './audit-sheet';
import { figureRows, type Row, section } from './figure-rows';

function checkRows(offers: readonly Offer[]): Row[] {
  return [
    ...checkRowsOf(offers).map(({ label, checks }) => [
      label,
      null,
      ...checks.map((check) => check && OUTCOME_LABELS[check.outcome]),
    ]),
    ['To check', null, ...offers.map((offer) => messagesOf(cautionsOf(offer)))],
  ];
}

function runningRows(offers: readonly Offer[], units: UnitSystem): Row[] {
  const byOffer = offers.map((offer) => (offer.cases.length > 0 ? runningByCase(offer, units) : []));
  return (byOffer[0] ?? []).map(({ name }, i) => [name, null, ...byOffer.map((cases) => cases[i]?.how)]);
}

function existingRows({ existing, shortlist }: ServiceResult, units: UnitSystem): Row[] {
  if (!existing) return [];
  const rows: [string, string][] = [
    ['Existing pump', `${pumpName(existing)}: ${configurationOf(existing, units)}`],
    ['Where it runs', describeExisting(existing, units)],
    ['In each case', existing.cases.length > 0 ? runningOf(existing, units) : ''],
    ['Faults', reasonsOf(existing).join(' ') || 'No rule rejects it.'],
    ['To check', messagesOf(cautionsOf(existing))],
    ...existing.retrofits
      .filter(({ kind }) => kind !== 'replacement')
      .map(({ kind, message }): [string, string] => [inWords(kind), message]),
    ['Advice', adviceOn(existing, shortlist, units)],
  ];
  return rows.filter(([, text]) => text).map(([label, text]) => [label, null, text]);
}

function serviceRows(source: LazyDocumentSource, result: ServiceResult, units: UnitSystem): Row[] {
  const service = serviceIn(source, result.tag);
  const [name, ...ofBranch] = BRANCH_FIGURES;
  return [
    ['Plant', null, source.result.plant],
    ...figureRows([...Object.values(DUTY), ...LIQUID_FIGURES, ...PROCESS_FIGURES], [result], units),
    ...figureRows(Object.values(INSTALLATION), service ? [service] : [], units),
    ...result.cases.flatMap((each) =>
      each.fluid ? [[`Liquid in ${each.name}`, null, liquidName(each.fluid, units)]] : [],
    ),
    ...(result.branches ?? []).map((branch) => [
      `Branch ${figureText(name!, branch, units)}`,
      null,
      ofBranch.map((figure) => `${figure.label} ${figureText(figure, branch, units)}`).join('. '),
    ]),
  ];
}

function standingRows({ rankBy, rejected }: ServiceResult, offers: readonly Offer[]): Row[] {
  const isMiss = (offer: Offer): boolean => rejected.includes(offer);
  const ranks = [
    `Rank by ${RANKING_LABELS[rankBy]}`,
    null,
    ...offers.map((o) => (isMiss(o) ? 'Near miss' : o.rank)),
  ];
  if (!offers.some(isMiss)) return [ranks];
  return [
    ranks,
    ['Not suitable, since', null, ...offers.map((offer) => reasonsOf(offer).join(' '))],
    ['Any one of these admits it', null, ...offers.map(remediesOf)],
  ];
}

function offerRows(
  { pumps }: LazyDocumentSource,
  service: ServiceResult,
  offers: readonly Offer[],
  units: UnitSystem,
): Row[] {
  const ratings = offers.map(({ revisionId }) => pumps.get(revisionId)?.data ?? {});
  // A near miss replaces nothing, and comes last, so the others keep their columns.
  const replacements = offers.flatMap(
    (offer) =>
      service.existing?.retrofits.find(
        ({ kind, pumpId }) => kind === 'replacement' && pumpId === offer.pumpId,
      ) ?? [],
  );
  const { saving, savingPct, co2, moneySaved, payback } = RETROFIT;
  return [
    ...standingRows(service, offers),
    ...Object.values(OFFER_GROUPS).flatMap(({ title, figures }) =>
      section(title, figureRows(allLabelledFor(offers, figures), offers, units)),
    ),
    ...section('How each case is run', runningRows(offers, units)),
    ...section(
      'In place of the existing pump',
      figureRows([saving, savingPct, co2, moneySaved, payback], replacements, units),
    ),
    ...section('Ratings', figureRows(allLabelledFor(offers, RATING_FIGURES), ratings, units)),
    ...section('Checks', checkRows(offers)),
  ];
}

function sheetOf(
  source: LazyDocumentSource,
  service: ServiceResult,
  name: string,
  offers: readonly Offer[],
): OutputSheet {
  const units = source.units ?? service.units;
  const { tag, rejected } = service;
  const empty = offers.length === 0 ? service.empty : null;
  const headerOf = (offer: Offer): string =>
    `${pumpName(offer)}${rejected.includes(offer) ? ' (near miss)' : ''}`;
  const notice = outdatedNotice(source);
  return {
    name,
    columns: [
      { header: tag, width: 32 },
      { header: 'Unit', width: 10 },
      ...(empty ? ['No pump'] : offers.map(headerOf)).map((header) => ({
        header,
        width: empty ? 80 : Math.min(Math.max(header.length + 4, 24), 48),
        wrap: true,
      })),
    ],
    rows: [
      ...(notice ? [[notice]] : []),
      ...projectRows(source.plant.project),
      ...(empty
        ? [
            ['Why', null, sayUnratedOnce(empty.message)],
            ...empty.remedies.map((opening) => ['Remedy', null, describeOpening(opening)]),
          ]
        : offerRows(source, service, offers, units)),
      ...section('Existing pump', existingRows(service, units)),
      ...section('Service', serviceRows(source, service, units)),
      ...section(
        'Assumptions',
        [...assumptionsOf(service, units), `${provenanceOf(source.result)}.`].map((sentence) => [sentence]),
      ),
    ],
  };
}

/** The same ranking as a batch's workbook has. None where no service has an existing pump. */
function auditSheets(sources: readonly LazyDocumentSource[]): OutputSheet[] {
  if (!sources.some(({ plant }) => plant.services.some(({ existing }) => existing))) return [];
  const audit = new EnergyAudit();
  let isUs = true;
  for (const { result, units } of sources) {
    for (const service of result.services) {
      audit.note(service);
      isUs &&= (units ?? service.units) === 'us';
    }
  }
  const entries = sources.map(({ result }, index) => ({ index, id: '', status: 'completed', result }));
  return audit.hasPumps ? [audit.sheet(() => entries, isUs ? 'us' : 'si')] : [];
}

/**
 * The shortlisted pumps side by side, on a sheet for each service or for `tag` alone. Without `tag`, an energy audit
 * of any existing pumps comes first. With `pumpIds`, only those pumps are compared, and they may be near misses.
 * Ratings and nozzles are shown for the pumps that `pumps` holds. An unknown tag or pump throws an InputError from the
 * call itself.
 */
export function bidComparisonXlsx(
  sources: LazyDocumentSource | readonly LazyDocumentSource[],
  tag?: string,
  pumpIds?: readonly string[],
): AsyncIterable<Uint8Array> {
  const all = [sources].flat();
  const sheetFor = (source: LazyDocumentSource, service: ServiceResult): OutputSheet =>
    sheetOf(
      source,
      service,
      all.length > 1 ? `${service.tag} ${source.result.plant}` : service.tag,
      pumpIds ? offersChosen(service, pumpIds) : service.shortlist,
    );
  function* everySheet(): Iterable<OutputSheet> {
    yield* auditSheets(all);
    for (const source of all) for (const service of source.result.services) yield sheetFor(source, service);
  }
  if (tag === undefined && pumpIds)
    throw InputError.at('tag', 'is needed, to name the service of the chosen pumps');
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
