import { plantChanges, type PlantSpec } from '@pumpselect/plants';
import { threadTask } from '@pumpselect/threads';

/** Each is the JSON of a PlantSpec. */
export const compare = threadTask(({ before, after }: { before: string; after: string }) =>
  plantChanges(JSON.parse(before) as PlantSpec, JSON.parse(after) as PlantSpec),
);
