import { type OutputColumn, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import { counted, type Figure, knownFigures, pumpName, serviceName } from '@pumpselect/wording';
import { projectFields } from '../project';
import { cellsOf, columnsOf, prose } from '../sheets/figure-columns';
import { LINE } from './figures';
import type { PurchaseLine } from './lines';
import { NO_PRICE, type PurchaseItem, type PurchaseList, purchaseListOf } from './purchase-list';
import type { PurchaseSource } from './source';

const MOST_SERVICES_NAMED = 20;

const text = (header: string, width = 20): OutputColumn => ({ header, width, wrap: true });
const count = (header: string): OutputColumn => ({ header, format: '#,##0' });
const amount = (header: string): OutputColumn => ({ header, width: 15, format: '#,##0.00' });

function noteOn({ synthetic, price, currency }: PurchaseItem): string {
  return [
    synthetic && 'Synthetic: it cannot be bought.',
    price === null
      ? `${NO_PRICE} in the catalog: ask the vendor.`
      : !currency && 'Its currency is not stated.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** It is the sheet that opens, so it carries the notices too. */
function modelsSheet({ items, totals, notices, hasPlants }: PurchaseList): OutputSheet {
  return {
    name: 'Models to buy',
    columns: [
      ...[count('Item'), text('Vendor'), text('Model', 28), count('Stages'), count('Rated speed (rpm)')],
      ...[count('Quantity'), count('Of them stand-by'), count('With a drive')],
      ...[
        amount('Price of one'),
        amount('Amount'),
        text('Currency', 10),
        text('Note', 44),
        text('Services', 60),
      ],
    ],
    rows: [
      ...items.map((each) => [
        ...[each.item, each.vendor, each.model, each.stages, each.speedRpm, each.pumps, each.standby],
        ...[each.drives, each.price, each.amount, each.currency, noteOn(each)],
        each.lines.length > MOST_SERVICES_NAMED
          ? `${counted(each.lines.length, 'service')}: see the sheet “Services”.`
          : each.lines.map((line) => serviceName(line, hasPlants)).join('; '),
      ]),
      [],
      ...totals.map((total) => [
        ...[null, null, total.label, null, null, total.pumps, null, null, null, total.amount, total.currency],
        total.amount === null ? `${NO_PRICE} is known.` : null,
      ]),
      [],
      ...notices.map((notice) => [notice]),
    ],
  };
}

function servicesSheet({ lines, units }: PurchaseList): OutputSheet {
  // A NEMA motor is ordered by its horsepower, whatever the units of the list.
  const figures: Figure<PurchaseLine>[] = Object.values(LINE).filter(
    (figure) =>
      figure !== LINE.item && (figure !== LINE.motorHp || knownFigures([LINE.motorHp], lines).length > 0),
  );
  return {
    name: 'Services',
    columns: [
      ...[text('Plant', 24), text('Service', 14), count('Item'), text('Pump', 36)],
      ...columnsOf(figures, units).map((column) => (column.format ? column : { ...column, width: 24 })),
      prose('To check'),
    ],
    rows: lines.map((line) => [
      ...[line.plant, line.tag, line.item, pumpName(line.offer)],
      ...cellsOf(figures, line, units),
      line.cautions.join(' '),
    ]),
  };
}

/** A row for each model, a row for each service, the services that are left out, and what it all rests on. */
export async function* purchaseListXlsx(source: PurchaseSource): AsyncIterable<Uint8Array> {
  const list = await purchaseListOf(source);
  const { unassigned } = source.result;
  const leftOut: OutputSheet = {
    name: 'Left out',
    columns: [text('Plant', 24), text('Service', 14), text('Why it has no pump', 100)],
    rows: unassigned.map(({ plant, tag, reason }) => [plant, tag, reason]),
  };
  const basis: OutputSheet = {
    name: 'Basis',
    columns: [text('Purchase list'), text(list.name, 120)],
    rows: [
      ...list.notices.map((notice) => ['Notice', notice]),
      ...projectFields(list.project),
      ...list.basis,
    ],
  };
  yield* writeWorkbook([
    modelsSheet(list),
    servicesSheet(list),
    ...(unassigned.length > 0 ? [leftOut] : []),
    basis,
  ]);
}
