import { setTimeout } from 'node:timers/promises';
import { Servers, sql } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { ADMIN_KEY, describeOnServers, form, Installation } from '../support/installation';
import { curves, lines, service } from '../support/samples';

const SERVICES = 200;
const HEAP_MB = 192;

jest.setTimeout(400_000);

describeOnServers(`a result of ${SERVICES} services with 200 pumps each, on a heap of ${HEAP_MB} MB`, () => {
  let servers: Servers;
  let site: Installation;
  let [id, batchId] = ['', ''];

  beforeAll(async () => {
    servers = await Servers.start();
    site = await Installation.on(servers, { PUMPSELECT_DEMO: 'false' });
    await Promise.all([
      site.start('api', { NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}` }),
      site.start('worker'),
    ]);
    const pumps = Array.from({ length: 200 }, (_, n) => ({
      model: `M-${n}`,
      efficiency: 60 + n / 10,
      // A near miss is listed only if it outranks a pump on the shortlist.
      npshr: n % 2 ? 5.8 : 3,
    }));
    await site.admin.wait('/v1/catalog/imports', form({ 'pumps.csv': curves(...pumps) }));
    batchId = (await site.admin.wait('/v1/batches', { plants: [{ services: [service({ limit: 100 })] }] }))
      .body.id;
    id = (await site.admin.get(`/v1/evaluations?batch=${batchId}`)).body.items[0].id;
    // Copies of one service's result stand in for the others.
    await sql(
      site.settings.DATABASE_URL,
      `UPDATE evaluation SET services = ${SERVICES};
       INSERT INTO service_result SELECT evaluation_id, n, tag, revisions, format, body
       FROM service_result, generate_series(1, ${SERVICES - 1}) n`,
    );
  });

  afterAll(async () => {
    await site.remove();
    await servers.stop();
  });

  const open = (path, key = ADMIN_KEY) =>
    fetch(site.server.url + path, { headers: { authorization: `Bearer ${key}` } });
  const pumpsIn = ({ services }) =>
    services.map(({ shortlist, rejected }) => shortlist.length + rejected.length);

  it('is read three times at once', async () => {
    const answers = await Promise.all(
      [1, 2, 3].map(async () => (await open(`/v1/evaluations/${id}`)).text()),
    );
    expect(answers[0].length).toBeGreaterThan(100_000_000);
    expect(answers.map((text) => text === answers[0])).toEqual([true, true, true]);
    expect(pumpsIn(JSON.parse(answers[0]).result)).toEqual(Array(SERVICES).fill(200));
  });

  it("is read as a batch's results, and compared", async () => {
    const [{ result }] = lines(await (await open(`/v1/batches/${batchId}/results`)).text());
    expect(pumpsIn(result)).toEqual(Array(SERVICES).fill(200));
    const csv = await (await open(`/v1/batches/${batchId}/results?format=csv`)).text();
    expect(csv.match(/,shortlisted,/g)).toHaveLength(100 * SERVICES);
    expect((await site.admin.get(`/v1/evaluations/${id}/differences?from=${id}`)).body.changed).toBe(false);
  });

  it('is written as a PDF', async () => {
    const { status, bytes } = await site.admin.get(`/v1/evaluations/${id}/report`);
    expect([status, bytes.subarray(-6).toString()]).toEqual([200, '%%EOF\n']);
    expect(bytes.toString('latin1').match(/\/Type \/Page\b/g).length).toBeGreaterThan(SERVICES);
  });

  it('is cut off when its key is revoked', async () => {
    const { body } = await site.admin.post('/v1/keys', { name: 'Leaver', role: 'viewer' });
    const answer = await open(`/v1/evaluations/${id}`, body.key);
    await site.admin.send('DELETE', `/v1/keys/${body.id}`);
    // The key is checked again once a second.
    await setTimeout(1500);
    await expect(answer.text()).rejects.toThrow('terminated');
  });

  it('is cut off when its reader stops reading', async () => {
    const patient = site.server;
    const impatient = await site.start('api', {
      PUMPSELECT_MAX_SECONDS_PER_FILE: '1',
      PUMPSELECT_LOG_LEVEL: 'debug',
    });
    const answer = await open(`/v1/evaluations/${id}`);
    expect(await eventually(() => impatient.stderr.includes(`/v1/evaluations/${id}`))).toBe(true);
    await expect(answer.text()).rejects.toThrow('terminated');
    await patient.stop();
  });

  it('is cut off, and does not pass for whole, when it is deleted while it is being read', async () => {
    const answer = await open(`/v1/evaluations/${id}`);
    await sql(site.settings.DATABASE_URL, 'DELETE FROM service_result');
    await expect(answer.text()).rejects.toThrow('terminated');
    expect((await site.admin.get('/health/ready')).status).toBe(200);
  });
});
