import { form, type Http } from '../rig/http';

const CURVE =
  'Flow (m3/h),Head (m),Efficiency (%),NPSHr (m)\n0,50,0,2\n40,46.8,50,2.3\n80,37.2,75,3.3\n100,30,78,4\n140,10.8,66,5.9';
const SERVICE = {
  tag: 'P-1 «Ж»',
  flow: '100 m3/h',
  head: '30 m',
  staticHead: '20 m',
  npsha: '6 m',
  limit: 2,
};
const PLANT = {
  name: "O'Brien's works",
  ruleSet: 'Site',
  services: [SERVICE, { ...SERVICE, tag: 'P-2', npsha: '4 m' }],
};
const MAPPING = {
  columns: [
    { column: 'A', role: 'flow', unit: 'l/s' },
    { column: 'B', role: 'head', unit: 'm' },
  ],
};

export const SAMPLE_ADMIN_KEY = 'the-admin-key-of-the-sample-data';

export interface SampleData {
  /** Of a viewer. It opens nothing but this sample. */
  key: string;
  /** What each path answered to an admin. */
  answers: Record<string, unknown>;
}

export async function answersOf(http: Http, paths: string[]): Promise<SampleData['answers']> {
  const answers: SampleData['answers'] = {};
  for (const path of paths) {
    const { status, body, bytes } = await http.get(path);
    if (status !== 200) throw new Error(`${path} answered ${bytes.toString()}`);
    answers[path] = path.endsWith('/results')
      ? bytes
          .toString()
          .trim()
          .split('\n')
          .map((line): unknown => JSON.parse(line))
      : body;
  }
  return answers;
}

/** Stores a little of everything that a service can hold. */
export async function storeSampleData(http: Http): Promise<SampleData> {
  const made = async (path: string, body?: unknown): Promise<string> =>
    (await http.wait<{ id: string }>(path, body)).body.id;
  const importOf = (model: string): Promise<string> =>
    made(
      '/v1/catalog/imports',
      form({ 'curve.csv': CURVE }, { vendor: 'Sample Pumps', model, speed: '2900' }),
    );
  const imported = await importOf('S-1');
  await importOf('S-2');
  await http.post('/v1/catalog/versions/2/undo');
  await http.send('PUT', '/v1/catalog/mappings/Terse', MAPPING);
  await http.send('PUT', '/v1/rule-sets/Site', { npshMargin: '1 m' });
  const { key } = (await http.post<{ key: string }>('/v1/keys', { name: 'Auditor', role: 'viewer' })).body;
  const evaluation = `/v1/evaluations/${await made('/v1/evaluations', PLANT)}`;
  const batch = `/v1/batches/${await made('/v1/batches', { plants: [PLANT, { name: 'Wrong' }] })}`;
  const [pump] = (await http.get<{ items: { id: string }[] }>('/v1/pumps')).body.items;
  const answers = await answersOf(http, [
    ...[evaluation, `${evaluation}/plant`, batch, `${batch}/results`],
    `/v1/standardisations/${await made(`${batch}/standardisations`)}`,
    ...[
      `/v1/catalog/imports/${imported}`,
      `/v1/catalog/imports/${imported}/files/0`,
      `/v1/pumps/${pump!.id}`,
    ],
    ...[
      '/v1/catalog',
      '/v1/catalog/versions',
      '/v1/catalog/mappings',
      '/v1/rule-sets',
      '/v1/keys',
      '/v1/audit',
    ],
  ]);
  return { key, answers };
}
