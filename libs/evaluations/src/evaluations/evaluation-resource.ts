import type { ChangedPump } from '@pumpselect/catalog';
import { type Failure, IsSearchText, IsSwitch, PageQuery, type Status, STATUSES } from '@pumpselect/platform';
import type { PlantResult } from '@pumpselect/selection';
import { IsIn, IsISO8601, IsOptional, IsUUID, Matches } from 'class-validator';

export class HistoryQuery extends PageQuery {
  /** Text that occurs in the name. */
  @IsSearchText()
  q?: string;

  @IsOptional()
  @IsIn(STATUSES)
  status?: Status;

  /** For an admin, who sees every team's work. */
  @IsSearchText()
  team?: string;

  /** Submitted at or after this time, in ISO 8601. */
  @IsOptional()
  @IsISO8601({ strict: true })
  @Matches(/^[12]\d{3}-\d\d-\d\d(T([01]\d|2[0-3]):\d\d(:\d\d(\.\d{1,6})?)?(Z|[+-](0\d|1[0-4]):\d\d))?$/, {
    message: 'must be a date, such as 2026-03-01, or a time with its zone, such as 2026-03-01T08:00Z',
  })
  since?: string;
}

export class EvaluationQuery extends HistoryQuery {
  /** The plants of this batch, in input order. Without it: those submitted alone, newest first. */
  @IsOptional()
  @IsUUID('loose')
  batch?: string;

  /** Only plants with, or without, a service that found no pump. */
  @IsSwitch()
  unmatched?: boolean;
}

export interface EvaluationSummary {
  id: string;
  status: Status;
  /** The plant's. */
  name: string;
  team: string;
  services: number;
  /** How many services found no pump. Null until it is completed. */
  unmatched: number | null;
  /** The version that held when it was accepted. */
  catalogVersion: number;
  batchId: string | null;
  /** Its place in its batch, from 0. */
  index: number | null;
  /** Where it stood in its batch's file. */
  origin: string | null;
  /** The evaluation that this one ran again. */
  rerunOf: string | null;
  createdAt: string;
  finishedAt: string | null;
  error?: Failure;
}

/** How the catalog or the engine has moved on since a result. */
export interface Outdated {
  /** Today's. */
  catalogVersion: number;
  /** Today's. */
  engineVersion: string;
  /** The result's own pumps that have changed or been retired. */
  pumps: ChangedPump[];
}

export interface Evaluation extends EvaluationSummary {
  result?: PlantResult;
  /** Present when running it again might give another result. */
  outdated?: Outdated;
}
