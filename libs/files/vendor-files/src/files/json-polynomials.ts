// Polynomials in JSON, as the cells that a table would have for them.
import type { Cell } from '@pumpselect/tables';
import { coefficientName, formulaTerms } from '../vocabulary/polynomials';
import { spellingKey } from '../vocabulary/spelling';
import { cellOf } from './parse-json';

const RANGE = /^(?:flow|q|x)?(?:range|domain)$/;

/** Whether a field gives a polynomial, or its constant. */
export function givesPolynomial(key: string, value: unknown): boolean {
  const name = coefficientName(key);
  if (name?.form === 'list') return Array.isArray(value) && value.every((item) => typeof item === 'number');
  if (name?.form === 'indexed' && name.position === 0) return typeof value === 'number';
  return formulaTerms(cellOf(value)) !== undefined;
}

/** A list of coefficients, or a range of flows, in one cell. Exponents keep `1.234` from being read as 1234. */
export function polynomialCell(key: string, list: unknown[]): Cell | undefined {
  const written = list.map((item) =>
    typeof item === 'number' ? item.toExponential() : String(cellOf(item)),
  );
  if (coefficientName(key)?.form === 'list') return written.map((item) => item || '?').join(' ');
  return RANGE.test(spellingKey(key)) && list.length === 2 ? written.join(' to ') : undefined;
}
