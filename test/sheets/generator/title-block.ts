import type { Box, Pen } from './drawing';
import type { Fact } from './facts';
import type { Family } from './family';
import { Crowded, Page } from './page';
import type { Style } from './style';

const MARGIN = 32;
const RULE: Pen = { colour: '#000000', width: 0.6 };

/** Draws all that stands around the chart, and gives the area that is left. */
export function drawTitleBlock(page: Page, family: Family, facts: Fact[], pageNumber: number): Box {
  const { style } = page;
  const width = page.width - 2 * MARGIN;
  const foot = page.height - MARGIN;
  if (style.pageBorder)
    page.box({ x: 22, y: 22, width: page.width - 44, height: page.height - 44 }, { pen: RULE });
  page.text(style.vendor.toUpperCase(), [MARGIN + width, 42], {
    size: 13,
    bold: true,
    align: 1,
    colour: style.houseColour,
  });
  page.text(page.word('water'), [MARGIN, foot], { size: style.fontSize - 1 });
  page.text(String(pageNumber), [MARGIN + width, foot], { align: 1 });
  if (style.titleBlock !== 'heading') page.text(page.word('curves'), [MARGIN, 42], { size: 11 });

  const draw = { cells: drawCells, lines: drawLines, heading: drawHeading }[style.titleBlock];
  let y = draw(page, facts, 56, width) + 6;
  if (style.stageTable) y = drawStageTable(page, family, y) + 6;
  return { x: MARGIN, y, width, height: foot - 12 - y };
}

function drawCells(page: Page, facts: Fact[], top: number, width: number): number {
  const { fontSize } = page.style;
  const columns = Math.ceil(facts.length / Math.ceil(facts.length / (page.style.landscape ? 6 : 4)));
  const cell = { width: width / columns, height: 2 * fontSize + 13 };
  for (const [at, { word, value }] of facts.entries()) {
    const [x, y] = [MARGIN + (at % columns) * cell.width, top + Math.floor(at / columns) * cell.height];
    const options = { align: 0.5, bold: true, size: fontSize + (word === 'duty' ? -1 : 1) };
    if (page.widthOf(value, options) > cell.width - 4) throw new Crowded(`no room in a cell for "${value}"`);
    page.box({ x, y, ...cell }, { pen: RULE });
    page.text(page.word(word), [x + cell.width / 2, y + 3 + fontSize / 2], {
      align: 0.5,
      size: fontSize - 1,
    });
    page.text(value, [x + cell.width / 2, y + 8 + 1.5 * fontSize], options);
  }
  return top + Math.ceil(facts.length / columns) * cell.height;
}

function drawLines(page: Page, facts: Fact[], top: number, width: number): number {
  const columns = page.style.landscape ? 3 : 2;
  const [rows, row] = [Math.ceil(facts.length / columns), page.style.fontSize + 4];
  const tab = Math.max(...facts.map(({ word }) => page.widthOf(page.word(word)))) + 14;
  for (const [at, { word, value }] of facts.entries()) {
    const [x, y] = [MARGIN + (Math.floor(at / rows) * width) / columns, top + ((at % rows) + 0.5) * row];
    if (page.style.pageBorder || page.style.landscape) page.text(`${page.word(word)}: ${value}`, [x, y]);
    else {
      page.text(`${page.word(word)}:`, [x, y]);
      page.text(value, [x + tab, y], { bold: at === 0 });
    }
  }
  return top + rows * row;
}

/** The name stands alone in large letters, and the rest runs on below it. */
function drawHeading(page: Page, [name, ...facts]: Fact[], top: number, width: number): number {
  const { fontSize, houseColour } = page.style;
  page.text(name!.value, [MARGIN, 42], { size: 17, bold: true });
  page.line(
    [
      [MARGIN, top - 2],
      [MARGIN + width, top - 2],
    ],
    { colour: houseColour, width: 1.5 },
  );
  let [x, y] = [MARGIN, top + fontSize];
  for (const { word, value } of facts) {
    const isPlain = word === 'speed' || word === 'frequency';
    const text = isPlain ? value : `${page.word(word)} ${value}`;
    if (x + page.widthOf(text) > MARGIN + width) [x, y] = [MARGIN, y + fontSize + 4];
    page.text(text, [x, y]);
    x += page.widthOf(text) + 3 * fontSize;
  }
  return y + fontSize / 2;
}

function drawStageTable(page: Page, { members }: Family, top: number): number {
  const rising = members.toReversed();
  const rows = [
    [page.word('model'), ...rising.map(({ model }) => model)],
    [page.word('stages'), ...rising.map(({ stages }) => String(stages))],
  ];
  const width = Math.max(...rows.flat().map((text) => page.widthOf(text))) + 12;
  const height = page.style.fontSize + 6;
  for (const [row, texts] of rows.entries()) {
    for (const [column, text] of texts.entries()) {
      const [x, y] = [MARGIN + column * width, top + row * height];
      page.box({ x, y, width, height }, { pen: RULE });
      page.text(text, [x + width / 2, y + height / 2], { align: 0.5 });
    }
  }
  return top + 2 * height;
}

export function coverOf(style: Style): Page {
  const page = new Page(style);
  const { vendor, series, houseColour } = style;
  page.box({ x: 0, y: 150, width: page.width, height: 110 }, { fill: houseColour });
  page.text(vendor.toUpperCase(), [60, 205], { size: 34, bold: true, colour: '#ffffff' });
  page.text(`${page.word('pumps')} ${series}`, [60, 300], { size: 20 });
  page.text(page.word('curves'), [60, 332], { size: 14 });
  return page;
}
