import type { Outdated } from '@pumpselect/evaluations';
import type { Failure, Status } from '@pumpselect/jobs';
import type {
  StandardisationRequest,
  StandardisationResult,
  StandardisationTotals,
} from '@pumpselect/standardisation';
import { IsIn, IsOptional } from 'class-validator';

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

export interface StandardisationOutcome {
  /** As in its result. */
  status: 'optimal' | 'time-limit' | 'infeasible';
  message: string;
  /** Null without a solution. */
  totals: StandardisationTotals | null;
  /** How many services have no pump. */
  leftOut: number;
}

/** A standardisation in a list. */
export interface StandardisationSummary extends Omit<Standardisation, 'result' | 'outdated'> {
  /** Present once it is completed. */
  outcome?: StandardisationOutcome;
}

export class PurchaseListQuery {
  /** Default: pdf. */
  @IsOptional()
  @IsIn(['pdf', 'xlsx'])
  format?: 'pdf' | 'xlsx';

  /** Default: `us` if all its services are in US units, and otherwise `si`. */
  @IsOptional()
  @IsIn(['si', 'us'])
  units?: 'si' | 'us';
}
