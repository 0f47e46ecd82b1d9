export const NOT_KNOWN = '–';

/** Rounded to a whole number, with its thousands set apart. */
export function grouped(value: number): string {
  return (Math.round(value) + 0).toLocaleString('en-US');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function money(amount: number | null, currency: string | null): string {
  return amount === null ? NOT_KNOWN : `${grouped(amount)} ${currency ?? ''}`.trim();
}

/** With its cents, where it has any: a price that is ordered on is never rounded. */
export function exactMoney(amount: number | null, currency: string | null): string {
  if (amount === null || Number.isInteger(amount)) return money(amount, currency);
  const digits = amount.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 3 });
  return `${digits} ${currency ?? ''}`.trim();
}
