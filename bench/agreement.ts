// What is timed must also be right.
import { isDeepStrictEqual } from 'node:util';
import type { Pump } from '@pumpselect/curves';
import { exhaustiveSource, selectPumps, type Service } from '@pumpselect/selection';
import { epanetFor, fallingPart, quietly } from './epanet';
import { shown, verdict } from './figures';
import type { Select } from './searcher';
import { serviceAt } from './services';

const DUTIES = [
  { flowM3h: 20, headM: 40, staticHeadM: 25 },
  { flowM3h: 100, headM: 32, staticHeadM: 20 },
  { flowM3h: 600, headM: 50, staticHeadM: 30 },
];

export async function checkAgainstEpanet(select: Select, pumps: Pump[]): Promise<void> {
  const errors: number[] = [];
  for (const duty of DUTIES) {
    const solve = await epanetFor(duty);
    for (const offer of (await select(serviceAt(duty, { npsha: 9, control: ['fixed'] }))).shortlist) {
      const { impellers } = pumps.find(({ pumpId }) => pumpId === offer.pumpId)!;
      const impeller = impellers.find(({ impellerMm }) => impellerMm === offer.impellerMm)!;
      const flowsM3h = Array.from({ length: 101 }, (_, step) => (step * impeller.maxFlow) / 100);
      const curve = fallingPart({ flowsM3h, values: flowsM3h.map((flow) => impeller.head(flow)) });
      errors.push(Math.abs(quietly(() => solve(...curve)) / offer.flowM3h - 1));
    }
  }
  const worst = 100 * Math.max(...errors);
  verdict(
    errors.length > 0 && worst < 0.5,
    `${errors.length} operating points agree with epanet-js within ${shown(worst)} %`,
  );
}

export async function checkAgainstEveryPump(
  select: Select,
  pumps: Pump[],
  services: Service[],
  kind: string,
): Promise<void> {
  const source = exhaustiveSource(pumps);
  let same = 0;
  for (const service of services) {
    if (isDeepStrictEqual(await select(service), await selectPumps(service, source))) same++;
  }
  verdict(
    same === services.length,
    `${kind}: ${same} of ${services.length} get the same result from Postgres as from solving every pump`,
  );
}
