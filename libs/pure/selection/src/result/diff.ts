import { nameOfPump } from '@pumpselect/curves';
import { changedFigures, describeFigures, type FigureChange } from './changed-figures';
import type { Offer } from './offer';
import type { PlantResult, ServiceResult } from './result';

/** How one pump's place on a shortlist changed. */
export interface OfferDiff {
  pumpId: string;
  vendor: string;
  model: string;
  /** `revised`: the vendor's data or the pump's figures changed. `moved`: only its rank did. */
  change: 'added' | 'removed' | 'revised' | 'moved';
  rankBefore: number | null;
  rankAfter: number | null;
  efficiencyPctBefore: number | null;
  efficiencyPctAfter: number | null;
  /** Of a pump that is on both shortlists: its figures that changed. */
  figures: FigureChange[];
  message: string;
}

export interface ServiceDiff {
  tag: string;
  change: 'added' | 'removed' | 'changed' | 'unchanged';
  /** Another pump, or none, now ranks first. */
  bestChanged: boolean;
  offers: OfferDiff[];
}

export interface ResultDiff {
  changed: boolean;
  catalogVersionBefore: number | null;
  catalogVersionAfter: number | null;
  services: ServiceDiff[];
}

/** What changed in the shortlists, service by service. Services are matched by tag, and pumps by id. */
export function diffResults(before: PlantResult, after: PlantResult): ResultDiff {
  const earlier = new Map(before.services.map((service) => [service.tag, service]));
  const later = new Map(after.services.map((service) => [service.tag, service]));
  const tags = new Set([...later.keys(), ...earlier.keys()]);
  const services = [...tags].map((tag) => diffService(tag, earlier.get(tag), later.get(tag)));
  return {
    changed: services.some(({ change }) => change !== 'unchanged'),
    catalogVersionBefore: before.catalogVersion,
    catalogVersionAfter: after.catalogVersion,
    services,
  };
}

function diffService(tag: string, before?: ServiceResult, after?: ServiceResult): ServiceDiff {
  const earlier = new Map(before?.shortlist.map((offer) => [offer.pumpId, offer]));
  const later = new Map(after?.shortlist.map((offer) => [offer.pumpId, offer]));
  const offers: OfferDiff[] = [];
  for (const [pumpId, offer] of new Map([...later, ...earlier])) {
    const { vendor, model } = offer;
    const was = earlier.get(pumpId);
    const now = later.get(pumpId);
    const figures = was && now ? changedFigures(was, now) : [];
    const miss = after?.rejected.find((each) => each.pumpId === pumpId);
    const found = changeOf(was, now, miss, figures.length > 0);
    if (!found) continue;
    offers.push({
      pumpId,
      vendor,
      model,
      change: found.change,
      rankBefore: was?.rank ?? null,
      rankAfter: now?.rank ?? null,
      efficiencyPctBefore: was?.efficiencyPct ?? null,
      efficiencyPctAfter: now?.efficiencyPct ?? null,
      figures,
      message: `${nameOfPump(offer)} ${found.words}${figures.length > 0 ? `: ${describeFigures(figures, after!.units)}` : ''}`,
    });
  }
  const kept = offers.length > 0 ? 'changed' : 'unchanged';
  return {
    tag,
    change: !before ? 'added' : !after ? 'removed' : kept,
    bestChanged: before?.shortlist[0]?.pumpId !== after?.shortlist[0]?.pumpId,
    offers,
  };
}

function changeOf(
  was: Offer | undefined,
  now: Offer | undefined,
  miss: Offer | undefined,
  hasOtherFigures: boolean,
): { change: OfferDiff['change']; words: string } | undefined {
  if (!now) {
    const why = miss?.checks.find(({ rejects }) => rejects)?.message;
    return { change: 'removed', words: why ? `is now rejected: ${why}` : 'is no longer on the shortlist' };
  }
  if (!was) return { change: 'added', words: `is new, at rank ${now.rank}` };
  const place =
    was.rank === now.rank ? `keeps rank ${now.rank}` : `moves from rank ${was.rank} to ${now.rank}`;
  if (was.revisionId !== now.revisionId) return { change: 'revised', words: `has new data, and ${place}` };
  if (hasOtherFigures) {
    return { change: 'revised', words: `has other figures, and ${place}` };
  }
  return was.rank === now.rank ? undefined : { change: 'moved', words: place };
}
