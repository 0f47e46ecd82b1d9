import type { PumpData } from '@pumpselect/curves';
import { threadTask } from '@pumpselect/threads';
import { doubtsOf } from '@pumpselect/vendor-files';

/** Each pump's data is JSON. */
export const checkPumps = threadTask((pumps: string[]) =>
  pumps.map((data) => doubtsOf(JSON.parse(data) as PumpData)),
);
