import { nameOfPump } from '@pumpselect/curves';
import { formatQuantity, type UnitSystem } from '@pumpselect/hydraulics';
import type {
  ControlName,
  FluidProperties,
  LightOffer,
  Offer,
  Opening,
  Outcome,
  RankBy,
  Remedy,
} from '@pumpselect/selection';

export const NOT_KNOWN = '–';
export const SYNTHETIC_NOTICE = 'Synthetic pumps are generated for demonstration, and cannot be bought.';

export const CONTROL_LABELS: Record<ControlName, string> = {
  fixed: 'Standard impeller',
  throttle: 'Throttle valve',
  trim: 'Trimmed impeller',
  speed: 'Variable speed',
  bypass: 'Bypass',
};

export const RANKING_LABELS: Record<RankBy, string> = {
  efficiency: 'net efficiency',
  'pump-efficiency': 'pump efficiency',
  'life-cycle-cost': 'life-cycle cost',
  price: 'price',
  'npsh-margin': 'NPSH margin in the worst case',
};

export const OUTCOME_LABELS: Record<Outcome, string> = {
  pass: 'Pass',
  warn: 'Warning',
  fail: 'Fail',
  unknown: 'Unknown',
};

/** `npsh-margin` is "NPSH margin", and `maxLeadTime` "Max lead time". */
export function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|-/g, ' ').toLowerCase();
  const spelled = words.replace(/\b(npsh|api|bep|pvc|hdpe|iec|nema)(?=[ar]?\b)/g, (short) =>
    short.toUpperCase(),
  );
  return spelled.charAt(0).toUpperCase() + spelled.slice(1);
}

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

export function pumpName(pump: {
  vendor: string;
  model: string;
  stages?: number;
  synthetic?: boolean;
}): string {
  return `${nameOfPump(pump)}${pump.synthetic ? ' (synthetic)' : ''}`;
}

/** Such as "2 in parallel + 1 stand-by". */
export function arrangementOf({ parallel, series, standby }: Offer | LightOffer): string {
  const running = [parallel > 1 && `${parallel} in parallel`, series > 1 && `${series} in series`];
  return `${running.filter(Boolean).join(' × ') || '1 pump'}${standby > 0 ? ` + ${standby} stand-by` : ''}`;
}

export function impellerSize(impellerMm: number, units: UnitSystem): string {
  return formatQuantity(impellerMm, 'diameter', units, units === 'us' ? 2 : impellerMm % 1 ? 1 : 0);
}

/** Such as "Trimmed impeller, 268 mm, 1,450 rpm". */
export function configurationOf(offer: Offer | LightOffer, units: UnitSystem): string {
  return [
    CONTROL_LABELS[offer.control],
    offer.impellerMm !== null && impellerSize(offer.impellerMm, units),
    `${grouped(offer.speedRpm)} rpm`,
    offer.parallel * offer.series + offer.standby > 1 && arrangementOf(offer),
  ]
    .filter(Boolean)
    .join(', ');
}

export function liquidName({ name, temperatureC }: FluidProperties, units: UnitSystem): string {
  const at = temperatureC === null ? '' : ` at ${formatQuantity(temperatureC, 'temperature', units)}`;
  return `${name ?? 'liquid'}${at}`;
}

export function describeOpening({ message, pumps }: Opening): string {
  return `${message} That admits ${counted(pumps, 'pump')}.`;
}

export function describeRemedy({ message, rank }: Remedy): string {
  return rank === undefined ? message : `${message} It would take rank ${rank}.`;
}

/** What keeps a near miss off the shortlist. */
export function reasonsOf({ checks }: Offer): string[] {
  return checks.filter(({ rejects }) => rejects).map(({ message }) => message);
}

/** The checks that an offer did not plainly pass, and its warnings. Being synthetic is marked apart. */
export function cautionsOf({ checks = [], warnings = [] }: Offer | LightOffer): { message: string }[] {
  return [
    ...checks.filter(({ outcome, rejects }) => outcome !== 'pass' && !rejects),
    ...warnings.filter(({ code }) => code !== 'synthetic'),
  ];
}
