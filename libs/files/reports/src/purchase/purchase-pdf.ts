import { setImmediate } from 'node:timers/promises';
import { COLOURS, TINTS } from '@pumpselect/charts';
import type { UnassignedService } from '@pumpselect/standardisation';
import {
  counted,
  exactMoney,
  type Figure,
  figureDigits,
  figureUnit,
  grouped,
  pumpName,
  serviceName,
} from '@pumpselect/wording';
import { paperFor, titleBlock } from '../pdf/blocks';
import { Pages } from '../pdf/page';
import { type Cell, table, type TableColumn } from '../pdf/table';
import { footerOf } from '../project';
import { LINE } from './figures';
import type { PurchaseLine } from './lines';
import { NO_PRICE, type PurchaseList, purchaseListOf } from './purchase-list';
import type { PurchaseSource } from './source';

/** A row is never split between pages, so a long list of services goes on in further rows. */
const MOST_CHARACTERS_IN_A_CELL = 700;
/** In points. They stay together, so that no signature stands on a page of its own. */
const BASIS_AND_SIGNATURES = 270;

const bold = (text: string): Cell => ({ text, bold: true });
const priceCell = (amount: number | null, currency: string | null, isBold = false): Cell =>
  amount === null
    ? { text: NO_PRICE, colour: COLOURS.warn, bold: isBold }
    : { text: exactMoney(amount, currency), bold: isBold };

function models(pages: Pages, { items, totals }: PurchaseList): void {
  const right = (heading: string, weight: number): TableColumn => ({ heading, weight, align: 'right' });
  pages.heading('Models to buy', 70);
  table(
    pages,
    [
      { heading: 'Item', weight: 0.55 },
      { heading: 'Vendor', weight: 1.7 },
      { heading: 'Model', weight: 2.6 },
      { ...right('Rated speed', 0.85), unit: 'rpm' },
      right('Quantity', 1),
      right('Of them stand-by', 1),
      right('With a drive', 0.8),
      right('Price of one', 1.6),
      right('Amount', 1.8),
    ],
    [
      ...items.map((each) => [
        String(each.item),
        each.vendor,
        pumpName({ ...each, vendor: '' }).trim(),
        grouped(each.speedRpm),
        bold(grouped(each.pumps)),
        grouped(each.standby),
        grouped(each.drives),
        priceCell(each.price, each.currency),
        priceCell(each.amount, each.currency),
      ]),
      ...totals.map(({ label, pumps, amount, currency }) => [
        ...[{ text: '', fill: TINTS.excluded }, '', bold(label), ''],
        ...[bold(grouped(pumps)), '', '', '', priceCell(amount, currency, true)],
      ]),
    ],
  );
}

type LineColumn = [figure: Figure<PurchaseLine>, weight: number, align?: 'right'];

const ORDER_COLUMNS: LineColumn[] = [
  [LINE.arrangement, 2.3],
  [LINE.control, 1.9],
  [LINE.casing, 1.6],
  [LINE.motor, 2.3],
  [LINE.supply, 0.9],
  [LINE.impeller, 1, 'right'],
  [LINE.speed, 0.8, 'right'],
];
const DUTY_COLUMNS: LineColumn[] = [
  [LINE.liquid, 2],
  ...[LINE.flow, LINE.head, LINE.power, LINE.npsha, LINE.npshr, LINE.npshMargin, LINE.worstMargin].map(
    (figure): LineColumn => [figure, 0.9, 'right'],
  ),
  [LINE.efficiency, 1.1, 'right'],
];

