import { describeProblem, errorCountOf, type Problem } from '@pumpselect/input';
import type { PlantResult, Project } from '@pumpselect/selection';
import type { LazyPlantResult } from './source';

interface Reason {
  message: string;
  errors?: Problem[];
  errorCount?: number;
}

/** One plant of a batch. */
export interface LazyBatchEntry {
  /** Its place in the input, from 0. */
  index: number;
  id: string;
  /** Such as `completed`, `failed` or `cancelled`. */
  status: string;
  name?: string | null;
  /** Where it stood in the uploaded file, such as `pumps.csv, row 12`. */
  origin?: string | null;
  project?: Project;
  result?: LazyPlantResult | null;
  error?: Reason | null;
  /** Why it ran without some of its rows. */
  refusedPart?: Reason;
  /** Of a plant that was cancelled. */
  tags?: string[];
}

/** An entry whose result is all in memory, as in a line of NDJSON. */
export interface BatchEntry extends LazyBatchEntry {
  result?: PlantResult | null;
}

export function nameOf({ result, name }: LazyBatchEntry): string {
  return result?.plant ?? name ?? '';
}

function sentencesOf(error: Reason | null | undefined): string[] {
  if (!error) return [];
  if (!error.errors?.length) return [error.message];
  const more = errorCountOf(error) - error.errors.length;
  return [...error.errors.map(describeProblem), ...(more > 0 ? [`and ${more} more`] : [])];
}

export function problemsOf({ error, refusedPart }: LazyBatchEntry): string[] {
  return [...sentencesOf(error), ...sentencesOf(refusedPart)];
}
