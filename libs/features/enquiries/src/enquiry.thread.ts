import { type Award, type EvaluatedBid, suggestedBidders } from '@pumpselect/bids';
import { InputError } from '@pumpselect/input';
import { parseEnquirySettings } from '@pumpselect/plants';
import { type AcceptedPlant, type Packed, placeOfTag, plantOf, specOf, unpack } from '@pumpselect/records';
import type { ServiceResult } from '@pumpselect/selection';
import { threadTask } from '@pumpselect/threads';
import { MOST_SERVICES } from './bounds';
import type { EnquirySettings, EnquiryWithSpec } from './enquiries.repository';
import type { EnquiryChange } from './enquiry-requests.dto';
import type { Enquiry, EnquiryBid } from './enquiry.dto';
import { evaluationOf, type Snapshot } from './snapshot';

/** Of the services that are asked for, in the plant's order. */
function placesOf(all: string[], asked: string[] | undefined): number[] {
  const places = asked?.map((tag, at) => placeOfTag(all, tag.trim(), `tags[${at}]`)) ?? all.keys();
  return [...new Set(places)].sort((a, b) => a - b);
}

/** What an enquiry keeps of its plant. */
export const freeze = threadTask(
  ({ plant, results, tags }: { plant: AcceptedPlant; results: Packed[]; tags?: string[] }) => {
    const whole = specOf(plant);
    const places = placesOf(
      whole.services.map(({ tag }) => String(tag).trim()),
      tags,
    );
    if (places.length > MOST_SERVICES) {
      const message = `${places.length} services are more than the ${MOST_SERVICES} of one enquiry; name fewer in "tags"`;
      throw InputError.at('tags', message);
    }
    const spec = JSON.stringify({ ...whole, services: places.map((place) => whole.services[place]) });
    const { project = {}, services } = plantOf({ ...plant, spec });
    function* shortlisted(): Generator<ServiceResult> {
      for (const place of places) yield unpack(results[place]!);
    }
    return {
      spec,
      project,
      tags: services.map(({ tag }) => tag),
      suggestedBidders: suggestedBidders(shortlisted()),
    };
  },
);

/** Checks a change as a plant's own fields are checked. */
export const settingsAfter = threadTask(
  ({ enquiry, change }: { enquiry: EnquiryWithSpec; change: EnquiryChange }): EnquirySettings => {
    const {
      currency = enquiry.currency,
      exchangeRates = enquiry.exchangeRates,
      project = enquiry.project,
    } = change;
    const settings = parseEnquirySettings({
      currency,
      exchangeRates: exchangeRates ?? {},
      project: project ?? {},
    });
    const own = plantOf(enquiry).services.map(({ economics }) => economics.currency);
    if (settings.currency && own.every((each) => each !== null && each !== settings.currency)) {
      const message = `the plant's amounts are in ${own[0]}, and its services are frozen; give a rate for ${settings.currency} in "exchangeRates" instead`;
      throw InputError.at('currency', message);
    }
    return { name: change.name ?? enquiry.name, ...settings };
  },
);

/** Gives an Enquiry, as JSON. */
export const describe = threadTask(
  ({ snapshot, awards, withCurves }: { snapshot: Snapshot; awards: Award[]; withCurves: boolean }) => {
    const { id, name, team, evaluationId, plant, tags, createdBy, createdAt } = snapshot.enquiry;
    const { project, currency, exchangeRates, suggestedBidders } = snapshot.enquiry;
    const stored = new Map(snapshot.bids.map((bid) => [bid.id, bid]));
    const recordOf = (bidId: string): Omit<EnquiryBid, keyof EvaluatedBid> => {
      const { revision, file, createdBy, createdAt } = stored.get(bidId)!;
      const [uploadId, fileIndex] = [file?.uploadId ?? null, file?.index ?? null];
      return { revision, uploadId, fileIndex, createdBy, createdAt: createdAt.toISOString() };
    };
    const count = (status: Award['status']): number =>
      awards.filter((award) => award.status === status).length;
    const evaluation = evaluationOf(snapshot, withCurves);
    const enquiry: Enquiry = {
      ...{ id, name, team, evaluationId, plant, tags, createdBy, createdAt: createdAt.toISOString() },
      counts: { bids: stored.size, proposed: count('proposed'), awarded: count('approved') },
      ...{ project, currency, exchangeRates, suggestedBidders, ...evaluation, awards },
      services: evaluation.services.map((service) => ({
        ...service,
        bids: service.bids.map((bid) => ({ ...bid, ...recordOf(bid.id) })),
      })),
    };
    return JSON.stringify(enquiry);
  },
);
