import type { FoundPlants, Outdated } from '@pumpselect/evaluations';
import type { Problem } from '@pumpselect/input';
import type { Failure, Status } from '@pumpselect/jobs';
import type { FileWarning, RowAccount } from '@pumpselect/plants';
import type { BatchRow } from './batch.entity';

/** In plants. */
export interface BatchCounts {
  total: number;
  pending: number;
  completed: number;
  failed: number;
  cancelled: number;
}

export interface Batch {
  id: string;
  /** `completed` once every plant has ended, whether with a result or an error. */
  status: Status;
  name: string;
  team: string;
  counts: BatchCounts;
  /** How many of the failed plants crashed, which a retry may mend. */
  crashed: number;
  /** How many plants were accepted without some of their rows, by `keepGoodRows`. */
  incomplete: number;
  /** What became of every row of its file. Absent from a batch of an earlier release. */
  rows?: RowAccount;
  /** Of the plants that were accepted. */
  services: number;
  /** How many services have found no pump so far. */
  unmatched: number;
  /** At the rate so far. Null before any plant has ended, and at the end. */
  secondsLeft: number | null;
  catalogVersion: number;
  /** What in its file was not read, or was read although it is hidden. */
  warnings: FileWarning[];
  /** Why plants of its file were refused: each fault once, with its rows. */
  faults: Problem[];
  createdAt: string;
  finishedAt: string | null;
}

export interface ListedBatch extends Batch {
  /** With `q`: its plants that hold the text in their name or a tag. Absent where none does. */
  found?: FoundPlants;
}

export interface BatchDetail extends Batch {
  /** That of its oldest result, once it has ended. */
  engineVersion?: string;
  /** Once it has ended: present when running it again might give other results. `pumps` are those on its shortlists. */
  outdated?: Outdated;
}

export interface RefusedPlant {
  index: number;
  name: string;
  origin: string | null;
  error: Failure;
}

/** What a dry run found. Nothing was stored. */
export interface BatchCheck {
  dryRun: true;
  counts: { total: number; valid: number; failed: number };
  /** How many of the valid plants lack some of their rows, by `keepGoodRows`. */
  incomplete: number;
  /** What would become of every row. */
  rows: RowAccount;
  services: number;
  /** The first thousand. */
  refused: RefusedPlant[];
  /** The first thousand of the incomplete plants, each with the errors of the rows that it lacks. */
  refusedInPart: RefusedPlant[];
  /** The same, by fault: each once, with its rows. */
  faults: Problem[];
  /** What in the file was not read, or was read although it is hidden. */
  warnings: FileWarning[];
}

function secondsLeft({
  status,
  startedAt,
  services,
  servicesDone,
  servicesAtStart,
}: BatchRow): number | null {
  if (status !== 'running' || !startedAt || servicesDone <= servicesAtStart) return null;
  const seconds = Math.max(0, Date.now() - startedAt.getTime()) / 1000;
  return Math.ceil((seconds * (services - servicesDone)) / (servicesDone - servicesAtStart));
}

export function batchOf(row: BatchRow): Batch {
  const { id, name, team, total, completed, failed, services, unmatched, catalogVersion } = row;
  const status = row.status as Status;
  const left = total - completed - failed;
  const cancelled = status === 'cancelled' ? left : 0;
  return {
    ...{ id, status, name, team },
    counts: { total, pending: left - cancelled, completed, failed, cancelled },
    ...{ crashed: row.crashed, incomplete: row.incomplete, rows: row.rowAccount ?? undefined },
    ...{ services, unmatched, secondsLeft: secondsLeft(row), catalogVersion },
    warnings: row.warnings ?? [],
    faults: row.faults ?? [],
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}
