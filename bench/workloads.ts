// The heaviest work that one team may ask for, of each kind.
import { Writable } from 'node:stream';
import type { Evaluation } from '@pumpselect/evaluations';
import { isFinished, type Status } from '@pumpselect/jobs';
import { HEAVY } from '../scripts/rig/heavy';
import type { Http } from '../scripts/rig/http';
import { plants } from './rig';

/** Ends the work. Throws if it had ended by itself, since a figure taken beside it would then flatter. */
type Stop = () => Promise<void>;
export type Workload = (http: Http) => Promise<Stop>;

const DUTY = { flow: 100, head: 30, staticHead: 20 };
const PIPES = times(100, () => ({ length: 1, diameter: 150 }));

function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

function plantOf(services: number, fields: object): object {
  return { services: times(services, (index) => ({ tag: `P-${index}`, ...fields })) };
}

const heavyPlant = (services: number): object => plantOf(services, { ...DUTY, ...HEAVY });

async function submit(http: Http, path: string, body: object): Promise<string> {
  const answer = await http.post<{ id: string }>(path, body);
  if (answer.status !== 202) throw new Error(`${path} answered ${answer.bytes.toString()}`);
  return answer.headers.get('location')!;
}

/** The last of `paths` must be unfinished. */
function stopping(http: Http, paths: string[], [method, route] = ['DELETE', '']): Stop {
  return async () => {
    if (isFinished((await http.get<{ status: Status }>(paths.at(-1)!)).body.status))
      throw new Error(`${paths.at(-1)} ended too soon.`);
    for (const path of paths.toReversed()) await http.send(method, path + route);
  };
}

/** Clients, each of which sends the request again as soon as it has read the answer. */
function repeating(
  { url, key }: Http,
  path: string,
  body?: string,
  { status = [200], clients = 3, prefer = 'respond-async' } = {},
): Stop {
  const hangUp = new AbortController();
  const client = async (): Promise<never> => {
    for (;;) {
      const headers = { authorization: `Bearer ${key}`, prefer };
      // fetch leaves a listener on its signal, so each request has one of its own.
      const signal = AbortSignal.any([hangUp.signal]);
      const answer = await fetch(url + path, { method: body ? 'POST' : 'GET', headers, body, signal });
      if (!status.includes(answer.status)) throw new Error(`${path} answered ${await answer.text()}`);
      await answer.body!.pipeTo(Writable.toWeb(new Writable({ write: (_piece, _as, done) => done() })));
    }
  };
  const failure = Promise.all(times(clients, client)).catch((error: Error) =>
    hangUp.signal.aborted ? undefined : error,
  );
  return async () => {
    hangUp.abort();
    const error = await failure;
    if (error instanceof Error) throw error;
  };
}

async function evaluated(http: Http, plant: object): Promise<string> {
  const path = await submit(http, '/v1/evaluations', plant);
  await http.until<Evaluation>(path, ({ result }) => result);
  return path;
}

/** In an order in which all can be started together without waiting long for each other. */
export const WORKLOADS: Record<string, Workload> = {
  async 'reading a result of 200 services with 100 pumps each'(http) {
    return repeating(http, await evaluated(http, plantOf(200, { ...DUTY, npsha: 9, limit: 100 })));
  },
  async 'a batch of 100,000 plants'(http) {
    return stopping(http, [await submit(http, '/v1/batches', { plants: plants(100_000, 4) })]);
  },
  async 'a batch of two plants of 500 heavy services'(http) {
    return stopping(http, [await submit(http, '/v1/batches', { plants: times(2, () => heavyPlant(500)) })]);
  },
  async '300 single evaluations of 50 heavy services'(http) {
    const paths = [];
    for (const plant of times(300, () => heavyPlant(50)))
      paths.push(await submit(http, '/v1/evaluations', plant));
    return stopping(http, paths);
  },
  async 'standardising 200 heavy services'(http) {
    // It looks only for pumps that pass, so it is heaviest where many do.
    const batch = await submit(http, '/v1/batches', plantOf(200, { ...DUTY, ...HEAVY, rules: {} }));
    await http.post(`${batch}/cancel`);
    return stopping(
      http,
      [await submit(http, `${batch}/standardisations`, { timeLimitS: 1 })],
      ['POST', '/cancel'],
    );
  },
  async '"why not this pump?" of a heavy service with 12 × 6 pumps'(http) {
    const [pump] = (await http.get<{ items: { id: string }[] }>('/v1/pumps')).body.items;
    const arrangement = { maxParallel: 12, maxSeries: 6 };
    const path = await submit(http, '/v1/evaluations', plantOf(1, { ...DUTY, ...HEAVY, arrangement }));
    const stop = repeating(http, `${path}/pumps/${pump!.id}`);
    return () => stop().finally(() => http.send('DELETE', path));
  },
  'checking a plant of 500 services with 200 pipes each'(http) {
    const sides = { suction: { level: 2, pipes: PIPES }, discharge: { level: 20, pipes: PIPES } };
    const body = JSON.stringify(plantOf(500, { flow: 100, ...sides }));
    return Promise.resolve(repeating(http, '/v1/plants/check', body));
  },
  'sending 30 KB of dense YAML to a route that takes a few fields'(http) {
    return Promise.resolve(
      repeating(http, '/v1/estimates', `key: [${'1,'.repeat(15_000)}1]`, { status: [422] }),
    );
  },
  'uploading YAML with 120,000 keys'(http) {
    const body = times(120_000, (index) => `k${index}: 1\n`).join('');
    return Promise.resolve(repeating(http, '/v1/plants/check', body, { status: [422] }));
  },
  '200 clients that each wait for a single evaluation'(http) {
    const options = { clients: 200, prefer: 'wait=120', status: [200, 202] };
    return Promise.resolve(repeating(http, '/v1/evaluations', JSON.stringify(plants(1, 3)[0]), options));
  },
};
