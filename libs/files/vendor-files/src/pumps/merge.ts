import { ATTRIBUTES, type CurveData, type PumpData, QUANTITIES } from '@pumpselect/curves';
import { curveName } from '../report/wording';

/** The curves and data that a file brings replace those of the catalog, which keeps the others and its spelling. */
export function merge(stored: PumpData, brought: PumpData): PumpData {
  const curves = new Map([...stored.curves, ...brought.curves].map((curve) => [curveName(curve), curve]));
  return {
    ...stored,
    ...brought,
    vendor: stored.vendor,
    model: stored.model,
    curves: inOrder([...curves.values()]),
  };
}

/** Largest impeller first, then the curves for all. */
export function inOrder(curves: CurveData[]): CurveData[] {
  return curves.toSorted(
    (a, b) =>
      (b.impellerMm ?? 0) - (a.impellerMm ?? 0) ||
      QUANTITIES.indexOf(a.quantity) - QUANTITIES.indexOf(b.quantity),
  );
}

/** Whether a pump has this curve, point for point. */
export function hasCurve({ curves }: PumpData, curve: CurveData): boolean {
  const same = curves.find(
    ({ quantity, impellerMm }) => quantity === curve.quantity && impellerMm === curve.impellerMm,
  );
  return JSON.stringify([same?.flowsM3h, same?.values]) === JSON.stringify([curve.flowsM3h, curve.values]);
}

/** What differs, in words. */
export function changesBetween(before: PumpData, after: PumpData): string[] {
  const pointsOf = ({ curves }: PumpData): Map<string, string> =>
    new Map(curves.map((curve) => [curveName(curve), JSON.stringify([curve.flowsM3h, curve.values])]));
  const [old, now] = [pointsOf(before), pointsOf(after)];
  const curves = [...new Set([...now.keys(), ...old.keys()])]
    .filter((name) => old.get(name) !== now.get(name))
    .map((name) => `${name} ${!old.has(name) ? 'added' : now.has(name) ? 'replaced' : 'removed'}`);
  const names = (['vendor', 'model'] as const).map((field) => ({ field, header: field }));
  const data = [...names, ...ATTRIBUTES]
    .filter(({ field }) => before[field] !== after[field])
    .map(
      ({ field, header }) =>
        `${header} from ${String(before[field] ?? 'none')} to ${String(after[field] ?? 'none')}`,
    );
  return [...curves, ...data];
}
