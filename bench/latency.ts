import { Http } from '../scripts/rig/http';
import type { Environment } from '../scripts/rig/processes';
import { note, shown, target } from './figures';
import { plants, Service, WARM_UP } from './rig';
import { singlesP95 } from './singles';
import { type Workload, WORKLOADS } from './workloads';

const SEED = 5;

async function p95Beside(workloads: Workload[], busy: Http, other: Http): Promise<number> {
  const stops = [];
  for (const start of workloads) stops.push(await start(busy));
  const p95 = await singlesP95(other, SEED);
  for (const stop of stops) await stop();
  return p95;
}

/** One team's single evaluations, while another team asks for all that it may. */
export function benchLatency(environment: Environment): Promise<void> {
  return Service.during(environment, async ({ http }) => {
    const request = { name: 'Other', role: 'requester', team: 'other' };
    const other = new Http(http.url, (await http.post<{ key: string }>('/v1/keys', request)).body.key);
    for (const plant of [...plants(WARM_UP, 2), ...plants(200, SEED)])
      await other.wait('/v1/evaluations', plant);
    const idle = await singlesP95(other, SEED);
    note(`a single evaluation's p95: ${shown(idle)} ms idle`);
    const each = Object.entries(WORKLOADS).map(([name, workload]) => ({ name, workloads: [workload] }));
    for (const { name, workloads } of [
      { name: 'all of the below at once', workloads: Object.values(WORKLOADS) },
      ...each,
    ]) {
      const busy = await p95Beside(workloads, http, other);
      target(`Another team's p95, ${shown(busy)} ms, beside ${name}`, busy / idle, 'at most', 5);
    }
  });
}
