import { threadTask } from '@pumpselect/threads';
import { parseBidOptions } from '@pumpselect/vendor-files';

export const parse = threadTask((fields: Record<string, unknown>) => parseBidOptions(fields));
