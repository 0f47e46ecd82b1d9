import type { Outdated } from '@pumpselect/evaluations';
import type { Failure, Status } from '@pumpselect/jobs';
import type { StandardisationRequest, StandardisationResult } from '@pumpselect/standardisation';

export interface Standardisation {
  id: string;
  status: Status;
  subject: 'evaluation' | 'batch';
  subjectId: string;
  /** That of its subject. */
  catalogVersion: number;
  /** With its defaults filled in. */
  request: StandardisationRequest;
  createdAt: string;
  result?: StandardisationResult;
  /** Present when standardising its plants afresh might give another result. */
  outdated?: Outdated;
  error?: Failure;
}
