import { findRoot } from '@pumpselect/curves';
import type { OperatingPoint } from '../operation/operating-point';

/**
 * The flow of the set at which NPSHr first rises to meet NPSHa, above the operating flow. For a pump that already
 * cavitates, the crossing below it. Undefined where the published curve never meets NPSHa.
 */
export function highestCavitationFreeFlow(point: OperatingPoint): number | undefined {
  const { performance, system, parallel } = point;
  const spareAt = (flow: number): number =>
    system.npsha(flow * parallel) - (performance.npshr.at(flow) ?? NaN);
  let [flow, spare] = [point.flow, point.npsha - (point.npshr ?? NaN)];
  const isFree = spare > 0;
  const ahead = performance.npshr.flows().filter((each) => (isFree ? each > flow : each < flow));
  for (const next of isFree ? ahead : ahead.reverse()) {
    const spareNext = spareAt(next);
    if (Number.isNaN(spare + spareNext)) return undefined;
    if (spareNext > 0 !== isFree) return parallel * findRoot(spareAt, flow, next, spare, spareNext);
    [flow, spare] = [next, spareNext];
  }
  return undefined;
}
