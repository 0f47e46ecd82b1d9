import type { LightOffer, Warning } from '@pumpselect/selection';
import type { StandardisationRequest } from './request';

/** A service, with every pump that passes its rules. */
export interface ServiceOffers {
  /** The plant's name. */
  plant: string;
  /** The stored plant, where there is one. */
  evaluationId?: string;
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
  /** The stored plant, of which `GET /v1/evaluations/{id}/pumps/{pumpId}` gives this pump's whole offer. */
  evaluationId?: string;
  tag: string;
  offer: LightOffer;
  /** Of the service, whatever its pump. Absent from engine 1.0.0. */
  warnings?: Warning[];
  /** In points of net efficiency, against the service's most efficient pump. */
  efficiencyLossPct: number;
}

export interface UnassignedService {
  plant: string;
  /** The stored plant, where there is one. */
  evaluationId?: string;
  /** Empty for a refused plant whose services could not be read. */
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
  /** The aim and the limits that were used. */
  request: StandardisationRequest;
  /** Absent where it is 1.0.0. */
  engineVersion?: string;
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
  /** Every service that is not in `assignment`, with the reason: refused ones too. */
  unassigned: UnassignedService[];
  /** By rising number of models. */
  tradeOff: TradeOffPoint[];
}
