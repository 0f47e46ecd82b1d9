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
