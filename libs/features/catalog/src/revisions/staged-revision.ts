import { compilePump, type PumpRevision } from '@pumpselect/curves';
import { type Box, efficiencyBound, envelopeOf } from '@pumpselect/selection';
import { outlineOf } from './outline';

export const STAGING_PAGE = 250;

/** A revision with all that is derived from it, ready to be stored. */
export interface StagedRevision {
  id: string;
  pumpId: string;
  vendor: string;
  model: string;
  type: string | null;
  synthetic: boolean;
  /** JSON. */
  data: string;
  /** JSON. */
  outline: string;
  efficiencyBound: number;
  /** Postgres box literals. */
  boxes: string[];
}

export function stagedOf(revision: PumpRevision): StagedRevision {
  const { revisionId, pumpId, data } = revision;
  const pump = compilePump(revision);
  return {
    id: revisionId,
    pumpId,
    vendor: data.vendor,
    model: data.model,
    type: data.type ?? null,
    synthetic: data.synthetic ?? false,
    data: JSON.stringify(data),
    outline: JSON.stringify(outlineOf(pump)),
    efficiencyBound: efficiencyBound(pump),
    boxes: envelopeOf(pump).map(boxLiteral),
  };
}

export function boxLiteral({ minFlow, minHead, maxFlow, maxHead }: Box): string {
  return `(${minFlow},${minHead}),(${maxFlow},${maxHead})`;
}
