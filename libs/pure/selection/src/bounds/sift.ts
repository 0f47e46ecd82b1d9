// The first, coarse sieve: which pumps touch a target, and how efficient they can be there.
import { HIGHEST_B, LOWEST_HEAD_FACTOR } from '@pumpselect/curves';
import { HEADER, HEADER_WORDS, LESS, MORE } from '../sketch/format';
import { CELL, CELL_FLOATS, columnOf, type SketchIndex } from '../sketch/sketch-index';
import type { Target } from './fit';
import { boundedHeadFactor, leastFlowFactor, mostEfficiencyFactor } from './viscous-factors';

/** A head of a sketch's header may be off by its rounding, and a curve may be met that far beyond its end. */
const HEAD_SLACK = 0.01;

export interface Mesh {
  /** What a pump's B at 1 cSt is multiplied by, at the highest and at the lowest speed. Both are 0 for a thin liquid. */
  viscosity: { least: number; most: number };
  /** No pump is wanted whose peak efficiency is below the one, or whose every NPSHr is above the other. */
  leastPeak: number;
  mostNpshr: number;
}

export function around(one: Target, other: Target): Target {
  const span = (a: [number, number], b: [number, number]): [number, number] => [
    Math.min(a[0], b[0]),
    Math.max(a[1], b[1]),
  ];
  const ks = one.ks && other.ks && span(one.ks, other.ks);
  return {
    flows: span(one.flows, other.flows),
    heads: span(one.heads, other.heads),
    ks,
    keeps: Math.max(one.keeps, other.keeps),
  };
}

/**
 * Calls `found` for each pump that may touch the target, with a bound on its efficiency there.
 *
 * A trim lies between two published curves on its parabola, in flow and in efficiency, so the cell of that parabola
 * bounds it. A viscous liquid moves a point (Q, H) of a water curve to (C_Q Q, C_H H): on water, the flow is up to
 * 1/C_Q times the target's, and k between C_Q² and 1/C_H times. The cells of that range together bound it.
 */
export function sift(
  index: SketchIndex,
  target: Target,
  { viscosity, leastPeak, mostNpshr }: Mesh,
  found: (place: number, efficiency: number) => void,
): void {
  const { headers } = index.packed;
  const [leastFlow, mostFlow] = [target.flows[0] * LESS, target.flows[1] * MORE];
  const [leastHead, mostHead] = [target.heads[0] * LESS, target.heads[1] * MORE];
  const isViscous = viscosity.most > 0;
  const logKs = target.ks && [Math.log(target.ks[0] * LESS), Math.log(target.ks[1] * MORE)];
  const firstOfAll = logKs
    ? columnOf(logKs[0]! + (isViscous ? 2 * Math.log(leastFlowFactor(HIGHEST_B)) : 0))
    : 0;
  const lastOfAll = logKs ? columnOf(logKs[1]! - (isViscous ? Math.log(LOWEST_HEAD_FACTOR) : 0)) : -1;
  const columns = new Array<Float32Array | undefined>(lastOfAll - firstOfAll + 1).fill(undefined);

  for (let place = index.firstReaching(leastFlow); place < index.size; place++) {
    const header = place * HEADER_WORDS;
    const highestHead = headers[header + HEADER.highestHead]!;
    if (highestHead < leastHead || headers[header + HEADER.peakEfficiency]! < leastPeak) continue;
    if (headers[header + HEADER.leastNpshr]! > mostNpshr) continue;
    let ofFlow = 1;
    let ofHead = 1;
    if (isViscous) {
      ofFlow = leastFlowFactor(headers[header + HEADER.highestB]! * viscosity.most);
      ofHead = boundedHeadFactor(ofFlow, headers[header + HEADER.mostOfBep]! * MORE);
    }
    if ((headers[header + HEADER.lowestHead]! - HEAD_SLACK * highestHead) * ofHead > mostHead) continue;

    let efficiency = 0;
    if (logKs) {
      const first = isViscous ? columnOf(logKs[0]! + 2 * Math.log(ofFlow)) : firstOfAll;
      const last = isViscous ? columnOf(logKs[1]! - Math.log(ofHead)) : lastOfAll;
      let from = Infinity;
      let to = 0;
      for (let column = first; column <= last; column++) {
        const cells = (columns[column - firstOfAll] ??= index.column(column));
        const cell = place * CELL_FLOATS;
        from = Math.min(from, cells[cell + CELL.leastFlow]!);
        to = Math.max(to, cells[cell + CELL.mostFlow]!);
        efficiency = Math.max(efficiency, cells[cell + CELL.efficiency]!);
      }
      if (from * ofFlow > mostFlow || to < leastFlow) continue;
    } else efficiency = headers[header + HEADER.peakEfficiency]!;
    found(
      place,
      efficiency *
        MORE *
        (isViscous ? mostEfficiencyFactor(headers[header + HEADER.lowestB]! * viscosity.least) : 1),
    );
  }
}
