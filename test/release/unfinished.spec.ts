// unfinished/1.0.0.backup was made by release 1.0.0, after its worker was killed. It holds the pump S-1, and of each
// kind of job one that was running and one that was queued; 1.0.0.json has their paths. Every plant's second service
// has 4 m of NPSHa, which is what the pump needs with no margin; the others have 6 m.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLE_ADMIN_KEY } from '../../scripts/release/sample-data';
import { Http } from '../../scripts/rig/http';
import { Servers } from '../../scripts/rig/servers';
import { type Caller, describeOnServers, Installation } from '../support/installation';
import { lines, models } from '../support/samples';

const SETTINGS = { PUMPSELECT_ADMIN_KEY: SAMPLE_ADMIN_KEY, PUMPSELECT_DEMO: 'false' };
const file = (extension: string) => join(__dirname, 'unfinished', `1.0.0.${extension}`);
const PATHS = JSON.parse(readFileSync(file('json'), 'utf8'));

const shortlists = ({ services }) => services.map(({ shortlist }) => models(shortlist).join());
const expected = (length: number) => Array.from({ length }, (_, index) => (index === 1 ? '' : 'S-1'));

async function expectAllToEnd(site: Installation) {
  expect(await site.run(['restore', file('backup')])).toMatchObject({ code: 0 });
  const admin: Caller = new Http((await site.start()).url, SAMPLE_ADMIN_KEY);
  const ended = async (name: string) => {
    const body = await admin.until(PATHS[name], ({ status }) => !['queued', 'running'].includes(status));
    expect([name, body.status]).toEqual([name, 'completed']);
    return body;
  };
  for (const state of ['running', 'queued']) {
    expect(shortlists((await ended(`${state} evaluation`)).result)).toEqual(expected(2));
    expect((await ended(`${state} batch`)).counts).toMatchObject({ total: 4, completed: 3, failed: 1 });
    const entries = lines((await admin.get(`${PATHS[`${state} batch`]}/results`)).body);
    expect(entries.map(({ result }) => result && shortlists(result))).toEqual([
      expected(60),
      undefined,
      expected(60),
      expected(2),
    ]);
  }
  expect(await ended('running import')).toMatchObject({ dryRun: false, version: 2 });
  expect(await ended('queued import')).toMatchObject({ dryRun: true, version: null });
  expect(models((await admin.get('/v1/pumps')).body.items)).toEqual(['S-1', 'S-2']);
  // One is of a plant, and the other of the queued batch.
  const [ofPlant, ofBatch] = [await ended('running standardisation'), await ended('queued standardisation')];
  expect([ofPlant, ofBatch].map(({ result }) => models(result.assignment.map(({ offer }) => offer)))).toEqual(
    [['S-1'], Array(119).fill('S-1')],
  );
}

describe('the jobs that 1.0.0 left unfinished', () => {
  let site: Installation;
  afterEach(() => site.remove());

  it('end well, embedded', () => expectAllToEnd((site = new Installation(SETTINGS))));

  describeOnServers('on Postgres and Redis', () => {
    let servers: Servers;
    beforeAll(async () => (servers = await Servers.start()));
    afterAll(() => servers.stop());

    it('end well', async () => expectAllToEnd((site = await Installation.on(servers, SETTINGS))));
  });
});
