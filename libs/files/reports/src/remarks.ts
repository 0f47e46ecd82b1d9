import type { Offer } from '@pumpselect/selection';
import { describeRemedy } from '@pumpselect/wording';

export function messagesOf(remarks: readonly { message: string }[]): string {
  return remarks.map(({ message }) => message).join(' ');
}

export function remediesOf({ remedies }: Offer): string {
  return remedies.map(describeRemedy).join(' ');
}
