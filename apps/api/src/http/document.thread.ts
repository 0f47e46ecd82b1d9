import type { InputFile, Limits } from '@pumpselect/input';
import { readDocument } from '@pumpselect/plants';
import { threadTask } from '@pumpselect/threads';

export const read = threadTask(({ file, limits }: { file: InputFile; limits: Limits }) =>
  readDocument(file, limits),
);
