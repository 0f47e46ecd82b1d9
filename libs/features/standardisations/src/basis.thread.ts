import type { StandardisationResult } from '@pumpselect/standardisation';
import { threadTask } from '@pumpselect/threads';

/** The engine and the pumps that a stored result rests on. */
export const basisOf = threadTask((json: string) => {
  const { engineVersion = '1.0.0', models } = JSON.parse(json) as StandardisationResult;
  return { engineVersion, revisionIds: models.map(({ revisionId }) => revisionId) };
});
