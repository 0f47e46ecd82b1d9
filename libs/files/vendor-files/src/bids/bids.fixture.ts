import { DEFAULT_LIMITS } from '@pumpselect/input';
import { describeImport, parseBidOptions, readBid } from '..';
import { file } from '../vendor-files.fixture';

export const POINTS = [
  [0, 58, 0],
  [70, 57, 50],
  [140, 54.5, 72],
  [220, 48, 80],
  [270, 41, 77],
];
export const HEADER = 'Flow (m3/h),Head (m),Efficiency (%)';
export const PUMP = 'Vendor,Alpha\nModel,AX 1\nSpeed,2950 rpm\n';

/** The points, with heads that are lower by `drop`. */
export const points = (drop = 0) => POINTS.map(([flow, head, efficiency]) => [flow, head - drop, efficiency]);
export const curve = (drop = 0) => `${HEADER}\n${points(drop).join('\n')}\n`;
export const grid = (text: string) => text.split('\n').map((line) => line.split(','));

/** `input` is a file, or the text of one. */
export async function bid(input, options = {}) {
  const given = typeof input === 'string' ? file('bid.csv', input) : await input;
  const { report, quotes } = await readBid(given, parseBidOptions(options), { limits: DEFAULT_LIMITS });
  const said = (severity) =>
    report.findings.flatMap((one) => (one.severity === severity ? one.message : [])).join('\n');
  return {
    report,
    quotes,
    errors: said('error'),
    warnings: said('warning'),
    asked: report.questions.map(({ option }) => option),
  };
}

/** Of a bid that must be accepted: each quote as one flat object, with the head at shut-off of each head curve. */
export async function offers(input, options = {}) {
  const { report, quotes } = await bid(input, options);
  if (!report.accepted) throw new Error(describeImport(report));
  return quotes.map(({ tag, pump, terms }) => ({
    tag,
    ...pump,
    ...terms,
    shutOff: pump.curves.flatMap(({ quantity, values }) => (quantity === 'head_m' ? values[0] : [])),
  }));
}
