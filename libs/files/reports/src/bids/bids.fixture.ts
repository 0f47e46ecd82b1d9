import { type Award, type Bid, evaluateBids } from '@pumpselect/bids';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import { PLAIN, plainPump, PROJECT } from '../reports.fixture';

const ECONOMICS = { currency: 'EUR', exchangeRates: { USD: 0.92 } };

export function requestOf(services: object[] = [PLAIN], plant = {}, ruleSets = {}) {
  const parsed = parsePlant(
    { name: 'Riverside works', economics: ECONOMICS, services, ...plant },
    { limits: DEFAULT_LIMITS, ruleSets },
  );
  const heading = { name: 'Cooling pumps', plant: parsed.name, project: PROJECT };
  return { ...heading, createdAt: '2027-01-15T09:30:00.000Z', services: parsed.services };
}

/** The plain pump, with every term stated, guaranteed at the point of its curves that is the plain duty. */
export function bidOf(vendor: string, pump = {}, terms = {}, over = {}): Bid {
  return {
    id: vendor,
    tag: 'P-1',
    file: null,
    pump: plainPump({
      vendor,
      motorKw: 22,
      testGrade: '1B',
      material: 'cast-iron',
      maxPressureBar: 16,
      maxTemperatureC: 120,
      leadTimeWeeks: 12,
      ...pump,
    }),
    terms: {
      quotationNo: 'Q-7',
      validUntil: '2027-03-31',
      seal: 'single',
      ratedFlowM3h: 100,
      ratedHeadM: 40,
      ratedEfficiencyPct: 80,
      ratedNpshrM: 3,
      ...terms,
    },
    ...over,
  };
}

export function reportOf(bids: Bid[], services: object[] = [PLAIN], awards: Award[] = []) {
  const { name, plant, project, ...request } = requestOf(services);
  const evaluation = evaluateBids(request.services, bids, { today: '2027-02-01', withCurves: true });
  return { name, plant, project, evaluation, awards };
}

export function awardTo({ id, tag, pump }: Bid, over: Partial<Award> = {}): Award {
  return {
    id: `award-${id}`,
    enquiryId: 'enquiry',
    tag,
    bidId: id,
    vendor: pump.vendor,
    model: pump.model,
    price: pump.price ?? null,
    currency: pump.currency ?? null,
    status: 'approved',
    reason: null,
    waiver: null,
    proposedBy: 'Buying desk',
    proposedAt: '2027-02-01T10:15:00.000Z',
    approvedBy: 'Chief engineer',
    approvedAt: '2027-02-02T08:05:00.000Z',
    supersedes: null,
    supersededBy: null,
    ...over,
  };
}
