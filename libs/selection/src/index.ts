import type { Pump } from '@pumpselect/curves';
import type { Box, PumpSource } from './pump-source';
import type { LightOffer, Offer } from './result/offer';
import type { OfferCurves } from './result/offer-curves';
import type { Change } from './result/remedy';
import type { DutyDescription, Explanation, PlantResult, ServiceResult } from './result/result';
import type { Plant, Service } from './service/service';

export * from './pump-source';
export * from './result/diff';
export * from './result/offer';
export type * from './result/offer-curves';
export * from './result/remedy';
export * from './result/result';
export * from './service/rules';
export * from './service/service';

export const ENVELOPE_VERSION = 1;
export declare function envelopeOf(pump: Pump): Box[];
/** A fraction, 0 to 1. */
export declare function efficiencyBound(pump: Pump): number;
export declare function searchRegions(service: Service): Box[];
export declare function indexedSource(pumps: readonly Pump[]): PumpSource;
export declare function exhaustiveSource(pumps: readonly Pump[]): PumpSource;
export declare function selectPumps(service: Service, source: PumpSource): Promise<ServiceResult>;
export declare function evaluatePlant(
  plant: Plant,
  source: PumpSource,
  catalogVersion: number | null,
): Promise<PlantResult>;
export declare function describeDuty(service: Service): DutyDescription;
export declare function explainPump(service: Service, pump: Pump): Explanation;
/** Best first. */
export declare function passingOffers(service: Service, source: PumpSource): Promise<LightOffer[]>;
export declare function offerCurves(service: Service, pump: Pump, offer: Offer): OfferCurves;
/** The service after a remedy's change. */
export declare function withChange(service: Service, change: Change): Service;
