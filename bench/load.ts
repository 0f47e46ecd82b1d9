import type { Environment } from '../scripts/rig/processes';
import { note, shown, verdict } from './figures';
import { plants, Service } from './rig';

const CLIENTS = 50;
const MINUTES = 2;
/** Caches fill during the first minute. */
const MOST_GROWTH = 1.1;

/** Each client submits a plant, waits for its result, and submits the next. */
export function benchLoad(environment: Environment): Promise<void> {
  return Service.during(environment, async (service) => {
    const bodies = plants(5000, 7);
    const memory: number[] = [];
    let [answers, faults] = [0, 0];
    for (let minute = 0; minute < MINUTES; minute++) {
      const end = Date.now() + 60_000;
      const client = async (): Promise<void> => {
        while (Date.now() < end) {
          if ((await service.http.wait('/v1/evaluations', bodies[answers++ % bodies.length])).status !== 200)
            faults++;
        }
      };
      await Promise.all(Array.from({ length: CLIENTS }, client));
      memory.push(service.memoryMb('VmRSS'));
    }
    note(
      `${CLIENTS} clients: ${shown(answers / MINUTES / 60)} evaluations a second; MB after each minute: ${memory.map(shown).join(', ')}`,
    );
    verdict(faults === 0, `${faults} of ${answers} requests were not answered with a result`);
    verdict(
      memory.at(-1)! <= MOST_GROWTH * memory[0]!,
      'memory is level, within 10 %, after the first minute',
    );
  });
}
