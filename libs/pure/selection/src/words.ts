import {
  formatNumber,
  formatQuantity,
  type Measure,
  toDisplay,
  unitOf,
  type UnitSystem,
} from '@pumpselect/units';

export const MOST_DECIMALS = 9;

/** A figure and its limit. If it breaks the limit, they get as many decimals as it takes to show that. */
export function apart(actual: number, limit: number, isBroken: boolean, decimals?: number): [string, string] {
  const usual: [string, string] = [formatNumber(actual, decimals), formatNumber(limit, decimals)];
  if (!isBroken || usual[0] !== usual[1]) return usual;
  for (let places = (usual[0].split('.')[1]?.length ?? 0) + 1; places <= MOST_DECIMALS; places++) {
    const finer: [string, string] = [formatNumber(actual, places), formatNumber(limit, places)];
    if (finer[0] !== finer[1]) return finer;
  }
  return usual;
}

/** A percentage, which does not read as equal to a limit that it breaks. */
export function percentAgainst(actual: number, limit: number, isBroken: boolean): string {
  return `${apart(actual, limit, isBroken)[0]} %`;
}

/** Writes quantities in a service's own units. */
export class Words {
  constructor(private readonly units: UnitSystem) {}

  of(value: number, measure: Measure): string {
    return formatQuantity(value, measure, this.units);
  }

  /** As `apart`, with the unit. */
  against(
    actual: number,
    limit: number,
    isBroken: boolean,
    measure: Measure,
    decimals?: number,
  ): [string, string] {
    const shown = (value: number): number => toDisplay(value, measure, this.units);
    const [one, other] = apart(shown(actual), shown(limit), isBroken, decimals);
    const unit = unitOf(measure, this.units);
    return [`${one} ${unit}`, `${other} ${unit}`];
  }

  npshAgainst(metres: number, limit: number, isBroken: boolean): [string, string] {
    return this.against(metres, limit, isBroken, 'head', 2);
  }

  flow(m3h: number): string {
    return this.of(m3h, 'flow');
  }

  /** The flow of one pump, which says so where several share the service's. */
  pumpFlow({ flow, parallel }: { flow: number; parallel: number }): string {
    return `${this.flow(flow)}${parallel > 1 ? ' each' : ''}`;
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

/** A whole number with its thousands set apart: `toLocaleString` takes as long as all else in a message. */
export function grouped(value: number): string {
  return String(Math.round(value)).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function money(amount: number, currency: string | null | undefined, mostDecimals = 0): string {
  return `${amount.toLocaleString('en-US', { maximumFractionDigits: mostDecimals })}${currency ? ` ${currency}` : ''}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b and c`. */
export function allOf(names: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(names);
}

/** Four decimals: far finer than any curve is read, and free of floating-point noise. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

export function roundedOrNull(value: number | undefined | null): number | null {
  return value === undefined || value === null || !Number.isFinite(value) ? null : rounded(value);
}
