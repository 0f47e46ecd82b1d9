import { setTimeout } from 'node:timers/promises';
import type { Evaluation } from '@pumpselect/evaluations';
import type { Http } from '../scripts/rig/http';
import { percentile } from './figures';
import { plants } from './rig';

const SINGLES = 200;
const PAUSE_MS = 100;

/** Of single evaluations that are sent one after another, in ms. */
export async function singlesP95(http: Http, seed: number): Promise<number> {
  const times: number[] = [];
  for (const plant of plants(SINGLES, seed)) {
    const began = performance.now();
    if (!(await http.wait<Evaluation>('/v1/evaluations', plant)).body.result)
      throw new Error('A plant failed.');
    times.push(performance.now() - began);
    await setTimeout(PAUSE_MS);
  }
  return percentile(times, 0.95);
}
