import { percent, type Words } from '@pumpselect/selection';
import type { Guaranteed } from './guarantee';

export const FIGURE_NAMES: Record<Guaranteed, string> = {
  head: 'head',
  efficiency: 'efficiency',
  npshr: 'NPSHr',
};

export function inWords(quantity: Guaranteed, value: number, words: Words): string {
  return quantity === 'efficiency'
    ? percent(value)
    : quantity === 'head'
      ? words.head(value)
      : words.npsh(value);
}