/** A row for each service, under its model and its plant. */
function services(pages: Pages, list: PurchaseList, title: string, columns: LineColumn[]): void {
  const { lines, units, hasPlants } = list;
  // A row of a pump list is a plant of its own, named by its tag.
  const groupOf = ({ item, offer, plant, tag }: PurchaseLine): string =>
    `Item ${item}: ${pumpName(offer)}${hasPlants && plant !== tag ? ` · ${plant}` : ''}`;
  pages.heading(title, 100);
  table(
    pages,
    [
      { heading: 'Item', weight: 0.65 },
      { heading: 'Service', weight: 2 },
      ...columns.map(([figure, weight, align]) => ({
        ...{ heading: figure.label, unit: figureUnit(figure, units) },
        ...{ weight, align },
      })),
    ],
    lines.flatMap((line, at): Cell[][] => {
      const row = [
        String(line.item),
        line.tag,
        ...columns.map(([figure]) => figureDigits(figure, line, units)),
      ];
      const text = groupOf(line);
      const isFirst = at === 0 || groupOf(lines[at - 1]!) !== text;
      return isFirst ? [[{ text, bold: true, fill: TINTS.excluded }], row] : [row];
    }),
  );
}

function inCells(names: readonly string[]): string[] {
  const cells: string[] = [];
  for (const name of names) {
    const last = cells.at(-1);
    if (last === undefined || last.length + name.length > MOST_CHARACTERS_IN_A_CELL) cells.push(name);
    else cells[cells.length - 1] = `${last}; ${name}`;
  }
  return cells;
}

function toCheck(pages: Pages, { cautions, lines }: PurchaseList): void {
  if (cautions.length === 0) return;
  pages.heading('To check before ordering', 130);
  const rows = cautions.flatMap(({ message, services: names }) =>
    names.length === lines.length && lines.length > 1
      ? [['All', message]]
      : inCells(names).map((cell) => [cell, message]),
  );
  table(
    pages,
    [
      { heading: 'Services', weight: 2 },
      { heading: 'Caution', weight: 3 },
    ],
    rows,
  );
}

function leftOut(pages: Pages, unassigned: readonly UnassignedService[], hasPlants: boolean): void {
  if (unassigned.length === 0) return;
  pages.heading('Left out', 70);
  table(
    pages,
    [
      { heading: 'Service', weight: 2 },
      { heading: 'Why it has no pump', weight: 3 },
    ],
    unassigned.map((service) => [serviceName(service, hasPlants), service.reason]),
  );
}

function signatures(pages: Pages): void {
  pages.heading('Signatures', 60);
  const columns = ['Prepared by', 'Checked by', 'Approved for purchase'].map((heading) => ({
    heading,
    weight: 1,
  }));
  const rows = ['Name', 'Date', 'Signature'].map((text) => [{ text, colour: COLOURS.muted, size: 10 }, '']);
  table(pages, [{ weight: 0.45 }, ...columns], rows);
}

/** The models to buy, then what to order for each service and the duty that it must meet. */
export async function* purchaseListPdf(source: PurchaseSource): AsyncIterable<Uint8Array> {
  const list = await purchaseListOf(source);
  const { name, items, lines, project, provenance } = list;
  const pages = new Pages(`Purchase list: ${name}`, paperFor(list.units));
  const pumps = items.reduce((sum, item) => sum + item.pumps, 0);
  const scope = `${counted(pumps, 'pump')} of ${counted(items.length, 'model')}, for ${counted(lines.length, 'service')}`;
  titleBlock(pages, 'Purchase list', name, `${scope} · ${provenance}`, project);
  for (const notice of list.notices) pages.notice(notice, COLOURS.warn);
  if (items.length > 0) {
    models(pages, list);
    for (const [title, columns] of [
      ['What to order for each service', ORDER_COLUMNS],
      ['The duty of each service', DUTY_COLUMNS],
    ] as const) {
      services(pages, list, title, columns);
      yield* pages.takeBytes();
      await setImmediate();
    }
  }
  toCheck(pages, list);
  leftOut(pages, source.result.unassigned, list.hasPlants);
  pages.heading('Basis', BASIS_AND_SIGNATURES);
  const basis = list.basis.map(([text, said]) => [{ text, colour: COLOURS.muted }, said]);
  table(pages, [{ weight: 1 }, { weight: 6 }], basis);
  if (items.length > 0) signatures(pages);
  yield* pages.end(footerOf(project, 'Purchase list', provenance, name));
}
