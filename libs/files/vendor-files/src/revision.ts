import { createHash } from 'node:crypto';
import {
  type CurveData,
  type PumpData,
  type PumpIdentity,
  type PumpRevision,
  pumpKey,
} from '@pumpselect/curves';

/** Ids follow from content, so a pump has the same ones in a file, in any installation and after an undo. */
export function revisionOf(data: PumpData): PumpRevision {
  const { curves, ...rest } = data;
  const fields = Object.entries(rest)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const points = curves
    .map((curve) => [curveName(curve), curve.flowsM3h, curve.values] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return { pumpId: pumpIdOf(data), revisionId: digest(JSON.stringify([fields, points])), data };
}

export function pumpIdOf(identity: PumpIdentity): string {
  return digest(pumpKey(identity));
}

function curveName({ quantity, impellerMm }: CurveData): string {
  return `${quantity} ${impellerMm}`;
}

/** The first 128 bits of SHA-256, written as a UUID. */
function digest(text: string): string {
  const hex = createHash('sha256').update(text).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*$/, '$1-$2-$3-$4-$5');
}
