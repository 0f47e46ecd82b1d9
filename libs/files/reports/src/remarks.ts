import type { UnitSystem } from '@pumpselect/hydraulics';
import { bestRetrofit, type Check, type ExistingOffer, type Offer } from '@pumpselect/selection';
import { describeRemedy, figureText, OFFER, retrofitName, runningByCase } from '@pumpselect/wording';

export function messagesOf(remarks: readonly { message: string }[]): string {
  return remarks.map(({ message }) => message).join(' ');
}

export function checkMessage({ message, case: governing }: Check): string {
  return governing ? `${message} Case: ${governing}.` : message;
}

export function remediesOf({ remedies }: Offer): string {
  return remedies.map(describeRemedy).join(' ');
}

/** How the flow is held in every case, for one cell. */
export function runningOf(offer: Offer, units: UnitSystem): string {
  return runningByCase(offer, units)
    .map(({ name, how }) => `${name}: ${how}`)
    .join('; ');
}

export function describeAsBuilt(offer: Offer, units: UnitSystem): string | undefined {
  const { asBuilt } = offer;
  if (!asBuilt) return undefined;
  const [least, most, margin, power] = [
    OFFER.asBuiltMinFlow,
    OFFER.asBuiltMaxFlow,
    OFFER.asBuiltNpshMargin,
    OFFER.asBuiltPower,
  ].map((figure) => figureText(figure, offer, units));
  const atHighEnd = [
    asBuilt.npshMarginM === null ? 'the NPSH margin is not known' : `the NPSH margin is ${margin}`,
    asBuilt.shaftPowerKw === null ? 'the power is not known' : `it takes up to ${power}`,
  ];
  return `As built to grade ${asBuilt.grade}: ${least === most ? most : `${least} to ${most}`}. At the high end ${atHighEnd.join(', and ')}.`;
}

/** Which retrofit to choose, or why none is named. */
export function adviceOn(existing: ExistingOffer, shortlist: readonly Offer[], units: UnitSystem): string {
  const best = bestRetrofit(existing);
  if (best) return `Saves most: ${retrofitName(best, units, shortlist)}.`;
  return existing.energy
    ? 'No retrofit that passes every rule saves energy.'
    : 'What it uses today is not known, so no saving is.';
}
