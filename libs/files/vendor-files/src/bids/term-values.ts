// Reads the value of one term, from a file or as it is typed.
import { attributeOf, type AttributeField, readMaterial, TEST_GRADES } from '@pumpselect/curves';
import { type Cell, plainWords, readNumber } from '@pumpselect/tables';
import type { TableOptions } from '../options/import-options';
import { quoted } from '../report/wording';
import { RANGE_OF, unitShownBy } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { convert, type Dimension, rounded, unitNames, unitOf } from '../vocabulary/units';
import { readLastDay } from './dates';
import { readCurrency, readPrice } from './money';
import { type Figures, type Statement, TermFault, type TermName } from './terms';

type Written = Pick<Statement, 'cell' | 'unit'>;
type Range = readonly [lowest: number, highest: number];
type Reader = (written: Written, options: TableOptions) => Figures;

const LONGEST_TEXT = 200;
const FIGURE = /^[Øø⌀]? ?([-+−]?\d(?:[\d.,'’ ]*\d)?(?:[eE][-+]?\d+)?)\s*(.*)$/;
/** After a figure and its unit: `45 kW, IE3` and `4.9 m at rated flow`. */
const REMARK = /\s*(?:[,;@]|\s[(/]|\s(?:at|IE\d)).*$/;
const WEEKS_IN: [unit: RegExp, weeks: number][] = [
  [/^(?:working|business|work) days?\b|^(?:arbeits|werk)tage/, 1 / 5],
  [/^(?:calendar )?(?:days?|d|tage?n?|giorni|dias|jours)\b/, 1 / 7],
  [/^(?:working |calendar )?(?:weeks?|wks?|w|wochen?|settimane|semanas?|semaines?)\b/, 1],
  [/^(?:months?|monate?n?|mesi|meses|mois)\b/, 52 / 12],
];

function textOf({ cell }: Written): string {
  const text = String(cell)
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();
  if (text.length <= LONGEST_TEXT) return text;
  throw new TermFault(`${quoted(cell)} has more than ${LONGEST_TEXT} characters; shorten it`);
}

function numberOf(cell: Cell, whole: Cell, { decimalMark }: TableOptions): number {
  const reading = readNumber(cell, decimalMark);
  if (reading.kind === 'number') return reading.value;
  if (reading.kind === 'ambiguous')
    throw new TermFault(
      `${reading.message}; write it with no thousands mark, or with a fourth decimal`,
      'decimal-mark',
    );
  throw new TermFault(`${quoted(whole)} is not a number; correct it, or leave it empty`);
}

function within(value: number, [lowest, highest]: Range, cell: Cell, unit: string): number {
  if (value >= lowest && value <= highest) return value;
  throw new TermFault(
    `${quoted(cell)}, read as ${value} ${unit}, is not between ${lowest} and ${highest}; correct it or its unit`,
  );
}

/** `otherwise` gives the unit of a number that states none. */
function measure(
  field: keyof Figures,
  dimension: Dimension,
  range: Range,
  otherwise?: (options: TableOptions, value: number) => string | undefined,
): Reader {
  return (written, options) => {
    const { cell } = written;
    const names = unitNames(dimension);
    const text = textOf(written);
    if (!/\d/.test(text))
      throw new TermFault(`${quoted(cell)} is no figure; write one in ${names[0]}`, 'left-out');
    const [, digits = text, after = ''] = FIGURE.exec(text) ?? [];
    const value = numberOf(typeof cell === 'number' ? cell : digits, cell, options);
    const stated = after.replace(REMARK, '') || (written.unit ?? otherwise?.(options, value));
    // A unit's spelling ignores signs, which would let `48 - m` or `48 > m` pass.
    const unit = stated && /^[\p{L}%°º"″]/u.test(stated) ? unitOf(dimension, stated) : undefined;
    if (unit) return { [field]: within(convert(value, unit), range, cell, names[0]!) };
    const problem = stated ? `is not one figure in a known unit` : 'has no unit';
    throw new TermFault(
      `${quoted(cell)}${written.unit ? ` in ${quoted(written.unit)}` : ''} ${problem}; write it in one of ${names.join(', ')}`,
    );
  };
}

function attribute(field: AttributeField): Reader {
  const described = attributeOf(field);
  if (described.is !== 'number' || !described.dimension) throw new Error(`${field} is no measure`);
  return measure(field, described.dimension, described.range);
}

/** Of `12-14 weeks`, the longer. */
function readLeadTime(written: Written, options: TableOptions): Figures {
  const text = textOf(written);
  const [, first, second, after = ''] =
    /^\D*?(\d+(?:[.,]\d+)?)(?:\s*(?:[-–—/÷]|\.{2,3}|to|bis|a|à)\s*(\d+(?:[.,]\d+)?))?(\D*)$/.exec(text) ?? [];
  const [, weeks] =
    [after, written.unit ?? ''].flatMap((unit) =>
      WEEKS_IN.filter(([name]) => name.test(plainWords(unit))),
    )[0] ?? [];
  const mend = 'write one time with its unit, such as 16 weeks';
  if (!first || !weeks) {
    const isBare = /^[\d.,\s–-]+$/.test(text) && first;
    throw new TermFault(
      `${quoted(text)} ${isBare ? 'has no unit' : 'is not understood'}; ${mend}`,
      isBare ? 'error' : 'left-out',
    );
  }
  const longest = Math.max(...[first, second ?? first].map((end) => numberOf(end, text, options)));
  return { leadTimeWeeks: within(rounded(longest * weeks), [0, 520], text, 'weeks') };
}

function readGrade(written: Written): Figures {
  const words = plainWords(textOf(written));
  // Annex A of ISO 9906:1999 has the tolerances that became grade 3B.
  const named = /\b9906\b.*\bannex a\b/.test(words)
    ? ['3b']
    : (words.match(/(?<!\d)[123] ?[beu](?=\d?\b)/g) ?? []);
  const grades = TEST_GRADES.filter((grade) => named.some((one) => spellingKey(one) === grade.toLowerCase()));
  if (grades.length === 1) return { testGrade: grades[0] };
  throw new TermFault(
    `${quoted(written.cell)} is not one grade of ISO 9906; write one of ${TEST_GRADES.join(', ')}`,
    'left-out',
  );
}

function readCasing(written: Written): Figures {
  const materialName = textOf(written);
  const material = readMaterial(materialName)?.material;
  if (!material) return { materialName };
  return spellingKey(materialName) === spellingKey(material) ? { material } : { material, materialName };
}

const READERS: Record<TermName, Reader> = {
  tag: (written) => ({ tag: textOf(written) }),
  quotationNo: (written) => ({ quotationNo: textOf(written) }),
  seal: (written) => ({ seal: textOf(written) }),
  price: (written, { decimalMark }) =>
    readPrice(typeof written.cell === 'number' ? written.cell : textOf(written), written.unit, decimalMark),
  totalPrice: (written, options) => READERS.price(written, options),
  quantity: () => ({}),
  currency: (written) => readCurrency(textOf(written)),
  leadTime: readLeadTime,
  validUntil: (written) => ({ validUntil: readLastDay(textOf(written)) }),
  ratedFlow: measure('ratedFlowM3h', 'flow', [0.001, 500_000], ({ flowUnit }) => flowUnit),
  ratedHead: measure('ratedHeadM', 'head', [0.01, 10_000], ({ headUnit }) => headUnit),
  ratedEfficiency: measure('ratedEfficiencyPct', 'share', [1.5, 96], (_, value) =>
    unitShownBy('efficiency', [value]),
  ),
  ratedNpshr: measure('ratedNpshrM', 'height', [0.05, 200], ({ npshUnit, headUnit }) => npshUnit ?? headUnit),
  impeller: measure(
    'impellerMm',
    'diameter',
    RANGE_OF.impeller,
    ({ diameterUnit }, value) => diameterUnit ?? unitShownBy('impeller', [value]),
  ),
  motorRating: attribute('motorKw'),
  testGrade: readGrade,
  material: readCasing,
  maxPressure: attribute('maxPressureBar'),
  minTemperature: attribute('minTemperatureC'),
  maxTemperature: attribute('maxTemperatureC'),
};

/** A fault is returned, since what it costs depends on where the term stands. */
export function readTerm(name: TermName, written: Written, options: TableOptions): Figures | TermFault {
  try {
    const figures = READERS[name](written, options);
    // As the diameters of curves are rounded.
    return figures.impellerMm ? { impellerMm: Math.round(figures.impellerMm * 100) / 100 } : figures;
  } catch (error) {
    if (error instanceof TermFault) return error;
    throw error;
  }
}
