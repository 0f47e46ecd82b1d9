// Release 1.0.0's own backup, with more plants in the columns of its schema: reruns, and text that is hard on Postgres.
import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { SAMPLE_ADMIN_KEY } from '../../scripts/release/sample-data';
import { Http } from '../../scripts/rig/http';
import { Servers } from '../../scripts/rig/servers';
import { type Caller, describeOnServers, Installation } from '../support/installation';
import { lines, models, plant } from '../support/samples';
import { releaseFile } from './releases';

const SETTINGS = { PUMPSELECT_ADMIN_KEY: SAMPLE_ADMIN_KEY, PUMPSELECT_DEMO: 'false' };
const FILLERS = 450;

const idOf = (number: number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;
const record = (values: unknown[]) =>
  `(${values.map((value) => (value === null ? '' : `"${String(value).replace(/["\\]/g, '$&$&')}"`)).join()})`;

function evaluationRow(number: number, spec, { rerunOf = 0, catalog = 3, margin = '1 m' } = {}) {
  const at = '2026-12-25 04:00:00+00';
  const [ruleSets, error] = [{ Site: { npshMargin: margin } }, { code: 'crashed', message: 'It failed.' }];
  return record([
    ...[idOf(number), number, 'default', null, null, spec.name, null, 'failed', JSON.stringify(spec)],
    ...[
      JSON.stringify(ruleSets),
      catalog,
      1,
      null,
      '1.0.0',
      JSON.stringify(error),
      rerunOf ? idOf(rerunOf) : null,
      at,
      at,
    ],
  ]);
}

const south = (npsha: string) =>
  plant({ tag: ' Ü-77 ', rankBy: 'efficiency\0', ruleSet: 'Site', npsha }, 'Werk Süd');
const ROWS = [
  evaluationRow(10, south('3 m'), { catalog: 1 }),
  evaluationRow(11, south('4.5 m'), { rerunOf: 10, catalog: 1 }),
  evaluationRow(12, south('4.5 m'), { rerunOf: 11, margin: '2 m' }),
  // Their original, 20, has been deleted.
  evaluationRow(21, plant({}, 'Orphan'), { rerunOf: 20 }),
  evaluationRow(22, plant({}, 'Orphan'), { rerunOf: 20 }),
  ...Array.from({ length: FILLERS }, (_, i) =>
    evaluationRow(100 + i, plant({ tag: `F-${i}`, notes: '\ud800' }, 'Filler')),
  ),
];

function writeBackup(path: string) {
  const stored = lines(gunzipSync(readFileSync(releaseFile('1.0.0', 'data.backup'))).toString());
  stored.find(({ table }) => table === 'evaluation').rows.push(...ROWS);
  stored.at(-1).totalRows += ROWS.length;
  writeFileSync(path, gzipSync(stored.map((line) => `${JSON.stringify(line)}\n`).join('')));
}

function describeRestored(install: () => Promise<Installation>) {
  let site: Installation;
  let admin: Caller;
  const items = async (path: string) => (await admin.get(path)).body.items;
  beforeAll(async () => {
    site = await install();
    writeBackup(site.path('backup'));
    expect(await site.run(['restore', site.path('backup')])).toMatchObject({ code: 0 });
    admin = new Http((await site.start()).url, SAMPLE_ADMIN_KEY);
  });
  afterAll(() => site.remove());

  it('is searched by tag, and without accents and spaces', async () => {
    const south = { name: 'Werk Süd', foundTags: { first: ['Ü-77'] } };
    expect(await items('/v1/evaluations?q=u77')).toMatchObject([south, south, south]);
    expect(await items('/v1/evaluations?q=werksud')).toHaveLength(3);
    expect(await items('/v1/evaluations?q=filler&limit=500')).toHaveLength(FILLERS);
    expect(await items('/v1/batches?q=unnamedbatch')).toHaveLength(1);
    expect(await items('/v1/batches?q=wrong')).toMatchObject([{ found: { plants: [{ name: 'Wrong' }] } }]);
    expect(await items('/v1/batches?q=p1')).toMatchObject([
      { found: { plants: [{ foundTags: { first: ['P-1 «Ж»'] } }] } },
    ]);
    expect(await items('/v1/evaluations?unmatched=true')).toMatchObject([
      { unmatchedTags: { first: ['P-2'] } },
    ]);
    expect(models(await items('/v1/pumps?q=pumpss1'))).toEqual(['S-1']);
  });

  it('has its reruns in a history, which a new one goes on with', async () => {
    const { id } = (await admin.wait(`/v1/evaluations/${idOf(12)}/rerun`)).body;
    expect(await items(`/v1/evaluations/${idOf(10)}/history`)).toMatchObject([
      { id, number: 4, changes: { engineVersion: { from: '1.0.0' } } },
      {
        id: idOf(12),
        number: 3,
        kind: 'rerun',
        changes: { fields: [], ruleSets: ['Site'], catalogVersion: { from: 1, to: 3 } },
      },
      {
        id: idOf(11),
        number: 2,
        kind: 'remedy',
        changes: { fields: [{ tag: 'Ü-77', label: 'NPSHa', from: '3 m', to: '4.5 m' }], ruleSets: [] },
      },
      { id: idOf(10), number: 1, kind: 'original' },
    ]);
  });

  it('keeps the reruns of a deleted plant together', async () => {
    expect(await items(`/v1/evaluations/${idOf(21)}/history`)).toMatchObject([
      { id: idOf(22), kind: 'rerun', changes: null },
      { id: idOf(21), kind: 'rerun', changes: null },
      { id: idOf(20), kind: 'original', createdAt: null, evaluation: null },
    ]);
  });
}

describe('what 1.0.0 stored, embedded', () => describeRestored(async () => new Installation(SETTINGS)));

describeOnServers('what 1.0.0 stored, on Postgres', () => {
  let servers: Servers;
  beforeAll(async () => (servers = await Servers.start()));
  describeRestored(() => Installation.on(servers, SETTINGS));
  afterAll(() => servers.stop());
});
