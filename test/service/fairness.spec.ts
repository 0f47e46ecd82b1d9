import { eventually } from '../support/eventually';
import { ADMIN_KEY, type Caller } from '../support/installation';
import { inBothModes } from '../support/modes';
import { heavyService, plant, service } from '../support/samples';

const times = (count: number, make) => Array.from({ length: count }, (_, index) => make(index));
const heldPlant = (services: number) => ({
  services: times(services, (index) => heavyService({ tag: `HOLD ${index}` })),
});

inBothModes("one team's heavy work", { PUMPSELECT_THREADS: '1' }, (site) => {
  let other: Caller;
  beforeAll(async () => (other = await site().caller('requester', 'other')));
  beforeEach(() => site().gate.close());
  afterEach(() => site().gate.open());

  const statusOf = async (path) => (await site().admin.get(path)).body.status;

  /** A worker says so only when the job's thread has been freed. */
  async function expectStopped(subjectId: string) {
    const stopped = () =>
      site()
        .logged('job stopped')
        .some((line) => line.subjectId === subjectId);
    expect(await eventually(stopped)).toBe(true);
    await site().admin.until(
      '/metrics',
      (text) => !/^pumpselect_(queue_depth|jobs_running)\S* [1-9]/m.test(text),
    );
  }

  async function expectOthersServed() {
    const [alone, batch] = [
      await other.wait('/v1/evaluations', plant()),
      await other.wait('/v1/batches', { plants: [plant()] }),
    ];
    const standardised = await other.wait(`/v1/evaluations/${alone.body.id}/standardisations`);
    expect([alone, batch, standardised].map(({ body }) => body.status)).toEqual(times(3, () => 'completed'));
  }

  it.each([
    ['cancelled', 'POST', '/cancel'],
    ['deleted', 'DELETE', ''],
  ])('lets others by, and stops when its batch is %s', async (_, method, route) => {
    const { id } = (await site().admin.post('/v1/batches', { plants: times(12, () => heldPlant(100)) })).body;
    await site().gate.holding();
    await expectOthersServed();
    expect(await statusOf(`/v1/batches/${id}`)).toBe('running');
    await site().admin.send(method, `/v1/batches/${id}${route}`);
    await expectStopped(id);
    expect((await site().admin.wait('/v1/batches', { plants: [plant()] })).body.status).toBe('completed');
  });

  it('lets others by a single evaluation of 50 heavy services, which stops when it is deleted', async () => {
    const { id } = (await site().admin.post('/v1/evaluations', heldPlant(50))).body;
    await site().gate.holding();
    await expectOthersServed();
    expect((await site().admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
    await site().admin.send('DELETE', `/v1/evaluations/${id}`);
    await expectStopped(id);
  });

  it('lets others by 300 single evaluations', async () => {
    const ids = [];
    for (let sent = 0; sent < 300; sent++)
      ids.push((await site().admin.post('/v1/evaluations', plant({ tag: 'HOLD' }))).body.id);
    await expectOthersServed();
    expect(await statusOf(`/v1/evaluations/${ids[0]}`)).toBe('running');
    expect(await statusOf(`/v1/evaluations/${ids.at(-1)}`)).toBe('queued');
    site().gate.open();
    await site().admin.until(`/v1/evaluations/${ids.at(-1)}`, ({ status }) => status === 'completed');
  });

  it('lets others by a standardisation, which can be cancelled, and goes with its batch', async () => {
    const batch = (await site().admin.post('/v1/batches', { plants: [heldPlant(200)] })).body;
    await site().gate.holding();
    await site().admin.post(`/v1/batches/${batch.id}/cancel`);
    await expectStopped(batch.id);
    const standardise = async () => {
      site().gate.close();
      const { id } = (await site().admin.post(`/v1/batches/${batch.id}/standardisations`, { timeLimitS: 1 }))
        .body;
      await site().gate.holding();
      return id;
    };
    const first = await standardise();
    await expectOthersServed();
    expect((await other.post(`/v1/standardisations/${first}/cancel`)).status).toBe(404);
    expect((await site().admin.post(`/v1/standardisations/${first}/cancel`)).body.status).toBe('cancelled');
    await expectStopped(first);

    const second = await standardise();
    await site().admin.send('DELETE', `/v1/batches/${batch.id}`);
    await expectStopped(second);
    expect((await site().admin.get(`/v1/standardisations/${second}`)).status).toBe(404);
  });

  describe('within a request', () => {
    function begin(method: string, path: string, body?: object) {
      const hangUp = new AbortController();
      const headers = { authorization: `Bearer ${ADMIN_KEY}` };
      fetch(site().server.url + path, {
        method,
        headers,
        body: JSON.stringify(body),
        signal: hangUp.signal,
      }).catch(() => undefined);
      return hangUp;
    }

    /** The second request can be answered only when the threads of those that hung up have been freed. */
    async function expectFreedByHangingUp(
      start: () => AbortController,
      again: (caller: Caller) => Promise<{ status: number }>,
      places: number,
    ) {
      const requests = times(places, start);
      await site().gate.holding(places);
      expect((await site().admin.get('/health/live')).status).toBe(200);
      expect((await again(other)).status).toBeLessThan(300);
      for (const request of requests) request.abort();
      expect((await again(site().admin)).status).toBeLessThan(300);
    }

    const pipes = times(100, () => ({ length: 1, diameter: 150 }));
    const piped = (name) => ({
      name,
      services: times(5, (tag) =>
        service({
          tag,
          npsha: undefined,
          suction: { level: 2, pipes },
          discharge: { level: 20, pipes },
          head: undefined,
          staticHead: undefined,
        }),
      ),
    });
    const large = (name) => ({
      ...piped(name),
      services: [...piped(name).services, ...times(100, (tag) => service({ tag: `S${tag}` }))],
    });

    it.each([
      ['a small plant', '/v1/evaluations', (name) => plant({}, name), 1],
      ['a large plant that is checked', '/v1/plants/check', large, 2],
      ['a batch', '/v1/batches?dryRun=true', (name) => ({ plants: [plant({}, name)] }), 2],
    ])('holds up nobody while %s is read, and stops when its sender hangs up', (_, path, body, places) =>
      expectFreedByHangingUp(
        () => begin('POST', path, body('HOLD')),
        (caller) => caller.post(path, body('Quick')),
        places,
      ),
    );

    it('holds up nobody while the fields of a request are read, and stops when its sender hangs up', () =>
      expectFreedByHangingUp(
        () => begin('PUT', '/v1/rule-sets/Held', { HOLD: 'x'.repeat(1000) }),
        (caller) =>
          caller.send('PUT', '/v1/rule-sets/Quick', { excludeVendors: times(100, (n) => `Vendor ${n}`) }),
        1,
      ));

    it("answers another team before most of a burst of one team's requests", async () => {
      const answered = [];
      const burst = times(200, async () =>
        answered.push(await site().admin.post('/v1/evaluations', plant({ tag: 'HOLD' }))),
      );
      await Promise.race(burst);
      expect((await other.post('/v1/evaluations', plant())).status).toBe(202);
      expect(answered.length).toBeLessThan(100);
      await Promise.all(burst);
      site().gate.open();
      await site().admin.until('/metrics', (text) => !/^pumpselect_queue_depth\S* [1-9]/m.test(text));
    });

    it('holds up nobody while "why not this pump?" is answered, and stops when its sender hangs up', async () => {
      site().gate.open();
      const body = { services: [service({ tag: 'HOLD' }), service({ tag: 'Quick' })] };
      const pumpId = (await other.get('/v1/pumps')).body.items[0].id;
      const path = `/v1/evaluations/${(await other.wait('/v1/evaluations', body)).body.id}/pumps/${pumpId}`;
      site().gate.close();
      await expectFreedByHangingUp(
        () => begin('GET', `${path}?tag=HOLD`),
        (caller) => caller.get(`${path}?tag=Quick`),
        2,
      );
    });
  });
});
