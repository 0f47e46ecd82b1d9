import { type Figure, OFFER } from '@pumpselect/charts';
import type { Offer } from '@pumpselect/selection';

const SCOPES = new Map([
  [OFFER.power.label, 'total'],
  [OFFER.inputPower.label, 'total'],
  [OFFER.motor.label, 'each'],
]);

export function isSet({ parallel, series }: Offer): boolean {
  return parallel * series > 1;
}

/** Where several pumps run together, a label says whether a power is that of one or of all. */
export function labelledFor<S>(offers: readonly Offer[], figures: readonly Figure<S>[]): Figure<S>[] {
  return figures.map((figure) => {
    const scope = offers.some(isSet) && SCOPES.get(figure.label);
    return scope ? { ...figure, label: `${figure.label}, ${scope}` } : figure;
  });
}
