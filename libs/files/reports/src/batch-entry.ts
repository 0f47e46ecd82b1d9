import { describeProblem, type Problem } from '@pumpselect/input';
import type { PlantResult } from '@pumpselect/selection';

/** One plant of a batch. */
export interface BatchEntry {
  /** Its place in the input, from 0. */
  index: number;
  id: string;
  /** Such as `completed`, `failed` or `cancelled`. */
  status: string;
  name?: string | null;
  /** Where it stood in the uploaded file, such as `pumps.csv, row 12`. */
  origin?: string | null;
  result?: PlantResult | null;
  error?: { message: string; errors?: Problem[] } | null;
}

export function nameOf({ result, name }: BatchEntry): string {
  return result?.plant ?? name ?? '';
}

export function problemsOf({ error }: BatchEntry): string[] {
  if (!error) return [];
  return error.errors?.length ? error.errors.map(describeProblem) : [error.message];
}
