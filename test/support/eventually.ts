import { setTimeout } from 'node:timers/promises';

/** Whether a condition comes to hold. The two minutes only keep a failing test from hanging. */
export async function eventually(holds: () => unknown): Promise<boolean> {
  for (const end = Date.now() + 120_000; Date.now() < end; await setTimeout(20))
    if (await holds()) return true;
  return false;
}
