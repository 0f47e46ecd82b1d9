import { formatNumber, type UnitSystem } from '@pumpselect/hydraulics';
import type { CasePoint, Offer } from '@pumpselect/selection';
import type { Figure, FigureGroup } from './figure';
import { arrangementOf, CONTROL_LABELS, inWords } from './wording';

/** From rpm, m³/s and m to rpm, gpm and ft. */
const US_SPECIFIC_SPEED = 51.645;
const specificSpeed = (value: number | null, units: UnitSystem): number | null =>
  value && (units === 'us' ? value * US_SPECIFIC_SPEED : value);

const PERCENT = { unit: '%', decimals: 1 };
/** To two decimals, since a centimetre can decide. */
const NPSH = { measure: 'head', decimals: 2 } as const;

function motorSize({ motor }: Offer): string | null {
  if (!motor) return null;
  if (motor.ratedHp !== null) return `${formatNumber(motor.ratedHp)} hp (NEMA)`;
  return motor.ratedKw === null ? 'above the standard sizes' : `${formatNumber(motor.ratedKw)} kW (IEC)`;
}

/** Null where the duty is the only case. */
function worstMargin(offer: Offer): number | null {
  const { npshaM, npshrM } = tightestNpsh(offer);
  return offer.cases.length === 0 || npshaM === null || npshrM === null ? null : npshaM - npshrM;
}

export const OFFER = {
  control: { label: 'Control', of: (o) => CONTROL_LABELS[o.control] },
  arrangement: { label: 'Arrangement', of: arrangementOf },
  speed: { label: 'Speed', unit: 'rpm', decimals: 0, of: (o) => o.speedRpm },
  supply: {
    label: 'Supply',
    of: (o) => (o.frequenciesHz.length > 0 ? `${o.frequenciesHz.join(' or ')} Hz` : null),
  },
  impeller: { label: 'Impeller', measure: 'diameter', significant: 4, of: (o) => o.impellerMm },
  stages: { label: 'Stages', of: (o) => o.stages },
  type: { label: 'Type', of: (o) => o.type && inWords(o.type) },
  material: { label: 'Casing', of: (o) => o.material && inWords(o.material) },
  motor: { label: 'Motor', of: motorSize },
  flow: { label: 'Flow', measure: 'flow', of: (o) => o.flowM3h },
  head: { label: 'Head', measure: 'head', decimals: 1, of: (o) => o.headM },
  valveLoss: { label: 'Lost in the valve', measure: 'head', of: (o) => o.valveLossM || null },
  bypassFlow: { label: 'Through the bypass', measure: 'flow', of: (o) => o.bypassFlowM3h || null },
  efficiency: { label: 'Net efficiency', ...PERCENT, of: (o) => o.efficiencyPct },
  weightedEfficiency: {
    label: 'Net efficiency, all cases',
    ...PERCENT,
    of: (o) => (o.weightedEfficiencyPct === o.efficiencyPct ? null : o.weightedEfficiencyPct),
  },
  rankedEfficiency: { label: 'Net efficiency', ...PERCENT, of: (o) => o.weightedEfficiencyPct },
  pumpEfficiency: { label: 'Pump efficiency', ...PERCENT, of: (o) => o.pumpEfficiencyPct },
  power: { label: 'Shaft power', measure: 'power', of: (o) => o.shaftPowerKw },
  bepFlow: { label: 'Flow of BEP', unit: '%', decimals: 0, of: (o) => o.bepFlowPct },
  shutOffHead: { label: 'Shut-off head', measure: 'head', decimals: 1, of: (o) => o.shutOffHeadM },
  specificSpeed: { label: 'Specific speed', decimals: 0, of: (o, u) => specificSpeed(o.specificSpeed, u) },
  npsha: { label: 'NPSHa', ...NPSH, of: (o) => o.npshaM },
  npshr: { label: 'NPSHr', ...NPSH, of: (o) => o.npshrM },
  requiredNpsha: { label: 'NPSHr with margin', ...NPSH, of: (o) => o.requiredNpshaM },
  npshMargin: { label: 'NPSH margin', ...NPSH, of: (o) => o.npshMarginM },
  worstNpshMargin: { label: 'Margin, worst case', ...NPSH, of: worstMargin },
  npshRatio: { label: 'NPSH ratio', decimals: 2, of: (o) => o.npshRatio },
  cavitationFlow: { label: 'Cavitation-free up to', measure: 'flow', of: (o) => o.maxCavitationFreeFlowM3h },
  suctionLift: { label: 'Highest suction lift', ...NPSH, of: (o) => o.maxSuctionLiftM },
  suctionSpecificSpeed: {
    label: 'Suction specific speed',
    decimals: 0,
    of: (o, units) => specificSpeed(o.suctionSpecificSpeed, units),
  },
  governingCase: { label: 'Governing case', of: (o) => (o.cases.length > 0 ? o.governingCase : null) },
  inputPower: { label: 'Electrical power', unit: 'kW', of: (o) => o.energy?.inputPowerKw },
  energy: { label: 'Energy', unit: 'kWh/year', decimals: 0, of: (o) => o.energy?.kwhPerYear },
  co2: { label: 'CO₂', unit: 'kg/year', decimals: 0, of: (o) => o.energy?.co2KgPerYear },
  currency: { label: 'Currency', of: (o) => o.cost.currency },
  energyCost: { label: 'Energy cost a year', decimals: 0, of: (o) => o.energy?.costPerYear },
  price: { label: 'Price', decimals: 0, of: (o) => o.cost.price },
  lifeCycleCost: { label: 'Life-cycle cost', decimals: 0, of: (o) => o.cost.lifeCycle },
  leadTime: { label: 'Lead time', unit: 'weeks', of: (o) => o.leadTimeWeeks },
} satisfies Record<string, Figure<Offer>>;

