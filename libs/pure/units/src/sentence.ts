// A stored sentence is in the units of its service. A reader may ask for the others.
import { formatNumber, fromDisplay, type Measure, toDisplay, unitOf, type UnitSystem } from './display';

const MEASURES: Measure[] = [
  'flow',
  'head',
  'diameter',
  'power',
  'pressure',
  'gaugePressure',
  'absolutePressure',
  'temperatureDifference',
  'temperature',
  'density',
  'velocity',
  'volume',
];
const NUMBER = String.raw`-?\d+(?:,\d{3})*(?:\.\d+)?(?:e[-+]\d+)?`;
/** Between the numbers of a range, which share its unit. */
const RANGE = '(?: to | and | or |–)';
/** "In" is a word too, so it is taken for inches only before these. */
const AFTER_INCHES = String.raw`(?=[.,;:)]|$| (?:impeller|pipe|suction|bore|nozzle|and|or|to|is|of|at|gives|against)\b| \()`;
/** In such a sentence, °F is a difference of temperature. */
const SAYS_DIFFERENCE = /\bby -?[\d.]+ °F/;
const MOST_FIGURES = 9;

function patternOf(from: UnitSystem, joiner: string): RegExp {
  const units = MEASURES.map((measure) => unitOf(measure, from))
    .sort((a, b) => b.length - a.length)
    .map((unit) => (unit === 'in' ? unit + AFTER_INCHES : unit.replace(/[()]/g, '\\$&')));
  // What is quoted is someone's own text.
  return new RegExp(
    String.raw`"[^"]*"|“[^”]*”|(?<![\p{L}\d.,/-])(${NUMBER}(?:${joiner}${NUMBER})*) (${units.join('|')})(?![\p{L}\d/³²])`,
    'gu',
  );
}

const PATTERNS = {
  ranges: { si: patternOf('si', RANGE), us: patternOf('us', RANGE) },
  lists: { si: patternOf('si', `(?:, |${RANGE})`), us: patternOf('us', `(?:, |${RANGE})`) },
};

function written(value: number, figures: number): string {
  if (figures > 3) return String(Number(value.toPrecision(figures)));
  return Math.abs(value) >= 10_000 ? Math.round(value).toLocaleString('en-US') : formatNumber(value);
}

/**
 * `needs 3.05 m` as `needs 10 ft`. Figures that differ still do, so that a limit never reads as met. `hasLists`: numbers
 * between commas share a unit, as in `170, 155 mm`; elsewhere the first may end a name.
 */
export function sentenceIn(units: UnitSystem, text: string, { hasLists = false } = {}): string {
  const from = units === 'us' ? 'si' : 'us';
  const pattern = PATTERNS[hasLists ? 'lists' : 'ranges'][from];
  const measures = MEASURES.filter(
    (measure) => measure !== 'temperatureDifference' || from === 'si' || SAYS_DIFFERENCE.test(text),
  );
  for (let figures = 3; ; figures++) {
    const sources = new Map<string, number>();
    let isBlurred = false;
    const result = text.replace(pattern, (whole, numbers?: string, unit?: string) => {
      const measure = measures.find((each) => unitOf(each, from) === unit);
      if (!numbers || !measure) return whole;
      const shown = numbers.replace(new RegExp(NUMBER, 'g'), (digits) => {
        const value = Number(digits.replaceAll(',', ''));
        const figure = written((units === 'us' ? toDisplay : fromDisplay)(value, measure, 'us'), figures);
        isBlurred ||= (sources.get(figure + measure) ?? value) !== value;
        sources.set(figure + measure, value);
        return figure;
      });
      return `${shown} ${unitOf(measure, units)}`;
    });
    if (!isBlurred || figures === MOST_FIGURES) return result;
  }
}
