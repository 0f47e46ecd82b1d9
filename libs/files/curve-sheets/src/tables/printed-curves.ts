// Finds the tables in which a page prints its curves.
import { QUANTITY_OF } from '@pumpselect/curves';
import type { CurveKind, PrintedCurve } from '@pumpselect/tracing';
import type { Text } from '../drawing';
import { modelIn } from '../facts/model-name';
import { diameterIn } from '../facts/values';
import { centreOf, overlapOf } from '../geometry';
import { isNumber, leastBy, mayBeThousands, medianOf, NUMBER, numberOf } from '../text/numbers';
import { phrasesOf, plain } from '../text/phrases';
import { factorOf, type Title, titleOf } from '../text/titles';

type Row = Text[];
type Pair = [flowM3h: number, value: number];

const FEWEST_POINTS = 4;
/** In sizes of the font: the widest gap between two rows of a table. */
const WIDEST_GAP = 6;
const MOST_WORDS = 6000;
const HEAD_CELL = new RegExp(`^(${NUMBER})(m|ft)$`);

const xOf = ({ box }: Text): number => centreOf(box).x;
const isFigure = ({ text }: Text): boolean => isNumber(text) && !mayBeThousands(text);

export function tablesIn(allWords: readonly Text[]): PrintedCurve[] {
  const words = allWords.filter(({ runs }) => runs === 'right').slice(0, MOST_WORDS);
  const rows = rowsOf(words);
  const curves: PrintedCurve[] = [];
  for (let at = 0; at < rows.length; at++) {
    const table = across(rows, at) ?? down(rows, at);
    if (!table) continue;
    curves.push(...table.curves);
    at = table.lastRow;
  }
  return curves;
}

function rowsOf(words: Text[]): Row[] {
  const rows: Row[] = [];
  for (const word of words.toSorted((a, b) => a.box.bottom - b.box.bottom)) {
    const first = rows.at(-1)?.[0];
    if (first && word.box.bottom - first.box.bottom < 0.4 * word.size) rows.at(-1)!.push(word);
    else rows.push([word]);
  }
  return rows.map((row) => row.sort((a, b) => a.box.left - b.box.left));
}

/** In a tight table, cells stand little further apart than words. A unit in brackets ends one too. */
function cellsOf(row: Row): Text[] {
  const cells: Row[] = [];
  const gaps = row.map((word, at) => (at > 0 ? word.box.left - row[at - 1]!.box.right : Infinity));
  const space = Math.min(...gaps.filter((gap, at) => gap > 0.15 * row[at]!.size));
  for (const [at, word] of row.entries()) {
    const isNew =
      gaps[at]! > Math.max(1.4 * space, 0.4 * word.size) ||
      (/[)\]]$/.test(row[at - 1]?.text ?? '') && /^\p{L}/u.test(word.text));
    if (at === 0 || isNew) cells.push([word]);
    else cells.at(-1)!.push(word);
  }
  return cells.flatMap((words) => phrasesOf(words));
}

interface Table {
  curves: PrintedCurve[];
  lastRow: number;
}

const textsOf = (words: Text[]): Text[] => phrasesOf(words.filter(({ text }) => !isNumber(text)));
const isFull = (title: Title | undefined): title is Title & Required<Pick<Title, 'unit' | 'measures'>> =>
  !!title?.measures && !!title.unit;
const isNear = ([upper]: Row, [lower]: Row): boolean =>
  lower!.box.top - upper!.box.bottom < WIDEST_GAP * Math.max(upper!.size, lower!.size);
const follows = (rows: Row[], at: number): boolean => at < rows.length && isNear(rows[at - 1]!, rows[at]!);

