import { formatNumber, formatQuantity, type Measure, type UnitSystem } from '@pumpselect/hydraulics';

/** Writes quantities in a service's own units. */
export class Words {
  constructor(private readonly units: UnitSystem) {}

  of(value: number, measure: Measure): string {
    return formatQuantity(value, measure, this.units);
  }

  flow(m3h: number): string {
    return this.of(m3h, 'flow');
  }

  head(metres: number): string {
    return this.of(metres, 'head');
  }

  /** To two decimals, since a centimetre can decide. */
  npsh(metres: number): string {
    return formatQuantity(metres, 'head', this.units, 2);
  }
}

export function percent(value: number): string {
  return `${formatNumber(value)} %`;
}

export function money(amount: number, currency: string | null | undefined): string {
  return `${Math.round(amount).toLocaleString('en-US')}${currency ? ` ${currency}` : ''}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Four decimals: far finer than any curve is read, and free of floating-point noise. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

export function roundedOrNull(value: number | undefined | null): number | null {
  return value === undefined || value === null || !Number.isFinite(value) ? null : rounded(value);
}
