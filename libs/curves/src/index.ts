import type { CurveData, PumpRevision } from './pump-data';

export * from './pchip';
export * from './pump-data';

export interface Pump extends PumpRevision {}
export interface Series {
  flowsM3h: number[];
  values: number[];
}
export interface PublishedCurve extends CurveData {
  /** An efficiency worked out from head and power, or a power from head and efficiency. */
  derived: boolean;
}
export function compilePump(revision: PumpRevision): Pump {
  return { ...revision };
}
/** Every curve of a pump, finely sampled from the functions that the solver reads. Smallest impeller first. */
export declare function publishedCurves(pump: Pump): PublishedCurve[];
