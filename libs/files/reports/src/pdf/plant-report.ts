import { COLOURS, costChart, pumpChart } from '@pumpselect/charts';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { type Offer, offersIn, type ServiceResult } from '@pumpselect/selection';
import {
  allLabelledFor,
  arrangementOf,
  cautionsOf,
  configurationOf,
  counted,
  describeExisting,
  describeRunning,
  describeOpening,
  DUTY,
  type Figure,
  figureText,
  isSet,
  knownFigures,
  liquidName,
  marginFigureFor,
  OFFER,
  ofFirstChoice,
  pumpName,
  RANKING_LABELS,
  reasonsOf,
  sayUnratedOnce,
  SYNTHETIC_NOTICE,
  whyNotJudged,
} from '@pumpselect/wording';
import { setImmediate } from 'node:timers/promises';
import { assumptionsOf } from '../assumptions';
import { footerOf } from '../project';
import { provenanceOf } from '../provenance';
import { describeAsBuilt, messagesOf, remediesOf } from '../remarks';
import { EXISTING_PUMP, type LazyDocumentSource, serviceIn, subjectIn } from '../source';
import { bullets, dutyLists, paperFor, statedList, titleBlock, warnIfOutdated } from './blocks';
import { retrofitTable } from './existing';
import { Pages } from './page';
import { demandTables, runningTable } from './running';
import { type Cell, figureLists, figureTable, table } from './table';

const NEAR_MISSES_SHOWN = 5;

function summaryFigures(services: readonly ServiceResult[]): Figure<ServiceResult>[] {
  const firsts = services.flatMap(({ shortlist }) => shortlist.slice(0, 1));
  return [
    { label: 'Service', of: ({ tag }) => tag },
    { label: 'First choice', of: ({ shortlist: [first] }) => (first ? pumpName(first) : 'No pump') },
    DUTY.flow,
    DUTY.head,
    ...allLabelledFor(firsts, [OFFER.efficiency, OFFER.power, marginFigureFor(firsts), OFFER.energy]).map(
      ofFirstChoice,
    ),
  ];
}

const SHORTLIST_FIGURES: Figure<Offer>[] = [
  { label: '#', of: ({ rank }) => rank },
  {
    label: 'Pump',
    of: (offer) => {
      const { parallel, running = parallel } = offer;
      const fewer = running < parallel ? `, ${running} running at the duty` : '';
      return isSet(offer) ? `${pumpName(offer)}: ${arrangementOf(offer)}${fewer}` : pumpName(offer);
    },
  },
  { label: 'Control', of: ({ control }) => control },
  OFFER.speed,
  OFFER.impeller,
  OFFER.efficiency,
  OFFER.power,
  OFFER.npshr,
  OFFER.npshMargin,
  OFFER.worstNpshMargin,
];

/** What the summary shows of a plant. */
interface Overview {
  /** Each is cut down to its first choice, so that a large result is never held whole. */
  services: ServiceResult[];
  listsSynthetic: boolean;
}

async function overviewOf({ result }: LazyDocumentSource): Promise<Overview> {
  const overview: Overview = { services: [], listsSynthetic: false };
  for (const service of result.services) {
    const { shortlist } = service;
    overview.listsSynthetic ||= offersIn(service).some(({ synthetic }) => synthetic);
    overview.services.push({
      ...service,
      shortlist: shortlist.slice(0, 1),
      rejected: [],
      pipes: [],
      existing: undefined,
    });
    await setImmediate();
  }
  return overview;
}

/** What an engineer asks of each first choice before signing the summary. */
function particulars(pages: Pages, services: readonly ServiceResult[], units: UnitSystem | undefined): void {
  const rows = services.flatMap(({ tag, shortlist: [first], ...service }): Cell[][] => {
    if (!first) return [];
    const [motor, casing] = [OFFER.motor, OFFER.material].map((figure) =>
      figure.of(first) ? figureText(figure, first, units ?? service.units) : 'not known',
    );
    const cautions = messagesOf(cautionsOf(first));
    return [[tag, motor!, casing!, cautions ? { text: cautions, colour: COLOURS.warn } : 'None']];
  });
  if (rows.length === 0) return;
  pages.heading('Motors, materials and warnings of the first choices', 60);
  table(
    pages,
    [
      { heading: 'Service', weight: 1.3 },
      { heading: 'Motor of one pump', weight: 2.1 },
      { heading: 'Casing', weight: 1.5 },
      { heading: 'Warnings', weight: 6 },
    ],
    rows,
  );
}

function summary(pages: Pages, source: LazyDocumentSource, { services, listsSynthetic }: Overview): void {
  const { result, units } = source;
  const served = services.filter(({ shortlist }) => shortlist.length > 0);
  titleBlock(
    pages,
    'Pump selection report',
    result.plant,
    `${served.length} of ${counted(services.length, 'service')} with a suitable pump · ${provenanceOf(result)}`,
    source.plant.project,
  );
  if (listsSynthetic) pages.notice(SYNTHETIC_NOTICE, COLOURS.warn);
  warnIfOutdated(pages, source);
  for (const system of ['si', 'us'] as const) {
    const own = services.filter((service) => (units ?? service.units) === system);
    if (own.length === 0) continue;
    pages.heading(
      own.length === services.length ? 'Summary' : `Summary: services in ${system.toUpperCase()} units`,
      60,
    );
    figureTable(pages, summaryFigures(own), own, system, [1.3, 3.6]);
  }
  particulars(pages, services, units);
}

