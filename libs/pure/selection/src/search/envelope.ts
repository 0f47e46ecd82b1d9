import { flowFactor, HIGHEST_B, LOWEST_HEAD_FACTOR, type Pump, THIN_LIQUID_CST } from '@pumpselect/curves';
import type { Reach } from '../controls/control';
import { reachOf } from '../controls/reach';
import { Options } from '../operation/options';
import type { Box } from '../pump-source';
import type { Service } from '../service/service';

/** Changes whenever `envelopeOf` or `efficiencyBound` does, so that a stored index is rebuilt. */
export const ENVELOPE_VERSION = 1;

/** An envelope's boxes end at these parts of the pump's highest flow. */
const BANDS = [0, 0.45, 0.72, 1];
const LOG_LIMIT = 25;
const PADDING = 1e-5;

export function boxOf({ flows, heads }: Reach): Box {
  const log = (value: number): number =>
    Math.min(Math.max(Math.log(Math.max(value, 0)), -LOG_LIMIT), LOG_LIMIT);
  return {
    minFlow: log(flows[0]) - PADDING,
    maxFlow: log(flows[1]) + PADDING,
    minHead: log(heads[0]) - PADDING,
    maxHead: log(heads[1]) + PADDING,
  };
}

/**
 * A few boxes around all that a pump can reach on water at its published speed. A trim lies on a parabola between
 * two published curves: below a point at a higher flow, and above a point at a lower one.
 */
export function envelopeOf({ impellers, smallestCut: cut, data }: Pump): Box[] {
  if (data.estimated || impellers.length === 0) return [];
  const first = Math.min(...impellers.map(({ minFlow }) => minFlow)) * cut;
  const last = Math.max(...impellers.map(({ maxFlow }) => maxFlow));
  return BANDS.slice(1).flatMap((band, i) => {
    const flows: [number, number] = [Math.max(BANDS[i]! * last, first), band * last];
    if (flows[0] > flows[1]) return [];
    let [lowest, highest] = [Infinity, 0];
    for (const { headCurve: curve } of impellers) {
      if (flows[1] / cut >= curve.min) lowest = Math.min(lowest, curve.lowest(0, flows[1] / cut));
      if (flows[0] <= curve.max) highest = Math.max(highest, curve.highest(flows[0], Infinity));
    }
    return boxOf({ flows, heads: [Math.min(lowest * cut * cut, highest), highest] });
  });
}

/** What no configuration's net efficiency exceeds, as a fraction. */
export function efficiencyBound(pump: Pump): number {
  return pump.outline.peak;
}

/** About the size of an envelope's box, in natural logarithms. */
const USUAL_BOX = { flow: 0.5, head: 0.7 };

/** In proportion to the number of envelopes that a region meets. */
function catchOf({ minFlow, maxFlow, minHead, maxHead }: Box): number {
  return (maxFlow - minFlow + USUAL_BOX.flow) * (maxHead - minHead + USUAL_BOX.head);
}

/** One box around two, where it is cheaper to search than both. */
function merged(a: Box, b: Box): Box | undefined {
  const around = {
    minFlow: Math.min(a.minFlow, b.minFlow),
    maxFlow: Math.max(a.maxFlow, b.maxFlow),
    minHead: Math.min(a.minHead, b.minHead),
    maxHead: Math.max(a.maxHead, b.maxHead),
  };
  const [one, other] = [catchOf(a), catchOf(b)];
  return catchOf(around) <= Math.max(one, other) + Math.min(one, other) / 2 ? around : undefined;
}

/** A viscous liquid takes flow and head away, so the water curve may lie this much further out. */
function onWater({ flows, heads }: Reach, viscosityCst: number): Reach {
  if (viscosityCst <= THIN_LIQUID_CST) return { flows, heads };
  return {
    flows: [flows[0], flows[1] / flowFactor(HIGHEST_B)],
    heads: [heads[0], heads[1] / LOWEST_HEAD_FACTOR],
  };
}

/** For one service, or for several together. */
export function regionsOf(...options: Options[]): Box[] {
  let regions: Box[] = [];
  for (const { sizing, controls } of options.flatMap(({ sets, controls }) =>
    sets.map(({ sizing }) => ({ sizing, controls })),
  )) {
    for (const reach of controls.flatMap((control) => reachOf(control, sizing))) {
      let box = boxOf(onWater(reach, sizing.viscosityCst));
      const apart: Box[] = [];
      for (const region of regions) {
        const both = merged(region, box);
        if (both) box = both;
        else apart.push(region);
      }
      regions = [...apart, box];
    }
  }
  return regions;
}

/** Every pump that can meet a service's duty has an envelope that overlaps one of these. */
export function searchRegions(service: Service): Box[] {
  return regionsOf(new Options(service));
}
