import { compilePump, type PumpRevision } from '@pumpselect/curves';
import { type StagedSketch, stagedSketchOf } from '../sketches/staged-sketch';
import { outlineOf } from './outline';

export const STAGING_PAGE = 250;

/** A revision with all that is derived from it, ready to be stored. */
export interface StagedRevision extends StagedSketch {
  id: string;
  pumpId: string;
  model: string;
  type: string | null;
  synthetic: boolean;
  /** JSON. */
  data: string;
  /** JSON. */
  outline: string;
}

export function stagedOf(revision: PumpRevision): StagedRevision {
  const { revisionId, pumpId, data } = revision;
  const pump = compilePump(revision);
  return {
    id: revisionId,
    pumpId,
    model: data.model,
    type: data.type ?? null,
    synthetic: data.synthetic ?? false,
    data: JSON.stringify(data),
    outline: JSON.stringify(outlineOf(pump)),
    ...stagedSketchOf(pump),
  };
}
