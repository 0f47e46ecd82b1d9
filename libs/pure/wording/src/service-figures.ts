import { PA_PER_BAR, type PipeReport } from '@pumpselect/hydraulics';
import type { DutyDescription, Offer, ServiceResult } from '@pumpselect/selection';
import type { Figure } from './figure';
import { inWords } from './labels';
import { liquidName } from './offer-wording';

export const DUTY = {
  flow: { label: 'Duty flow', measure: 'flow', of: (s) => s.duty.flowM3h },
  head: { label: 'Duty head', measure: 'head', decimals: 1, of: (s) => s.duty.headM },
  staticHead: { label: 'Static head', measure: 'head', decimals: 1, of: (s) => s.duty.staticHeadM },
  npsha: { label: 'Duty NPSHa', measure: 'head', decimals: 2, of: (s) => s.duty.npshaM },
  suctionLoss: { label: 'Suction loss', measure: 'head', decimals: 2, of: (s) => s.duty.suctionLossM },
  power: { label: 'Hydraulic power', measure: 'power', of: (s) => s.duty.hydraulicPowerKw },
  submergence: {
    label: 'Least submergence',
    measure: 'length',
    decimals: 2,
    of: (s) => s.duty.minSubmergenceM,
  },
} satisfies Record<string, Figure<DutyDescription>>;

export function ofFirstChoice(figure: Figure<Offer>): Figure<ServiceResult> {
  return { ...figure, of: ({ shortlist: [first] }, units) => first && figure.of(first, units) };
}

export const LIQUID_FIGURES: Figure<DutyDescription>[] = [
  { label: 'Liquid', of: (s, units) => liquidName(s.fluid, units) },
  { label: 'Density', measure: 'density', of: (s) => s.fluid.densityKgM3 },
  { label: 'Viscosity', measure: 'viscosity', of: (s) => s.fluid.viscosityCst },
  { label: 'Vapour pressure', measure: 'absolutePressure', of: (s) => s.fluid.vapourPressurePa / PA_PER_BAR },
  { label: 'Severe service', of: (s) => s.severe.join(', ') || null },
];

export const PIPE_FIGURES: Figure<PipeReport>[] = [
  { label: 'Pipe', of: (p) => `${inWords(p.side)} ${p.index + 1}` },
  { label: 'Length', measure: 'length', of: (p) => p.lengthM },
  { label: 'Bore', measure: 'diameter', of: (p) => p.diameterMm },
  { label: 'Velocity', measure: 'velocity', decimals: 2, of: (p) => p.velocityMS },
  { label: 'Loss', measure: 'head', decimals: 2, of: (p) => p.lossM },
];
