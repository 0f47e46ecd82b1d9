import { setFlagsFromString } from 'node:v8';

/** Holds for every thread of the process. */
export function tuneHeap(): void {
  // By default V8 lets a heap grow to four times what is live, and a cache that turns over fills all that with garbage.
  setFlagsFromString('--heap-growing-percent=30');
  // After one long task, V8 would make that task's objects in the old generation for good, where they die slowly.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
