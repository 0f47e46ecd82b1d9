import { describeRemedy } from '@pumpselect/charts';
import type { Offer } from '@pumpselect/selection';

export function messagesOf(remarks: readonly { message: string }[]): string {
  return remarks.map(({ message }) => message).join(' ');
}

export function remediesOf({ remedies }: Offer): string {
  return remedies.map(describeRemedy).join(' ');
}
