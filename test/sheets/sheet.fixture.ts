// Small sheets that are drawn by hand, each to show one thing. The curves are those of `PUMP`.
import { Pchip } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { prepareImport } from '@pumpselect/vendor-files';
import PDFDocument from 'pdfkit';

const head = (flow: number) => 54 - 0.0022 * flow ** 2;
const efficiency = (flow: number) => 72 * (flow / 70) * (2 - flow / 70);
/** A 200 mm impeller at 2,900 rpm, in m³/h, m, % and kW. */
export const PUMP = {
  head,
  efficiency,
  power: (flow: number) => (998.2 * 9.80665 * flow * head(flow)) / (36_000 * efficiency(flow)),
  npshr: (flow: number) => 1.5 + 0.0004 * flow ** 2,
};

export const HEAD_AXIS = { title: 'H [m]', ticks: [0, 20, 40, 60] };
export const NPSH_AXIS = { title: 'NPSH [m]', ticks: [0, 2, 4, 6, 8] };
export const POWER_AXIS = { title: 'P [kW]', ticks: [0, 5, 10, 15, 20] };
const FLOW_AXIS = { title: 'Q [m³/h]', ticks: [0, 20, 40, 60, 80, 100] };

export function say(pdf, text: string, x: number, y: number, size = 8) {
  pdf.fontSize(size).fillColor('black').text(text, x, y, { lineBreak: false, baseline: 'middle' });
}

/** Lines of text, one under another. A pair is a label and its value. */
export function list(pdf, lines, x = 60, y = 30) {
  lines.forEach((line, row) =>
    [line].flat().forEach((text, at) => say(pdf, text, x + 130 * at, y + 12 * row)),
  );
}

export function table(pdf, rows, x = 60, y = 620) {
  rows.forEach((cells, row) =>
    cells.forEach((cell, at) => say(pdf, String(cell), x + 65 * at, y + 14 * row)),
  );
}

/** A tick is a number, or a number with the text of its label. A curve is a function of flow, or has `of`. */
export function plot(
  pdf,
  {
    x = 80,
    y = 110,
    width = 420,
    height = 180,
    flow = FLOW_AXIS,
    axis = HEAD_AXIS,
    curves = [PUMP.head],
  } = {},
) {
  const scaleOf = ({ ticks }, from: number, length: number) => {
    const [first, last] = [ticks[0], ticks.at(-1)].map((tick) => [tick].flat()[0]);
    return (value: number) => from + ((value - first) / (last - first)) * length;
  };
  const [across, up] = [scaleOf(flow, x, width), scaleOf(axis, y + height, -height)];
  pdf.lineWidth(0.3).strokeColor('#888888');
  for (const [value, text = String(value)] of flow.ticks.map((tick) => [tick].flat())) {
    pdf
      .moveTo(across(value), y)
      .lineTo(across(value), y + height + 3)
      .stroke();
    say(pdf, text, across(value) - pdf.fontSize(8).widthOfString(text) / 2, y + height + 10);
  }
  for (const [value, text = String(value)] of axis.ticks.map((tick) => [tick].flat())) {
    pdf
      .moveTo(x - 3, up(value))
      .lineTo(x + width, up(value))
      .stroke();
    say(pdf, text, x - 6 - pdf.fontSize(8).widthOfString(text), up(value));
  }
  say(pdf, flow.title, x + width / 2 - 20, y + height + 22);
  say(pdf, axis.title, x - 30, y - 12);
  for (const curve of curves) {
    const { of = curve, from = 10, to = 90, label } = curve;
    pdf
      .lineWidth(1.2)
      .strokeColor('black')
      .moveTo(across(from), up(of(from)));
    for (let step = 1; step <= 40; step++)
      pdf.lineTo(across(from + ((to - from) * step) / 40), up(of(from + ((to - from) * step) / 40)));
    pdf.stroke();
    if (label) say(pdf, label, across(to) + 4, up(of(to)));
  }
}

/** Each argument draws a page. */
export async function pdfOf(pages, options = {}) {
  const pdf = new PDFDocument({
    size: 'A4',
    autoFirstPage: false,
    compress: false,
    info: { CreationDate: new Date(0) },
    ...options,
  });
  for (const draw of [pages].flat()) draw(pdf.addPage());
  pdf.end();
  return { name: 'sheet.pdf', bytes: Buffer.concat(await pdf.toArray()) };
}

/** A page with head and NPSHr. */
export const plainPage =
  (lines = ['Model: NX 65-200', 'Speed: 2900 rpm', 'Impeller: 200 mm']) =>
  (pdf) => {
    list(pdf, lines);
    plot(pdf);
    plot(pdf, { y: 350, height: 90, axis: NPSH_AXIS, curves: [PUMP.npshr] });
  };

export async function read(files, options = {}, context = {}) {
  const { report, revisions } = await prepareImport(
    [await files].flat(),
    { vendor: 'Alder', ...options },
    { limits: DEFAULT_LIMITS, ...context },
  );
  const [pump] = report.pumps;
  const at = (quantity: string, flow: number, of = pump) => {
    const { flowsM3h, values } = of.curves.find((curve) => curve.quantity === quantity);
    return new Pchip(flowsM3h, values).nearest(flow);
  };
  return { report, revisions, pump, at, messages: report.findings.map(({ message }) => message).join('\n') };
}
