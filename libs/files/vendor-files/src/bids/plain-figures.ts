// Lines such as `NPSH required | 5.8 m` beside a curve. One that is passed over could hide a worse guarantee.
import { isBlank, type TableRow } from '@pumpselect/tables';
import type { Place } from '../pumps/drafts';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import { isFigure } from '../vocabulary/figures';
import type { BidOptions } from './bid-options';
import { type MarkedStatement, readWith } from './settle-terms';
import { isOfThePoint } from './term-labels';
import { isAmount, takeLines } from './term-lines';
import { LOOSE, type Statement, TermFault, termInWords } from './terms';

const NPSHR = /npsh(?![\s_(-]*(?:a\b|av|disp|vorh|anlage|margin))/i;
const CHANGES_PRICE = /discount|rebate|surcharge|rabatt|nachlass|sconto|descuento|remise|desconto/i;

const isPlain = ({ name, rank }: Statement): boolean => rank === LOOSE && isOfThePoint(name);

/** The figures of one point. A row with several for one label is a curve. */
export function plainFiguresIn(row: TableRow, place: Place): Statement[] {
  const { statements, rest } = takeLines(row, { place, hasCurves: false });
  return rest.cells.some(isFigure) ? [] : statements.filter((one) => isPlain(one) && isFigure(one.cell));
}

/** A plain figure counts where nothing else gives that term, and the buyer is told. Not so in a PDF's text. */
export function besideCurves(
  statements: MarkedStatement[],
  options: BidOptions,
  findings: Findings,
): MarkedStatement[] {
  const firm = new Set(statements.flatMap((one) => (isPlain(one) ? [] : one.name)));
  return statements.filter((one) => {
    if (!isPlain(one)) return true;
    const { name, cell, place } = one;
    if (place.page || firm.has(name) || options[name as keyof BidOptions] !== undefined) return false;
    const figures = readWith(one, options);
    if (figures instanceof TermFault) {
      const message = `a line that may give the ${termInWords(name)} is left out: ${figures.message}`;
      findings.warn('term-left-out', message, place);
      return false;
    }
    const message = `${quoted(cell)} is taken for the ${termInWords(name)}, though its label does not say that it is guaranteed; if that is wrong, give the option ${name}`;
    findings.warn('term-assumed', message, place);
    return true;
  });
}

/** Of a line with one figure, whose label is not known but speaks of NPSHr or of a change to the price. */
export function warnOfUnreadTerm(row: TableRow, place: Place, findings: Findings): void {
  const filled = row.cells.filter((cell) => !isBlank(cell));
  const [label, ...values] = filled.length === 1 ? String(filled[0]).split(/[:=]\s*/) : filled;
  if (typeof label !== 'string' || values.filter(isAmount).length !== 1) return;
  const option = NPSHR.test(label) ? 'ratedNpshr' : CHANGES_PRICE.test(label) && 'price';
  if (!option) return;
  const message = `the line ${quoted(filled.join(' '))} is left out; if it changes the ${termInWords(option)}, give the option ${option}`;
  findings.warn('term-left-out', message, { ...place, row: row.number });
}
