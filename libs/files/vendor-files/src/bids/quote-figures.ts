import type { BidTerms, QuotedPump } from '@pumpselect/bids';
import { ATTRIBUTES } from '@pumpselect/curves';
import { definedOnly } from '../defined-only';
import type { Figures } from './terms';

/** The pump and the terms of a quote, with these figures in place of the pump's own. */
export function withFigures(pump: QuotedPump, figures: Figures): { pump: QuotedPump; terms: BidTerms } {
  const { quotationNo, validUntil, seal, impellerMm } = figures;
  const { ratedFlowM3h, ratedHeadM, ratedEfficiencyPct, ratedNpshrM } = figures;
  const rated = { ratedFlowM3h, ratedHeadM, ratedEfficiencyPct, ratedNpshrM };
  const attributes = definedOnly(Object.fromEntries(ATTRIBUTES.map(({ field }) => [field, figures[field]])));
  return {
    pump: overlaid(pump, attributes),
    terms: definedOnly({ quotationNo, validUntil, seal, impellerMm, ...rated }),
  };
}

/** A material and its name are replaced together, or the old name would stand for the new material. */
export function overlaid<Base extends Figures>(base: Base, over: Figures): Base {
  const replaced = (over.material ?? over.materialName) && { material: undefined, materialName: undefined };
  return definedOnly({ ...base, ...replaced, ...over });
}
