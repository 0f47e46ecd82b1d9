import { type Failure, type Status, STATUSES } from '@pumpselect/jobs';
import type { RefusedPart } from '@pumpselect/records';
import { IsSearchText, IsSwitch, PageQuery } from '@pumpselect/requests';
import type { PlantResult } from '@pumpselect/selection';
import { IsIn, IsISO8601, IsOptional, IsUUID, Matches } from 'class-validator';
import type { Outdated } from './results/result.dto';
import type { Variant } from './variants/variant.dto';

export class HistoryQuery extends PageQuery {
  /** Text that occurs in the name or in a tag; for a batch, also in those of its plants. Letter case, accents, spaces, hyphens and strokes do not matter. */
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

export class EditQuery {
  /** The evaluation whose plant this is an edit of. The plant then belongs to that one's team and history, and is read under that team's rule sets. */
  @IsOptional()
  @IsUUID('loose')
  editOf?: string;
}

export class PreviewQuery extends EditQuery {
  /** Of the service. A plant of one service needs none. */
  @IsSearchText()
  tag?: string;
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
  /** The saved rule sets that it names, which hold as they stood when it was accepted. */
  ruleSets: string[];
  batchId: string | null;
  /** Its place in its batch, from 0. */
  index: number | null;
  /** Where it stood in its batch's file. */
  origin: string | null;
  /** The evaluation that this one ran again. */
  rerunOf: string | null;
  /** Present where it is one of several variants of a plant. */
  variant?: Variant;
  createdAt: string;
  finishedAt: string | null;
  error?: Failure;
  /** Why its batch accepted it without some of its rows. */
  refusedPart?: RefusedPart;
}

/** Tags of a plant's services, in their order. */
export interface TagList {
  /** The first fifty. */
  first: string[];
  total: number;
}

export interface ListedEvaluation extends EvaluationSummary {
  /** Where it was refused, as far as they could be read. */
  tags: TagList;
  /** Of the services that found no pump. */
  unmatchedTags: TagList;
  /** With `q`: the tags that hold the text. None where only the name does. */
  foundTags?: TagList;
}

export interface FoundPlant {
  /** Of its evaluation. */
  id: string;
  name: string;
  /** None where only the name holds the text. */
  foundTags: TagList;
}

/** The plants of a batch that a search found. */
export interface FoundPlants {
  /** The first three. `GET /v1/evaluations` with `batch` and `q` lists them all. */
  plants: FoundPlant[];
  hasMore: boolean;
}

/** One variant in the history of a plant. */
export interface HistoryEntry extends Variant {
  /** Of its evaluation. */
  id: string;
  /** Null where it was deleted before histories were kept. */
  createdAt: string | null;
  /** Null once it has been deleted. It is then listed only while a variant that descends from it is stored. */
  evaluation: ListedEvaluation | null;
}

export interface Evaluation extends EvaluationSummary {
  result?: PlantResult;
  /** Present when running it again might give another result. */
  outdated?: Outdated;
}