function nearMisses(pages: Pages, { rejected, efficiencyGivenUp }: ServiceResult): void {
  if (rejected.length === 0) return;
  const some =
    rejected.length > NEAR_MISSES_SHOWN ? `: the first ${NEAR_MISSES_SHOWN} of ${rejected.length}` : '';
  pages.heading(`Near misses${some}`, 70);
  if (efficiencyGivenUp) pages.paragraph(efficiencyGivenUp.message);
  table(
    pages,
    [
      { heading: 'Pump', weight: 1 },
      { heading: 'Why not', weight: 1.8 },
      { heading: 'Any one of these admits it', weight: 1.8 },
    ],
    rejected
      .slice(0, NEAR_MISSES_SHOWN)
      .map((offer) => [
        pumpName(offer),
        reasonsOf(offer).join(' '),
        remediesOf(offer) || 'No single change does.',
      ]),
  );
}

function howItRuns(pages: Pages, offer: Offer, units: UnitSystem): void {
  const title = 'How the first choice runs';
  const atDuty = describeRunning(offer, offer.parallel, units);
  if (!atDuty) return;
  if (offer.cases.length > 0) runningTable(pages, title, offer, units);
  else {
    pages.heading(title, 24);
    pages.paragraph(`At the duty: ${atDuty}.`);
  }
  const asBuilt = describeAsBuilt(offer, units);
  if (asBuilt) pages.paragraph(asBuilt);
}

function existingPump(
  pages: Pages,
  source: LazyDocumentSource,
  service: ServiceResult,
  units: UnitSystem,
): void {
  const { existing } = service;
  if (!existing) return;
  const subject = subjectIn(source, service, EXISTING_PUMP);
  const faults = reasonsOf(existing);
  pages.heading(`Existing pump: ${pumpName(existing)}`, 60);
  pages.paragraph(
    `${configurationOf(existing, units)}. ${describeExisting(existing, units)}${faults.length > 0 ? '' : ' No rule rejects it.'}`,
  );
  bullets(pages, 'What is wrong with it', faults);
  bullets(
    pages,
    'To check on it',
    cautionsOf(existing).map(({ message }) => message),
  );
  runningTable(pages, 'How it runs', existing, units);
  retrofitTable(pages, existing, service.shortlist, units);
  pages.chart('Curves of the existing pump', (width) => pumpChart(subject, { width, units }));
}

function choices(pages: Pages, source: LazyDocumentSource, service: ServiceResult, units: UnitSystem): void {
  const { shortlist, rankBy, economics } = service;
  const subject = subjectIn(source, service);
  pages.heading(`Shortlist, by ${RANKING_LABELS[rankBy]}`, 70);
  const figures = allLabelledFor(shortlist, knownFigures(SHORTLIST_FIGURES, shortlist));
  figureTable(pages, figures, shortlist, units, [0.45, 3.6, 1.1]);
  nearMisses(pages, service);
  pages.chart(`First choice: ${pumpName(subject.offer)}`, (width) => pumpChart(subject, { width, units }));
  howItRuns(pages, subject.offer, units);
  bullets(
    pages,
    'To check on the first choice',
    cautionsOf(subject.offer).map(({ message }) => message),
  );
  pages.chart('Life-cycle cost', (width) => costChart(shortlist, economics.years, width));
}

function serviceSection(pages: Pages, source: LazyDocumentSource, service: ServiceResult): void {
  const units = source.units ?? service.units;
  const { empty } = service;
  titleBlock(pages, 'Service', service.tag, `${source.result.plant} · ${liquidName(service.fluid, units)}`);
  if (empty) pages.notice(sayUnratedOnce(empty.message), COLOURS.fail);
  const unjudged = whyNotJudged(service);
  if (unjudged) pages.notice(unjudged, COLOURS.warn);
  const stated = serviceIn(source, service.tag);
  figureLists(pages, [...dutyLists(service, stated, units), statedList(service, stated, units)]);
  demandTables(pages, service, units);
  existingPump(pages, source, service, units);
  if (empty) {
    bullets(pages, 'What would open the shortlist', empty.remedies.map(describeOpening));
    nearMisses(pages, service);
  } else choices(pages, source, service, units);
  bullets(pages, 'Assumptions', assumptionsOf(service, units));
}

/** For each plant a summary, and then for each service its shortlist, curves, near misses and assumptions. */
export async function* plantReportPdf(
  sources: LazyDocumentSource | readonly LazyDocumentSource[],
): AsyncIterable<Uint8Array> {
  const all = [sources].flat();
  const [first] = all;
  const title = all.length === 1 && first ? first.result.plant : counted(all.length, 'plant');
  const [firstService] = first?.result.services ?? [];
  const pages = new Pages(`Pump selection: ${title}`, paperFor(first?.units ?? firstService?.units ?? 'si'));
  for (const source of all) {
    if (source !== first) pages.turn();
    const overview = await overviewOf(source);
    summary(pages, source, overview);
    for (const service of source.result.services) {
      if (overview.services.length > 1) pages.turn();
      else pages.y += 18;
      serviceSection(pages, source, service);
      yield* pages.takeBytes();
      // A large plant takes seconds, in which its thread must still see a request to stop.
      await setImmediate();
    }
  }
  const project = all.length === 1 ? first?.plant.project : undefined;
  yield* pages.end(first ? footerOf(project, provenanceOf(first.result), title) : title);
}
