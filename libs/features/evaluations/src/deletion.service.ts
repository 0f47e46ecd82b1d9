import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { JobsService, SubmissionsService } from '@pumpselect/jobs';
import { ConflictError, type Scope } from '@pumpselect/requests';
import { EvaluationsRepository } from './evaluations.repository';
import { EvaluationsService } from './evaluations.service';
import { VariantsRepository } from './variants/variants.repository';

const PLANTS_PER_TRANSACTION = 200;

/** Deletes what a feature keeps about these plants or batches. */
type DeleteDependents = (subjectIds: string[]) => Promise<void>;

/** Deletes plants, and all that belongs to them: on request, and by age. */
@Injectable()
export class DeletionService {
  private readonly dependents: DeleteDependents[] = [];

  constructor(
    private readonly database: Database,
    private readonly repository: EvaluationsRepository,
    private readonly evaluations: EvaluationsService,
    private readonly jobs: JobsService,
    private readonly submissions: SubmissionsService,
    private readonly variants: VariantsRepository,
  ) {}

  /** For a feature whose rows go when their plant or batch does. It is called within that transaction. */
  onDeletion(deleteDependents: DeleteDependents): void {
    this.dependents.push(deleteDependents);
  }

  async deleteEvaluation(id: string, scope: Scope): Promise<void> {
    const { batchId } = await this.evaluations.get(id, scope);
    if (batchId) throw new ConflictError(`This plant is a part of batch ${batchId}; delete the batch.`);
    await this.database.transaction(async () => {
      await this.jobs.cancel([id]);
      await this.repository.delete(id);
      await this.deleteDependentsOf([id]);
    });
  }

  /** Plants that were sent alone, and ended this many days ago. */
  deleteExpired(days: number, signal: AbortSignal): Promise<void> {
    return this.deleteInSteps(() => this.repository.deleteExpired(days, PLANTS_PER_TRANSACTION), signal);
  }

  deletePlantsOf(batchId: string, signal: AbortSignal): Promise<void> {
    return this.deleteInSteps(() => this.repository.deleteInBatch(batchId, PLANTS_PER_TRANSACTION), signal);
  }

  /** Call it within the transaction that deletes these plants or batches. */
  async deleteDependentsOf(subjectIds: string[]): Promise<void> {
    if (subjectIds.length === 0) return;
    for (const deleteDependents of this.dependents) await deleteDependents(subjectIds);
    await this.variants.prune(subjectIds);
    await this.submissions.freeKeysOf(subjectIds);
  }

  private async deleteInSteps(deleteSome: () => Promise<string[]>, signal: AbortSignal): Promise<void> {
    const step = async (): Promise<number> => {
      const ids = await deleteSome();
      await this.deleteDependentsOf(ids);
      return ids.length;
    };
    for (let deleted = PLANTS_PER_TRANSACTION; deleted === PLANTS_PER_TRANSACTION && !signal.aborted;) {
      deleted = await this.database.withLongTimeout(() => this.database.transaction(step));
    }
  }
}
