// Decides the terms of one offer, from what its file states and what a person has typed.
import { describePlace } from '@pumpselect/tables';
import { optionsFor, optionsForSheet } from '../options/file-options';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import { splitUnit } from '../vocabulary/figures';
import { unitOf } from '../vocabulary/units';
import type { BidOptions } from './bid-options';
import { groupBy } from './group-by';
import type { Part } from './part';
import { tagKey } from './tags';
import { readTerm } from './term-values';
import { type Figures, LOOSE, type Statement, TermFault, termInWords, type TermName } from './terms';
import { fits, typedFigures } from './typed-figures';

/** With the decimal mark of its file. */
export type MarkedStatement = Statement & Pick<Part, 'mark'>;

interface ReadStatement {
  statement: Statement;
  figures: Figures;
}

/** One figure, rounded in two units, differs by up to this part. */
const ROUNDING = 0.01;

const unitIn = ({ cell, unit }: Statement): string | undefined => splitUnit(cell).unit ?? unit;

/** The file's terms, and those that hold once the typed ones are put over them. */
export function settleTerms(
  statements: MarkedStatement[],
  options: BidOptions,
  findings: Findings,
): { inFile: Figures; figures: Figures } {
  const typed = typedFigures(options);
  const read = new Map<TermName, ReadStatement>();
  for (const [name, same] of groupBy(statements, (one) => one.name)) {
    if (name === 'totalPrice' || name === 'quantity') continue;
    const one = settled(same, options, typed.names.has(name) ? undefined : findings);
    if (one) read.set(name, one);
  }
  if (!typed.names.has('price')) checkTotal(read, statements, options, findings);
  const inFile: Figures = {};
  for (const { figures } of read.values()) Object.assign(inFile, figures);
  const figures = { ...inFile, ...typed.figures };
  if (typed.figures.currency && !typed.figures.currencySign) delete figures.currencySign;
  else checkCurrency(read, figures, findings);
  for (const { statement, figures: stated } of read.values()) {
    const { name, cell, place } = statement;
    const fields = Object.keys(stated) as (keyof Figures)[];
    const differs = fields.some(
      (field) => !isSame(field, stated[field], typed.figures[field] ?? stated[field]),
    );
    if (differs || (typed.figures.currency && !fits(typed.figures.currency, stated))) {
      const given = options[name as keyof BidOptions] ?? options.currency ?? options.price;
      const message = `the file gives the ${termInWords(name)} as ${quoted(cell)}, but ${quoted(given as string)} was typed in, and is used`;
      findings.warn('term-overruled', message, place);
    }
    if (
      name === 'ratedHead' &&
      !typed.names.has(name) &&
      !unitOf('height', unitIn(statement) ?? options.headUnit ?? 'm')
    )
      findings.warn(
        'head-as-pressure',
        `the rated head is a pressure, and is read as ${stated.ratedHeadM} m of cold water; for another liquid, give the option ratedHead`,
        place,
      );
  }
  return { inFile, figures };
}

function isSame(field: keyof Figures, a: unknown, b: unknown): boolean {
  return typeof a === 'string' && typeof b === 'string' && field !== 'currencySign'
    ? tagKey(a) === tagKey(b)
    : a === b;
}

export function readWith(
  statement: MarkedStatement,
  options: BidOptions,
  name = statement.name,
): Figures | TermFault {
  const { file, sheet } = statement.place;
  const own = optionsForSheet(sheet, optionsFor(file, options));
  return readTerm(name, statement, { ...own, decimalMark: own.decimalMark ?? statement.mark });
}

