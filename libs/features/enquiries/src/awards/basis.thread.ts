import { InputError } from '@pumpselect/input';
import { serviceOf, specOf } from '@pumpselect/records';
import { threadTask } from '@pumpselect/threads';
import { revisionOf } from '../bids/bid-revision';
import { evaluationOf, type Snapshot } from '../snapshot';
import type { AwardBasis } from './award.dto';
import { type Standing, standingOf } from './standing';

export interface Judged {
  standing: Standing;
  /** An AwardBasis, as JSON. */
  basis: string;
}

/** Judges one service's bids. The others' bear on it only where they settle the currency. */
export const judge = threadTask(
  ({ snapshot, tag, bidId }: { snapshot: Snapshot; tag: string; bidId: string }): Judged => {
    const { enquiry } = snapshot;
    const evaluation = evaluationOf(snapshot, true, [serviceOf(enquiry, tag)]);
    const { bids } = evaluation.services[0]!;
    const bid = bids.find(({ id }) => id === bidId);
    if (!bid)
      throw InputError.at(
        'bidId',
        `is no bid for ${tag}, or has been withdrawn; give the id of one of that service's bids`,
      );
    const { name, plant, project, ruleSets, currency, exchangeRates, tags } = enquiry;
    const own = snapshot.bids.filter((each) => each.tag === tag);
    const spec = specOf(enquiry);
    const catalogPumps = new Map(
      own.flatMap((each) => each.catalogPumps).map((pump) => [pump.revisionId, pump]),
    );
    const basis: AwardBasis = {
      ...{ name, plant, project, spec: { ...spec, services: [spec.services[tags.indexOf(tag)]!] }, ruleSets },
      ...{ currency, exchangeRates, evaluation },
      quotes: own.map(revisionOf),
      catalogPumps: [...catalogPumps.values()],
    };
    return { standing: standingOf(bid, bids), basis: JSON.stringify(basis) };
  },
);