/** Flows, or heads, across the top; and a row for each model, impeller or quantity. */
function across(rows: Row[], at: number): Table | undefined {
  const row = rows[at]!;
  const ofHeads = row.filter(({ text }) => HEAD_CELL.test(text));
  const header =
    ofHeads.length >= FEWEST_POINTS ? ofHeads : row.slice(row.findLastIndex((word) => !isFigure(word)) + 1);
  const figures = header.map(({ text }) => numberOf(HEAD_CELL.exec(text)?.[1] ?? text));
  if (
    header.length < FEWEST_POINTS ||
    figures.some((figure, index) => index > 0 && !(figure > figures[index - 1]!))
  )
    return undefined;
  const step = medianOf(header.slice(1).map((cell, index) => xOf(cell) - xOf(header[index]!)));
  const [left, right] = [xOf(header[0]!) - step / 2, xOf(header.at(-1)!) + step / 2];
  const stubOf = (cells: Row): Text[] => cellsOf(cells.filter((word) => xOf(word) < left));
  const captionsOf = (cells: Row = []): Title[] =>
    textsOf(cells.filter((word) => xOf(word) > left && xOf(word) < right)).map(({ text }) => titleOf(text));
  const above = rows
    .slice(0, at)
    .filter((other) => isNear(other, row))
    .toReversed()
    .flatMap((other) => captionsOf(other));
  const own =
    header === ofHeads
      ? titleOf(`H ${HEAD_CELL.exec(header[0]!.text)![2]}`)
      : [titleOf(stubOf(row).at(-1)?.text ?? ''), ...above].find(isFull);
  if (!isFull(own) || (own.measures !== 'flow' && own.measures !== 'head')) return undefined;
  const suits = (title: Title): boolean =>
    isFull(title) && (own.measures === 'flow' ? title.measures !== 'flow' : title.measures === 'flow');
  let caption = above.find(suits);
  const curves: PrintedCurve[] = [];
  let lastRow = at;
  for (let index = at + 1; index < rows.length && isNear(rows[lastRow]!, rows[index]!); index++) {
    const cells = rows[index]!;
    caption = captionsOf(cells).find(suits) ?? caption;
    const stub = stubOf(cells);
    const pairs = header.flatMap((top, column): Pair[] => {
      const cell = leastBy(cells.filter(isFigure), (word) => Math.abs(xOf(word) - xOf(top)), step / 2.5);
      return cell ? [[figures[column]!, numberOf(cell.text)]] : [];
    });
    if (pairs.length < 3) continue;
    const titles = stub.map(({ text }) => titleOf(text));
    // A second header, in another unit.
    if (titles.at(-1)?.measures === own.measures) {
      if (curves.length > 0) break;
      continue;
    }
    const title = titles.find((one) => suits(one) && !/\d\d/.test(one.name)) ?? caption;
    if (!isFull(title)) continue;
    const scaled = pairs.map(([top, value]): Pair => [
      top * factorOf(own.unit),
      value * factorOf(title.unit),
    ]);
    const name = {
      model: stub.map(({ text }) => modelIn(text)).find(Boolean),
      impellerMm: stub
        .map(({ text }) => diameterIn(plain(text).replace(/.*["”].*x.*|^[\d.]+["”]$/, '')))
        .find(Boolean),
    };
    if (title === caption && !name.model && !name.impellerMm) continue;
    const curve =
      own.measures === 'flow'
        ? curveOf(title, scaled)
        : curveOf(
            own,
            scaled.map(([head, flow]) => [flow, head]),
          );
    if (curve) curves.push({ ...curve, ...name });
    lastRow = index;
  }
  return curves.length > 0 ? { curves, lastRow } : undefined;
}

/** A column of flows, and beside it one for each quantity. Their units may stand in a row of their own. */
function down(rows: Row[], at: number): Table | undefined {
  const units = follows(rows, at + 1) && !rows[at + 1]!.some(isFigure) ? cellsOf(rows[at + 1]!) : [];
  const columns = cellsOf(rows[at]!).map((text) => {
    const under = units.find(
      ({ box }) => overlapOf([box.left, box.right], [text.box.left, text.box.right]) > 0,
    );
    return { text, title: titleOf(`${text.text} ${under?.text ?? ''}`), values: new Map<number, number>() };
  });
  const flow = columns.find(({ title }) => isFull(title) && title.measures === 'flow');
  if (!flow || columns.length < 2) return undefined;
  let lastRow = at + (units.length > 0 ? 1 : 0);
  while (follows(rows, lastRow + 1) && rows[lastRow + 1]!.filter(isFigure).length >= 2) {
    lastRow++;
    for (const cell of rows[lastRow]!.filter(isFigure)) {
      const column = leastBy(
        columns,
        ({ text: { box } }) => -overlapOf([box.left, box.right], [cell.box.left, cell.box.right]),
        2 * cell.size,
      );
      column?.values.set(lastRow, numberOf(cell.text));
    }
  }
  const flows = [...flow.values];
  if (
    flows.length < FEWEST_POINTS ||
    flows.some(([, value], index) => index > 0 && value <= flows[index - 1]![1])
  )
    return undefined;
  const curves = columns.flatMap(({ title, values, text }) => {
    if (!isFull(title) || title.measures === 'flow') return [];
    const pairs = flows.flatMap(([row, value]): Pair[] =>
      values.has(row) ? [[value * factorOf(flow.title.unit!), values.get(row)! * factorOf(title.unit)]] : [],
    );
    const curve = curveOf(title, pairs);
    return curve ? { ...curve, impellerMm: diameterIn(plain(text.text)) } : [];
  });
  // Of one quantity in two units, the first is kept.
  const distinct = curves.filter(
    (curve, index) =>
      curves.findIndex(
        (other) => other.quantity === curve.quantity && other.impellerMm === curve.impellerMm,
      ) === index,
  );
  return distinct.length > 0 ? { curves: distinct, lastRow } : undefined;
}

/** Undefined for a motor's figures, and for heads that rise, as those of a list of pumps do. */
function curveOf({ measures, includesMotor }: Title, pairs: Pair[]): PrintedCurve | undefined {
  const points = pairs
    .toSorted((a, b) => a[0] - b[0])
    .map((pair) => pair.map((figure) => Number(figure.toPrecision(6))) as Pair);
  if (includesMotor || points.length < 3 || (measures === 'head' && points.at(-1)![1] >= points[0]![1]))
    return undefined;
  return {
    quantity: QUANTITY_OF[measures as CurveKind],
    flowsM3h: points.map(([flow]) => flow),
    values: points.map(([, value]) => value),
  };
}
