import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@pumpselect/settings';
import { form, Http } from '../rig/http';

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
const FLAWED_LIST = 'Plant,Tag,Flow (m3/h),Head (m),NPSHa (m)\nNorth,P-1,100,30,6\nNorth,P-2,lots,30,6';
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

async function idOf(http: Http, path: string, body?: unknown): Promise<string> {
  const { status, body: made, bytes } = await http.wait<{ id: string }>(path, body);
  if (status >= 300) throw new Error(`${path} answered ${bytes.toString()}`);
  return made.id;
}

async function pumpAt(http: Http, q: string): Promise<string> {
  const { items } = (await http.get<{ items: { id: string }[] }>(`/v1/pumps?q=${q}`)).body;
  return `/v1/pumps/${items[0]!.id}`;
}

/** A pump from a PDF, since retired, and one in doubt. Returns the paths that show them. */
async function storeUnusablePumps(http: Http): Promise<string[]> {
  const sheet = readFileSync(join(PACKAGE_ROOT, 'examples', 'vendor', 'sheet.pdf'));
  const imported = await idOf(
    http,
    '/v1/catalog/imports',
    form({ 'sheet.pdf': sheet }, { vendor: 'Velmora' }),
  );
  const fromSheet = await pumpAt(http, 'Velmora');
  await idOf(http, '/v1/catalog/retirements', { vendor: 'Velmora' });
  const tooSlow = { vendor: 'Sample Pumps', model: 'Doubtful', speed: '960', impeller: '150' };
  await idOf(http, '/v1/catalog/imports', form({ 'curve.csv': CURVE }, tooSlow));
  return [`/v1/catalog/imports/${imported}`, `${fromSheet}/sources`, await pumpAt(http, 'Doubtful')];
}

/** An enquiry with a revised bid and its approved award. The bids' verdicts are not stored, so no path gives them. */
async function storeEnquiry(http: Http, evaluationId: string): Promise<string[]> {
  const enquiry = `/v1/enquiries/${await idOf(http, '/v1/enquiries', { evaluationId, name: 'Sample enquiry' })}`;
  const terms = { vendor: 'Sample Pumps', model: 'S-1', speed: '2900', tag: SERVICE.tag, price: '5000 EUR' };
  const upload = await http.wait<{ id: string; bidIds: string[] }>(
    `${enquiry}/bids`,
    form({ 'bid.csv': CURVE }, terms),
  );
  const [bidId] = upload.body.bidIds;
  await idOf(http, `${enquiry}/bids`, { revises: bidId, price: '4800 EUR' });
  const proposal = { tag: SERVICE.tag, bidId, reason: 'The only bid' };
  const award = `${enquiry}/awards/${await idOf(http, `${enquiry}/awards`, proposal)}`;
  const { key } = (await http.post<{ key: string }>('/v1/keys', { name: 'Checker', role: 'requester' })).body;
  await idOf(new Http(http.url, key), `${award}/approval`);
  return [
    '/v1/enquiries',
    `${enquiry}/bids/${bidId}/revisions`,
    `${enquiry}/uploads/${upload.body.id}/files/0`,
    award,
  ];
}

/** Stores a little of everything that a service can hold. */
export async function storeSampleData(http: Http): Promise<SampleData> {
  const made = (path: string, body?: unknown): Promise<string> => idOf(http, path, body);
  const importOf = (model: string): Promise<string> =>
    made(
      '/v1/catalog/imports',
      form({ 'curve.csv': CURVE }, { vendor: 'Sample Pumps', model, speed: '2900' }),
    );
  const imported = await importOf('S-1');
  await importOf('S-2');
  await http.post('/v1/catalog/versions/2/undo');
  const unusable = await storeUnusablePumps(http);
  await http.send('PUT', '/v1/catalog/mappings/Terse', MAPPING);
  await http.send('PUT', '/v1/rule-sets/Site', { npshMargin: '1 m' });
  const { key } = (await http.post<{ key: string }>('/v1/keys', { name: 'Auditor', role: 'viewer' })).body;
  const evaluationId = await made('/v1/evaluations', PLANT);
  const evaluation = `/v1/evaluations/${evaluationId}`;
  await made(`${evaluation}/rerun`, { tag: 'P-2', change: { kind: 'lower-pump', byM: 2 } });
  await made(`/v1/evaluations?editOf=${evaluationId}`, { ...PLANT, site: { frequency: 50 } });
  const incomplete = `/v1/batches/${await made('/v1/batches?keepGoodRows=true', form({ 'list.csv': FLAWED_LIST }))}`;
  const batch = `/v1/batches/${await made('/v1/batches', { plants: [PLANT, { name: 'Wrong' }] })}`;

  const answers = await answersOf(http, [
    ...[evaluation, `${evaluation}/plant`, batch, `${batch}/results`],
    ...[`${evaluation}/history`, '/v1/evaluations?q=p2', incomplete, `${incomplete}/results`],
    ...(await storeEnquiry(http, evaluationId)),
    `/v1/standardisations/${await made(`${batch}/standardisations`)}`,
    ...[
      `/v1/catalog/imports/${imported}`,
      `/v1/catalog/imports/${imported}/files/0`,
      await pumpAt(http, 'S-1'),
      ...unusable,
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
