import { grouped, letterOf, pumpName } from '@pumpselect/wording';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, bodyOf, type Schemas } from '../api/client';
import { queryOf } from '../parts/address';

export type Enquiry = Schemas['Enquiry'];
export type Service = Enquiry['services'][number];
export type Bid = Service['bids'][number];
export type Award = Enquiry['awards'][number];

export const STEPS = ['request', 'bids', 'evaluation', 'questions', 'award'] as const;
export type Step = (typeof STEPS)[number];

export function useEnquiry(id: string): UseQueryResult<Enquiry> {
  return useQuery({
    queryKey: ['enquiry', id],
    queryFn: () =>
      bodyOf(api.GET('/v1/enquiries/{id}', { params: { path: { id }, query: { curves: true } } })),
  });
}

export const stepAddress = (id: string, step?: Step, service?: string): string =>
  `/enquiries/${id}${queryOf({ step, service })}`;

export const bidAddress = (id: string, bidId: string): string => `/enquiries/${id}/bids/${bidId}`;

/** With the tag of its service. */
export const allBids = ({ services }: Pick<Enquiry, 'services'>): (Bid & { tag: string })[] =>
  services.flatMap(({ tag, bids }) => bids.map((bid) => ({ ...bid, tag })));

export function awardOf(
  { awards }: Pick<Enquiry, 'awards'>,
  tag: string,
  status: Award['status'],
): Award | undefined {
  return awards.find((award) => award.tag === tag && award.status === status);
}

export function money(amount: number | null, currency: string | null): string {
  if (amount === null) return 'No price';
  const digits = Number.isInteger(amount)
    ? grouped(amount)
    : amount.toLocaleString('en', { minimumFractionDigits: 2 });
  return `${digits} ${currency ?? ''}`.trim();
}

/** Its letter in the service's chart. */
export const letterIn = ({ bids }: Service, bid: Bid): string => letterOf(bids.indexOf(bid));

/** Enough to tell two bids of one model apart. */
export function describeBid(bid: Bid): string {
  return [pumpName(bid), bid.terms.quotationNo, money(bid.price, bid.currency)].filter(Boolean).join(', ');
}

/** Of a warning: an exchange rate would settle it. */
export const isOfRates = ({ code }: { code: string }): boolean =>
  code === 'mixed-currencies' || code === 'no-exchange-rate';