/** What the labels of the highest rank agree on. With no `findings`, the term is typed in, and no fault matters. */
function settled(
  statements: MarkedStatement[],
  options: BidOptions,
  findings?: Findings,
): ReadStatement | undefined {
  for (const { name, cell, place } of statements.filter(({ struck }) => struck))
    findings?.warn(
      'term-left-out',
      `the ${termInWords(name)} ${quoted(cell)} is struck out, and is left out`,
      place,
    );
  const all = statements
    .filter(({ struck }) => !struck)
    .map((statement) => ({ statement, figures: readWith(statement, options) }))
    .filter(({ statement, figures }) => {
      if (statement.rank > LOOSE || !(figures instanceof TermFault)) return true;
      findings?.note(
        'term-left-out',
        `a line that may give the ${termInWords(statement.name)} is left out: ${figures.message}`,
        statement.place,
      );
      return false;
    });
  const highest = all.reduce((most, { statement }) => Math.max(most, statement.rank), LOOSE);
  const [first, ...others] = all.flatMap(({ statement, figures }) => {
    if (statement.rank < highest) return [];
    if (!(figures instanceof TermFault)) return { statement, figures };
    if (findings) report(figures, statement, findings);
    return [];
  });
  const rival = first && others.find((other) => !agree(first, other));
  if (!rival) return first;
  const { name, place } = rival.statement;
  const both = [first, rival].map(
    ({ statement }) =>
      `${quoted(statement.cell)} (${describePlace({ ...statement.place, file: '' }, statement.place.row) || statement.place.file})`,
  );
  const problem = `the ${termInWords(name)} could be ${both.join(' or ')}`;
  if (highest === LOOSE || name === 'seal' || mayBeLeftOut(rival.statement))
    findings?.warn('term-left-out', `${problem}, and is left out; give the option ${name}`, place);
  else findings?.ask(name, problem, place);
  return undefined;
}

/** The text of a PDF has no cells, so what seems a term there may be a heading, or a line of a table. */
function mayBeLeftOut({ name, place }: Statement): boolean {
  return place.page !== undefined && !['price', 'currency', 'validUntil'].includes(name);
}

function report({ kind, message }: TermFault, statement: Statement, findings: Findings): void {
  const { name, place } = statement;
  const problem = `the ${termInWords(name)} ${message}`;
  if (kind === 'left-out' || mayBeLeftOut(statement))
    findings.warn('term-left-out', `${problem}, or give the option ${name}. It is left out`, place);
  else if (kind === 'decimal-mark') findings.ask('decimalMark', problem.split(';')[0]!, place, ['.', ',']);
  else findings.ask(name, problem, place);
}

function agree(one: ReadStatement, other: ReadStatement): boolean {
  const [units, otherUnits] = [one, other].map(({ statement }) => unitIn(statement));
  const mayBeRounded = one.statement.name !== 'price' && units !== otherUnits;
  return (Object.keys(one.figures) as (keyof Figures)[]).every((field) => {
    const [a, b = a] = [one.figures[field], other.figures[field]];
    if (typeof a !== 'number' || typeof b !== 'number') return isSame(field, a, b);
    return Math.abs(a - b) <= (mayBeRounded ? ROUNDING * Math.abs(a) : 0);
  });
}

/** A total may hold spares, tests and freight, so it is the price only of a quantity of one. */
function checkTotal(
  read: Map<TermName, ReadStatement>,
  statements: MarkedStatement[],
  options: BidOptions,
  findings: Findings,
): void {
  const totals = statements.filter(({ name }) => name === 'totalPrice');
  const counts = statements.flatMap(({ name, cell }) =>
    name === 'quantity' ? parseInt(String(cell)) || [] : [],
  );
  const [total] = totals;
  const price = read.get('price')?.statement;
  if (price) {
    const isOfOne = price.rank > 2 || /each|per|\//i.test(`${price.cell} ${price.unit}`);
    const isBelowTotal = totals.some(({ cell }) => cell !== price.cell);
    if (!isOfOne && !isBelowTotal && counts.some((count) => count > 1))
      findings.ask(
        'price',
        `${quoted(price.cell)} could be the price of one pump, or of all ${counts.find((count) => count > 1)}`,
        price.place,
      );
    return;
  }
  if (!total || statements.some(({ name }) => name === 'price')) return;
  const figures = readWith(total, options);
  if (totals.length === 1 && counts.join() === '1' && !(figures instanceof TermFault))
    read.set('price', { statement: { ...total, name: 'price' }, figures });
  else {
    const message = `the total ${quoted(total.cell)} is not taken for the price of one pump; add a "Unit price", or give the option price`;
    findings.warn('term-left-out', message, total.place);
  }
}

function checkCurrency(read: Map<TermName, ReadStatement>, figures: Figures, findings: Findings): void {
  const [price, named] = [read.get('price'), read.get('currency')];
  const { currency, currencySign } = figures;
  const place = (price ?? named)?.statement.place;
  if (!place) return;
  if (!currency && currencySign)
    findings.ask('currency', `${currencySign} is the sign of several currencies`, place);
  else if (currency && ![price?.figures, named?.figures, figures].every((one) => !one || fits(currency, one)))
    findings.ask('currency', `the price is not written in the currency that the file states`, place);
}
