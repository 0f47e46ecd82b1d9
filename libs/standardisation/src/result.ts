import type { LightOffer } from '@pumpselect/selection';
import type { StandardisationRequest } from './request';

/** A service, with every pump that passes its rules. */
export interface ServiceOffers {
  /** The plant's name. */
  plant: string;
  tag: string;
  offers: readonly LightOffer[];
}

/** One catalog pump, which may be bought with a different impeller for each of its services. */
export interface StandardModel {
  pumpId: string;
  revisionId: string;
  vendor: string;
  model: string;
  stages: number;
  speedRpm: number;
  /** Generated for demonstration: no such pump can be bought. */
  synthetic: boolean;
  /** How many services it covers. */
  services: number;
  /** How many are bought, stand-by units included. */
  pumps: number;
}

export interface ServiceAssignment {
  plant: string;
  tag: string;
  offer: LightOffer;
  /** In points of net efficiency, against the service's most efficient pump. */
  efficiencyLossPct: number;
}

export interface UnassignedService {
  plant: string;
  tag: string;
  reason: string;
}

/** Over the services that have a pump. */
export interface StandardisationTotals {
  models: number;
  vendors: number;
  energyKwhPerYear: number;
  /** The most that one service gives up, in points of net efficiency. */
  worstLossPct: number;
  /** Of the pumps, and `modelCost` for each model after the first. Null unless all are priced in one currency. */
  cost: number | null;
  currency: string | null;
}

/** The least energy with this many models. It keeps the cap on vendors, but not the limit on efficiency loss. */
export interface TradeOffPoint {
  models: number;
  energyKwhPerYear: number;
  worstLossPct: number;
  /** The energy is at most this far above the least possible; 0 where that is proven. */
  gapPct: number;
}

export interface StandardisationResult {
  request: StandardisationRequest;
  /** `time-limit`: the best found so far, if any. `infeasible`: no choice meets the request; the message says why. */
  status: 'optimal' | 'time-limit' | 'infeasible';
  message: string;
  /** The number of models, or the cost, is at most this far above the least possible. Null without a solution. */
  gapPct: number | null;
  /** Null without a solution. */
  totals: StandardisationTotals | null;
  /** If each service had its most efficient pump. Null if no service has a pump. */
  baseline: StandardisationTotals | null;
  /** Most used first. */
  models: StandardModel[];
  /** In the order of the services. */
  assignment: ServiceAssignment[];
  /** Services left out, because they have no pump to choose. */
  unassigned: UnassignedService[];
  /** By rising number of models. */
  tradeOff: TradeOffPoint[];
}
