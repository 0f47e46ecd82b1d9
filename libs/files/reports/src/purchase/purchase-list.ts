import { isDeepStrictEqual } from 'node:util';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { ENGINE_VERSION, type Project } from '@pumpselect/selection';
import type { StandardModel } from '@pumpselect/standardisation';
import {
  counted,
  describeOutcome,
  describeRequest,
  grouped,
  money,
  serviceName,
  SYNTHETIC_NOTICE,
} from '@pumpselect/wording';
import { momentOf } from '../bids/source';
import { provenanceOf } from '../provenance';
import { linesOf, type PurchaseLine } from './lines';
import type { PurchaseSource } from './source';

/** One model, over all its services. Its prices are the vendor's own, in the vendor's currency. */
export interface PurchaseItem extends StandardModel {
  item: number;
  lines: PurchaseLine[];
  standby: number;
  /** How many of its pumps need a variable-speed drive. */
  drives: number;
  price: number | null;
  amount: number | null;
  currency: string | null;
}

export interface PurchaseTotal {
  label: string;
  pumps: number;
  /** Null for the pumps that have no price. */
  amount: number | null;
  currency: string | null;
}

/** All that the PDF and the workbook say. */
export interface PurchaseList {
  name: string;
  units: UnitSystem;
  /** Where all its plants state the same. */
  project?: Project;
  provenance: string;
  /** What must be seen before ordering. */
  notices: string[];
  items: PurchaseItem[];
  totals: PurchaseTotal[];
  /** By item, and then in the order of the services. */
  lines: PurchaseLine[];
  hasPlants: boolean;
  /** Each message once, with the services that it is about. */
  cautions: { message: string; services: string[] }[];
  /** What was asked, and what the figures rest on. */
  basis: [label: string, text: string][];
}

export const NO_PRICE = 'No price';

const sumOf = <T>(all: readonly T[], of: (each: T) => number): number =>
  all.reduce((sum, each) => sum + of(each), 0);
/** Rids a sum of its floating-point error. Some currencies have three decimals. */
const exact = (amount: number): number => Math.round(1000 * amount) / 1000;

function itemOf(model: StandardModel, item: number, lines: PurchaseLine[]): PurchaseItem {
  const offers = lines.map(({ offer }) => offer);
  const { listPrice, listCurrency } = offers[0]!.cost;
  const price = listPrice || null;
  return {
    ...{ ...model, item, lines, price },
    standby: sumOf(offers, ({ standby }) => standby),
    drives: sumOf(offers, (each) =>
      each.control === 'speed' ? each.parallel * each.series + each.standby : 0,
    ),
    amount: price && exact(price * model.pumps),
    currency: price ? listCurrency : null,
  };
}

/** Currencies are never added together, and a sum that leaves out pumps is never called the total. */
function totalsOf(items: readonly PurchaseItem[]): PurchaseTotal[] {
  const priced = items.filter(({ amount }) => amount !== null);
  const currencies = [...new Set(priced.map(({ currency }) => currency))];
  const unpriced = sumOf(items, ({ amount, pumps }) => (amount === null ? pumps : 0));
  const isWhole = currencies.length + Math.sign(unpriced) === 1;
  const totals = currencies.map((currency): PurchaseTotal => {
    const own = priced.filter((item) => item.currency === currency);
    return {
      label: isWhole ? 'Total' : `Priced in ${currency ?? 'no stated currency'}`,
      pumps: sumOf(own, ({ pumps }) => pumps),
      amount: exact(sumOf(own, ({ amount }) => amount!)),
      currency,
    };
  });
  const label = isWhole ? 'Total' : 'With no price';
  return unpriced > 0 ? [...totals, { label, pumps: unpriced, amount: null, currency: null }] : totals;
}

