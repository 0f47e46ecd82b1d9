import type { Offer } from '@pumpselect/selection';

export function messagesOf(remarks: readonly { message: string }[]): string {
  return remarks.map(({ message }) => message).join(' ');
}

/** The checks that an offer did not plainly pass, and its warnings. Being synthetic is marked apart. */
export function doubtsOf({ checks, warnings }: Offer): { message: string }[] {
  return [
    ...checks.filter(({ outcome, rejects }) => outcome !== 'pass' && !rejects),
    ...warnings.filter(({ code }) => code !== 'synthetic'),
  ];
}
