import type { Offer } from '@pumpselect/selection';
import { counted, labelledFor, money, OFFER, pumpName } from '@pumpselect/wording';
import { type Bar, barChart } from '../drawing/bars';
import { COLOURS, TINTS } from '../drawing/palette';
import type { Chart } from '../drawing/svg';

const MOST_OFFERS = 12;

/**
 * What each offer costs to buy, and then to own. The axis is in the currency of the first that has a cost;
 * a cost in another is written, but has no bar. Undefined where none has a cost.
 */
export function costChart(offers: readonly Offer[], years: number, width: number): Chart | undefined {
  const shown = offers.slice(0, MOST_OFFERS);
  const priced = shown.find(({ cost }) => cost.lifeCycle !== null);
  if (!priced) return undefined;
  const { currency } = priced.cost;
  const bars = shown.map((offer): Bar => {
    const { price, lifeCycle, currency: own } = offer.cost;
    const label = `${offer.rank}. ${pumpName(offer)}`;
    if (price === null || lifeCycle === null) return { label, reading: 'no price', lengths: [] };
    return {
      label,
      reading: money(lifeCycle, own),
      lengths: own === currency ? [price, lifeCycle - price] : [],
    };
  });
  return barChart({
    width,
    description: `Life-cycle cost. ${bars.map(({ label, reading }) => `${label}: ${reading}`).join('; ')}.`,
    title: `Cost over ${counted(years, 'year')} (${currency ?? 'currency not stated'})`,
    parts: [
      { label: labelledFor(offers, OFFER.price).label, fill: COLOURS.pump },
      { label: 'Energy, installation and upkeep', fill: TINTS.pump },
    ],
    bars,
  });
}
