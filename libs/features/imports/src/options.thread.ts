import { threadTask } from '@pumpselect/threads';
import { parseImportOptions } from '@pumpselect/vendor-files';

export const parse = threadTask((fields: Record<string, unknown>) => parseImportOptions(fields));
