import type { PumpData } from '@pumpselect/curves';
import { threadTask } from '@pumpselect/threads';
import { doubtsOf } from '@pumpselect/vendor-files';

/** Each pump's data is JSON. */
export default threadTask<string[], object, string[][]>((pumps) =>
  Promise.resolve(pumps.map((data) => doubtsOf(JSON.parse(data) as PumpData))),
);
