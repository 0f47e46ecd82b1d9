import { Servers, sql } from '../../scripts/rig/servers';
import { describeOnServers, form, Installation } from '../support/installation';
import { lines, service, THREE_PUMPS } from '../support/samples';

/** With 0.1 m of NPSHa, a service finds no pump. */
const plantOf = (...tags: string[]) => ({
  services: tags.map((tag) => service({ tag, npsha: tag.includes('dry') ? '0.1 m' : '6 m' })),
});

describeOnServers('a plant that takes several slices', () => {
  let servers: Servers;
  let site: Installation;
  const query = (text: string) => sql(site.settings.DATABASE_URL, text);

  beforeAll(async () => {
    servers = await Servers.start();
    site = await Installation.on(servers, { PUMPSELECT_DEMO: 'false', PUMPSELECT_THREADS: '1' });
    const [, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    await site.admin.wait('/v1/catalog/imports', form({ 'three.csv': THREE_PUMPS }));
    await worker.stop();
  });

  beforeEach(() => site.gate.close());

  afterAll(async () => {
    await site.remove();
    await servers.stop();
  });

  /** Runs a worker until the gate holds it, and stops it by SIGTERM. */
  async function interrupted() {
    site.gate.close();
    const worker = await site.start('worker');
    await site.gate.holding();
    expect(await worker.stop()).toBe(0);
  }

  async function finished(path: string, settings = {}) {
    const worker = await site.start('worker', settings);
    const body = await site.admin.until(path, ({ status }) => status === 'completed' || status === 'failed');
    await worker.stop();
    return body;
  }

  it('goes on where SIGTERM stopped it, however often, and shows no result before its last service', async () => {
    const tags = ['SLOW dry', 'COUNT 2', 'SLOW 3', 'HOLD dry', 'COUNT 5'];
    const { id } = (await site.admin.post('/v1/evaluations', plantOf(...tags))).body;
    // A job is given five attempts.
    for (let stops = 0; stops < 6; stops++) await interrupted();
    expect(await query('SELECT attempts, running FROM pending_job')).toEqual([
      { attempts: 0, running: false },
    ]);
    expect(await query('SELECT position FROM service_result')).toHaveLength(3);
    expect((await site.admin.get(`/v1/evaluations/${id}`)).body).not.toHaveProperty('result');
    expect((await site.admin.get(`/v1/evaluations/${id}/report?format=csv`)).status).toBe(409);

    site.gate.close();
    site.gate.open();
    const { unmatched, result } = await finished(`/v1/evaluations/${id}`);
    expect(site.gate.calls).toEqual(['HOLD dry', 'COUNT 5']);
    expect(unmatched).toBe(2);
    expect(result.services.map(({ tag, shortlist }) => [tag, shortlist.length])).toEqual(
      tags.map((tag) => [tag, tag.includes('dry') ? 0 : 2]),
    );
  }, 240_000);

  it('is done again from its first service by another engine', async () => {
    const { id } = (await site.admin.post('/v1/batches', { plants: [plantOf('SLOW dry', 'HOLD')] })).body;
    await interrupted();
    await query(`UPDATE evaluation SET engine_version = '0.9.0' WHERE batch_id = '${id}'`);
    site.gate.close();
    site.gate.open();
    expect(await finished(`/v1/batches/${id}`)).toMatchObject({ unmatched: 1, counts: { completed: 1 } });
    expect(site.gate.calls).toEqual(['SLOW dry', 'HOLD']);
    const [{ result }] = lines((await site.admin.get(`/v1/batches/${id}/results`)).body);
    expect(result.services.map(({ tag }) => tag)).toEqual(['SLOW dry', 'HOLD']);
  });

  it('leaves no part of its result behind when a later service fails', async () => {
    const { id } = (await site.admin.post('/v1/evaluations', plantOf('SLOW', 'HOLD'))).body;
    const { error } = await finished(`/v1/evaluations/${id}`, { PUMPSELECT_MAX_SECONDS_PER_SERVICE: '8' });
    expect(error.errors).toMatchObject([{ path: 'service "HOLD"' }]);
    expect(await query(`SELECT 1 FROM service_result WHERE evaluation_id = '${id}'`)).toEqual([]);
  });

  it("takes turns with the team's other batch", async () => {
    const send = async (name) =>
      (await site.admin.post('/v1/batches', { plants: [plantOf(`SLOW ${name}1`, `SLOW ${name}2`)] })).body.id;
    const [, second] = [await send('A'), await send('B')];
    await finished(`/v1/batches/${second}`, { PUMPSELECT_CHUNKS_PER_TEAM: '1' });
    expect(site.gate.calls.slice(0, 2).sort()).toEqual(['SLOW A1', 'SLOW B1']);
  });
});
