// The first, coarse step: which pumps may touch a target, and how efficient they can be there.
import { HIGHEST_B, LOWEST_HEAD_FACTOR } from '@pumpselect/curves';
import { HEADER, HEADER_WORDS, LESS, MORE } from '../sketch/format';
import {
  type Cell,
  columnOf,
  efficiencyIn,
  leastFlowOf,
  leastKOf,
  placeIn,
  rowOf,
  type ViscousRange,
} from '../sketch/grid';
import type { SketchIndex } from '../sketch/sketch-index';
import type { Target } from './fit';
import { boundedHeadFactor, leastFlowFactor, mostEfficiencyFactor, mostFlowFactor } from './viscous-factors';

/** What a pump's B at 1 cSt is multiplied by, at the highest and at the lowest speed. Both are 0 for a thin liquid. */
export interface Viscosity {
  least: number;
  most: number;
}

/** A cell of the grid, and how far it has been read. */
interface Cursor {
  column: number;
  row: number;
  flows: [number, number];
  ks: [number, number];
  /** The most that is left of a pump's efficiency there, after a valve or a bypass. */
  keeps: number;
  /** Undefined until its column is asked for. */
  cell: Cell | undefined;
  next: number;
  /** What no pump that is unread exceeds, with `keeps`. −∞ once there is none. */
  bound: number;
}

export function around(one: Target, other: Target): Target {
  const span = (a: [number, number], b: [number, number]): [number, number] => [
    Math.min(a[0], b[0]),
    Math.max(a[1], b[1]),
  ];
  return {
    ...one,
    flows: span(one.flows, other.flows),
    heads: span(one.heads, other.heads),
    ks: span(one.ks, other.ks),
  };
}

/**
 * Reads the cells that a target touches, the most efficient pumps first. A viscous liquid moves a point (Q, H) of a
 * water curve to (C_Q Q, C_H H), so on water the target lies at Q/C_Q and k C_Q²/C_H.
 */
export class Sieve {
  private readonly cursors: Cursor[] = [];
  private readonly isViscous: boolean;
  private readonly ofPump: ViscousRange = { lowestB: 0.5, highestB: 0.5, mostOfBep: 0.5 };

  /** With `countsWaste` false, a valve or a bypass does not count against a pump. */
  constructor(
    private readonly index: SketchIndex,
    private readonly target: Target,
    private readonly viscosity: Viscosity,
    countsWaste: boolean,
  ) {
    const { flows, heads, ks } = target;
    this.isViscous = viscosity.most > 0;
    const [ofFlow, ofHead] = this.isViscous ? [leastFlowFactor(HIGHEST_B), LOWEST_HEAD_FACTOR] : [1, 1];
    const mostFlow = Math.min(flows[1] / ofFlow, index.topFlow);
    for (
      let row = rowOf(flows[0] * LESS);
      flows[0] * LESS <= mostFlow && row <= rowOf(mostFlow * MORE);
      row++
    ) {
      const [from, to] = [
        Math.max(leastFlowOf(row), flows[0] * LESS),
        Math.min(leastFlowOf(row + 1), mostFlow * MORE),
      ];
      const first = columnOf(Math.max(ks[0] * ofFlow * ofFlow, heads[0] / (to * to)) * LESS);
      const last = columnOf((Math.min(ks[1], heads[1] / (from * from)) * MORE) / ofHead);
      for (let column = first; column <= last; column++) {
        const cellKs: [number, number] = [leastKOf(column), leastKOf(column + 1)];
        const left = {
          head: heads[0] / (cellKs[0] * from * from * ofHead),
          flow: flows[0] / (from * ofFlow),
          nothing: 1,
        };
        const keeps = countsWaste && !target.runsElsewhere ? Math.min(left[target.wastes] * MORE, 1) : 1;
        this.cursors.push({
          column,
          row,
          flows: [from, to],
          ks: cellKs,
          keeps,
          cell: undefined,
          next: 0,
          bound: keeps,
        });
      }
    }
  }

  /** No pump that is unread has a higher efficiency in the target, after what it wastes. −∞ where none is unread. */
  get bound(): number {
    let most = -Infinity;
    for (const { bound } of this.cursors) if (bound > most) most = bound;
    return most;
  }

  /** Calls `found` for each pump that may have that much or more. A pump may come once for each cell. */
  readDownTo(least: number, found: (place: number, efficiency: number, keeps: number) => void): void {
    for (const cursor of this.cursors) {
      if (cursor.bound >= least && cursor.bound > -Infinity) this.read(cursor, least, found);
    }
  }

  private read(
    cursor: Cursor,
    least: number,
    found: (place: number, efficiency: number, keeps: number) => void,
  ): void {
    const { isViscous, viscosity, ofPump } = this;
    const { headers } = this.index.packed;
    const cell = (cursor.cell ??= this.index.column(cursor.column).get(cursor.row));
    cursor.bound = -Infinity;
    if (!cell || (isViscous && !this.mayTouch(cell, cursor))) return;
    const { entries } = cell;
    const { runsElsewhere } = this.target;
    const mostKept = cursor.keeps * (isViscous ? mostEfficiencyFactor(cell.lowestB * viscosity.least) : 1);
    for (; cursor.next < entries.length; cursor.next++) {
      const entry = entries[cursor.next]!;
      const place = placeIn(entry);
      const header = place * HEADER_WORDS;
      let efficiency = runsElsewhere ? headers[header + HEADER.peakEfficiency]! * MORE : efficiencyIn(entry);
      if (!runsElsewhere && efficiency * mostKept < least) {
        cursor.bound = efficiency * mostKept;
        return;
      }
      if (isViscous) {
        ofPump.lowestB = headers[header + HEADER.lowestB]!;
        ofPump.highestB = headers[header + HEADER.highestB]!;
        ofPump.mostOfBep = headers[header + HEADER.mostOfBep]!;
        if (!this.mayTouch(ofPump, cursor)) continue;
        efficiency *= mostEfficiencyFactor(ofPump.lowestB * viscosity.least);
      }
      found(place, efficiency, cursor.keeps);
    }
  }

  /** Whether the target may lie in a cell, on the water curves of pumps with these corrections. */
  private mayTouch({ lowestB, highestB, mostOfBep }: ViscousRange, cursor: Cursor): boolean {
    const { flows, ks } = this.target;
    const least = leastFlowFactor(highestB * this.viscosity.most);
    const most = mostFlowFactor(lowestB * this.viscosity.least);
    return (
      cursor.flows[0] * least <= flows[1] * MORE &&
      cursor.flows[1] * most >= flows[0] * LESS &&
      cursor.ks[1] >= ks[0] * least * least * LESS &&
      cursor.ks[0] * boundedHeadFactor(least, mostOfBep * MORE) <= ks[1] * most * most * MORE
    );
  }
}