function cautionsIn(lines: readonly PurchaseLine[], hasPlants: boolean): PurchaseList['cautions'] {
  const services = new Map<string, string[]>();
  for (const line of lines) {
    for (const message of line.cautions) {
      if (!services.has(message)) services.set(message, []);
      services.get(message)!.push(serviceName(line, hasPlants));
    }
  }
  return Array.from(services, ([message, names]) => ({ message, services: names }));
}

function noticesOf({ result, outdated }: PurchaseSource, lines: readonly PurchaseLine[]): string[] {
  const { models, unassigned } = result;
  const unconfirmed = lines.filter(({ solved }) => !solved).length;
  return [
    outdated && `Out of date: run it and standardise it again before you buy. ${outdated.join(' ')}`,
    models.some(({ synthetic }) => synthetic) && SYNTHETIC_NOTICE,
    models.length === 0 && `There is nothing to buy. ${describeOutcome(result)}`,
    models.length > 0 &&
      unassigned.length > 0 &&
      `This list has no pump for ${counted(unassigned.length, 'service')}: see “Left out”.`,
    unconfirmed > 0 && `The pump is not confirmed for ${counted(unconfirmed, 'service')}: see “To check”.`,
  ].filter((notice) => typeof notice === 'string');
}

function basisOf({ result, stored }: PurchaseSource, provenance: string): PurchaseList['basis'] {
  const { request, totals, baseline, engineVersion } = result;
  const rows: [string, string | false | null][] = [
    ['Asked', describeRequest(request)],
    ['Found', describeOutcome(result)],
    [
      'Energy',
      totals &&
        baseline &&
        `${grouped(totals.energyKwhPerYear)} kWh a year, against ${grouped(baseline.energyKwhPerYear)} with the most efficient pump for each service.`,
    ],
    [
      'Life-cycle cost',
      totals &&
        (totals.cost === null
          ? 'Not known: it needs a price for every pump, in one currency.'
          : money(totals.cost, totals.currency)),
    ],
    [
      'Prices',
      totals &&
        "They are the catalog's, for one pump in its vendor's currency, and are not quotations. Nothing is added for drives, trimming or installation.",
    ],
    [
      'Figures',
      totals &&
        'Speed, power and NPSH are at the duty, and the margin is NPSHa less NPSHr. Net efficiency is over all the cases by their hours. What is left blank, or has a dash, is not known. The figures are worked out from published curves. Have the vendor confirm them before ordering.' +
          (engineVersion === ENGINE_VERSION
            ? ''
            : ` Duties, motors and NPSH are worked out by engine ${ENGINE_VERSION}.`),
    ],
    [
      'Made from',
      `${provenance}.${stored ? ` Standardisation ${stored.id}, of ${momentOf(stored.createdAt)}.` : ''}`,
    ],
  ];
  return rows.filter((row): row is [string, string] => typeof row[1] === 'string');
}

export async function purchaseListOf(source: PurchaseSource): Promise<PurchaseList> {
  const { name, result, plants, catalogVersion } = source;
  const { assignment } = result;
  const isUs = assignment.length > 0 && assignment.every(({ offer }) => offer.units === 'us');
  const units = source.units ?? (isUs ? 'us' : 'si');
  const lines = (await linesOf(source, units)).sort((a, b) => a.item - b.item);
  const items = result.models.map((model, at) =>
    itemOf(
      model,
      at + 1,
      lines.filter(({ item }) => item === at + 1),
    ),
  );
  const hasPlants = new Set([...lines, ...result.unassigned].map(({ plant }) => plant)).size > 1;
  const project = plants[0]?.project;
  const provenance = provenanceOf({ catalogVersion, engineVersion: result.engineVersion ?? '1.0.0' });
  return {
    ...{ name, units, provenance, items, lines, hasPlants },
    project: plants.every((plant) => isDeepStrictEqual(plant.project, project)) ? project : undefined,
    notices: noticesOf(source, lines),
    totals: totalsOf(items),
    cautions: cautionsIn(lines, hasPlants),
    basis: basisOf(source, provenance),
  };
}
