import { compilePump, type PumpData } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { type AcceptedPlant, plantOf } from '@pumpselect/records';
import { purchaseListPdf, purchaseListXlsx, type PurchaseSource } from '@pumpselect/reports';
import type { StoredRevision } from '@pumpselect/selection';
import type { PlantToStandardise, StandardisationResult } from '@pumpselect/standardisation';
import { streamTask, type Task } from '@pumpselect/threads';

interface PurchaseInput extends Pick<PurchaseSource, 'name' | 'catalogVersion' | 'stored' | 'units'> {
  format: 'pdf' | 'xlsx';
  /** A StandardisationResult, as JSON. */
  result: string;
  plants: AcceptedPlant[];
}

export interface PurchaseHost {
  revisions(revisionIds: string[]): Promise<Omit<StoredRevision, 'seq'>[]>;
  /** What has changed since a result with this engine and these pumps was made, in sentences. */
  outdated(engineVersion: string, revisionIds: string[]): Promise<string[] | undefined>;
}

/** An earlier engine may have accepted a plant that this one refuses. Its pumps are then listed as not confirmed. */
function parsed(plant: AcceptedPlant): PlantToStandardise[] {
  try {
    return [{ ...plantOf(plant), evaluationId: plant.id }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export const writePurchaseList = streamTask(async function* (
  { format, ...input }: PurchaseInput,
  task: Task<PurchaseHost>,
) {
  const result = JSON.parse(input.result) as StandardisationResult;
  const revisionIds = result.models.map(({ revisionId }) => revisionId);
  const pumps = (await task.host.revisions(revisionIds)).map(({ data, ...ids }) =>
    compilePump({ ...ids, data: JSON.parse(data) as PumpData }),
  );
  const source: PurchaseSource = {
    ...input,
    result,
    plants: input.plants.flatMap(parsed),
    pumps: new Map(pumps.map((pump) => [pump.revisionId, pump])),
    outdated: await task.host.outdated(result.engineVersion ?? '1.0.0', revisionIds),
    onService: () => task.step(),
  };
  yield* format === 'pdf' ? purchaseListPdf(source) : purchaseListXlsx(source);
});
