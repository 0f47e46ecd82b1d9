import type { Problem } from '@pumpselect/input';
import type { ImportOptions } from '../options/import-options';
import { isSignOf } from '../vocabulary/attributes';
import { readTerm } from './term-values';
import { BID_TERMS, type Figures, TermFault, type TermName } from './terms';

type TypedTerms = ImportOptions & Partial<Record<(typeof BID_TERMS)[number]['name'], string>>;

export interface TypedFigures {
  figures: Figures;
  /** The terms that are given. */
  names: Set<TermName>;
  problems: Problem[];
}

/** What the terms among the options state. Nothing that a person types is left out: it is read, or refused. */
export function typedFigures(options: TypedTerms): TypedFigures {
  const typed: TypedFigures = { figures: {}, names: new Set(), problems: [] };
  const { figures, problems } = typed;
  for (const name of [...BID_TERMS.map((term) => term.name), 'impeller'] as const) {
    const cell = options[name];
    if (cell === undefined) continue;
    const unit = name === 'impeller' ? (options.diameterUnit ?? 'mm') : undefined;
    const read = readTerm(name, { cell, unit }, options);
    if (read instanceof TermFault) {
      // `impossibleAnswers` checks the impeller.
      if (name !== 'impeller') problems.push({ path: name, message: read.message });
      continue;
    }
    if (name === 'currency' && !read.currency)
      problems.push({
        path: name,
        message: 'is the sign of several currencies; write an ISO code, such as USD',
      });
    else if (name === 'currency' && !fits(read.currency!, figures))
      problems.push({ path: name, message: 'is not the currency that the price is written in; correct one' });
    Object.assign(figures, read);
    typed.names.add(name);
  }
  return typed;
}

/** Whether a price that is written with this currency or sign can be in the currency with this code. */
export function fits(code: string, { currency, currencySign }: Figures): boolean {
  return (currency ?? code) === code && (!currencySign || isSignOf(code, currencySign));
}
