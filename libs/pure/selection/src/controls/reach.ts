import { PRECISION } from '@pumpselect/curves';
import type { Control, Reach, Share } from './control';

/** A control accepts a curve that misses its duty by the precision of the data, on each of speed, flow and head. */
const SLACK = 4 * PRECISION;

/** Where a search must look for the pumps that a control can fit to a share. */
export function reachOf(control: Control, share: Share): Reach[] {
  const widened = ([from, to]: [number, number]): [number, number] => [from * (1 - SLACK), to * (1 + SLACK)];
  return control.reach(share).map(({ flows, heads }) => ({ flows: widened(flows), heads: widened(heads) }));
}
