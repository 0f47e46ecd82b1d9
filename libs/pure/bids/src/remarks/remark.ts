import type { Deviation } from '../result';

/** A deviation, and what to ask its vendor about it. */
export interface Remark extends Deviation {
  /** Absent where the matter is the buyer's own. */
  question?: string;
}

export function deviation(code: string, message: string, question: string): Remark {
  return { code, message, rejects: false, question };
}
