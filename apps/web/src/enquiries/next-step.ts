import { counted } from '@pumpselect/wording';
import { allBids, awardOf, type Enquiry, isOfRates, type Step } from './enquiry';

export interface NextStep {
  /** Where it is done. */
  step: Step;
  title: string;
  text: string;
}

const MOST_TAGS = 4;

const named = (tags: string[]): string =>
  tags.length > MOST_TAGS ? counted(tags.length, 'service') : tags.join(', ');

/** What an enquiry waits for. */
export function nextStep(enquiry: Pick<Enquiry, 'services' | 'awards'>): NextStep {
  const { services } = enquiry;
  const tagsOf = (list: { tag: string }[]): string => named([...new Set(list.map(({ tag }) => tag))]);
  const proposed = services.filter(({ tag }) => awardOf(enquiry, tag, 'proposed'));
  const open = services.filter(({ tag }) => !awardOf(enquiry, tag, 'approved'));
  const quoted = open.filter(({ bids }) => bids.length > 0);
  const inDoubt = allBids({ services: open }).filter((bid) => bid.inDoubt);
  if (proposed.length > 0) {
    const text = `The award of ${tagsOf(proposed)} is proposed. Someone other than the proposer has to approve it.`;
    return { step: 'award', title: 'Next: approval', text };
  }
  if (open.length === 0)
    return {
      step: 'award',
      title: 'Awarded',
      text: 'Every service has an approved award, with a record to file.',
    };
  if (allBids(enquiry).length === 0) {
    const text = 'Send the request and the reply workbook to the vendors. Add their bids as they come in.';
    return { step: 'request', title: 'Next: ask for bids', text };
  }
  if (quoted.length === 0)
    return { step: 'bids', title: 'Next: more bids', text: `There is no bid yet for ${tagsOf(open)}.` };
  if (inDoubt.length > 0) {
    const text = `The curves of ${counted(inDoubt.length, 'bid')} may be misread. Open each, and confirm or replace them.`;
    return { step: 'bids', title: 'Next: check curves in doubt', text };
  }
  if (quoted.some(({ warnings }) => warnings.some(isOfRates))) {
    const text = 'Some prices cannot be compared until their currency has a rate.';
    return { step: 'evaluation', title: 'Next: exchange rates', text };
  }
  if (quoted.every(({ bids }) => bids.every(({ verdict }) => verdict === 'rejected'))) {
    const text = `Every bid for ${tagsOf(quoted)} is rejected. Put the questions to the vendors, and add their revised bids.`;
    return { step: 'questions', title: 'Next: ask the vendors', text };
  }
  const text = `When all the bids are in, compare them and propose an award for ${tagsOf(quoted)}.`;
  return { step: 'evaluation', title: 'Next: compare and propose', text };
}