function group(title: string, names: (keyof typeof OFFER)[]): FigureGroup<Offer> {
  return { title, figures: names.map((name) => OFFER[name]) };
}

/** All that a data sheet or a comparison says of an offer. */
export const OFFER_GROUPS = {
  pump: group('Pump', [
    'control',
    'arrangement',
    'speed',
    'supply',
    'impeller',
    'stages',
    'type',
    'material',
    'motor',
  ]),
  operation: group('Operating point', [
    'flow',
    'head',
    'valveLoss',
    'bypassFlow',
    'efficiency',
    'weightedEfficiency',
    'pumpEfficiency',
    'power',
    'bepFlow',
    'shutOffHead',
    'specificSpeed',
  ]),
  suction: group('Suction', [
    'npsha',
    'npshr',
    'requiredNpsha',
    'npshMargin',
    'worstNpshMargin',
    'npshRatio',
    'cavitationFlow',
    'suctionLift',
    'suctionSpecificSpeed',
    'governingCase',
  ]),
  cost: group('Energy and cost', [
    'inputPower',
    'energy',
    'co2',
    'currency',
    'energyCost',
    'price',
    'lifeCycleCost',
    'leadTime',
  ]),
};

export const CASE_FIGURES: Figure<CasePoint>[] = [
  { label: 'Case', of: (c) => c.name },
  { label: 'Hours', unit: 'h/year', decimals: 0, of: (c) => c.hoursPerYear || null },
  { label: 'Flow', measure: 'flow', of: (c) => c.flowM3h ?? 'cannot run' },
  { label: 'Head', measure: 'head', decimals: 1, of: (c) => c.headM },
  { label: 'Speed', unit: 'rpm', decimals: 0, of: (c) => c.speedRpm },
  { label: 'Net efficiency', ...PERCENT, of: (c) => c.efficiencyPct },
  { label: 'Shaft power', measure: 'power', of: (c) => c.shaftPowerKw },
  { label: 'NPSHa', ...NPSH, of: (c) => c.npshaM },
  { label: 'NPSHr', ...NPSH, of: (c) => c.npshrM },
  { label: 'With margin', ...NPSH, of: (c) => c.requiredNpshaM },
];

/** NPSH where the pump has least to spare over what the rule asks: at the duty, or in one of its cases. */
export function tightestNpsh(offer: Offer): Pick<CasePoint, 'name' | 'npshaM' | 'npshrM' | 'requiredNpshaM'> {
  const spare = (point: CasePoint): number => (point.npshaM ?? 0) - (point.requiredNpshaM ?? Infinity);
  const { npshaM, npshrM, requiredNpshaM, cases } = offer;
  const running = cases.filter(({ flowM3h }) => flowM3h !== null);
  return running.length === 0
    ? { name: 'duty', npshaM, npshrM, requiredNpshaM }
    : running.reduce((least, point) => (spare(point) < spare(least) ? point : least));
}
