import type { CurveData, PumpIdentity, Quantity } from '@pumpselect/curves';
import type { Cell } from '@pumpselect/tables';

const LONGEST_QUOTE = 60;

export const QUANTITY_WORDS: Record<Quantity, { name: string; unit: string }> = {
  head_m: { name: 'head', unit: 'm' },
  efficiency_pct: { name: 'efficiency', unit: '%' },
  power_kw: { name: 'power', unit: 'kW' },
  npshr_m: { name: 'NPSHr', unit: 'm' },
};

export function pumpName({ vendor, model, speedRpm, stages }: PumpIdentity): string {
  return `${vendor} ${model}, ${speedRpm} rpm${stages > 1 ? `, ${stages} stages` : ''}`;
}

/** `200 mm head curve`. */
export function curveName({ quantity, impellerMm }: Pick<CurveData, 'quantity' | 'impellerMm'>): string {
  return `${impellerMm ? `${impellerMm} mm ` : ''}${QUANTITY_WORDS[quantity].name} curve`;
}

/** To three digits, or whole. */
export function figure(value: number): string {
  return String(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

export function amount(value: number, quantity: Quantity): string {
  return `${figure(value)} ${QUANTITY_WORDS[quantity].unit}`;
}

/** On one line, and cut between characters. */
export function shortened(cell: Cell): string {
  const text = String(cell);
  const start = text
    .slice(0, LONGEST_QUOTE)
    .replace(/\s+/g, ' ')
    .replace(/\p{Surrogate}/u, '');
  return text.length > LONGEST_QUOTE ? `${start}…` : start;
}

export function quoted(cell: Cell): string {
  return `"${shortened(cell)}"`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
