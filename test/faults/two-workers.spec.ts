import { setTimeout } from 'node:timers/promises';
import { Http } from '../../scripts/rig/http';
import type { Running } from '../../scripts/rig/processes';
import { Servers, sql } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { Gate } from '../support/gate';
import { type Caller, describeOnServers, form, Installation } from '../support/installation';
import { curves, lines, models, plant, THREE_PUMPS } from '../support/samples';

jest.setTimeout(300_000);

const PLANTS = 1000;
const PLANTS_PER_CHUNK = 100;
/** Two workers of one thread take four chunks at once. These are not held, so some plants end before any is. */
const FREE_CHUNKS = 4;

/** Each later chunk is held at its last plant, so it has results to store as soon as the gate opens. */
const BATCH = {
  plants: Array.from({ length: PLANTS }, (_, index) => {
    const isHeld = index >= FREE_CHUNKS * PLANTS_PER_CHUNK && (index + 1) % PLANTS_PER_CHUNK === 0;
    return plant({ tag: `${isHeld ? 'HOLD' : 'P'}-${index}` });
  }),
};

/** Records every claim of a job and every write of a result, even one that is replaced later. */
const RECORDING = `
  CREATE TABLE recorded_claim (subject_id uuid);
  CREATE FUNCTION record_claim() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN INSERT INTO recorded_claim VALUES (NEW.subject_id); RETURN NULL; END $$;
  CREATE TRIGGER record_claim AFTER UPDATE ON pending_job FOR EACH ROW
    WHEN (NEW.attempts > OLD.attempts) EXECUTE FUNCTION record_claim();
  CREATE TABLE recorded_write (evaluation_id uuid);
  CREATE FUNCTION record_write() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN INSERT INTO recorded_write VALUES (NEW.evaluation_id); RETURN NULL; END $$;
  CREATE TRIGGER record_write AFTER INSERT ON service_result FOR EACH ROW EXECUTE FUNCTION record_write()`;

const WORKER_NAMES = ['first', 'second'];

/** While `store_pause` has a row, a worker that has a job's results waits just before it stores them. */
const PAUSING = `
  CREATE TABLE store_pause ();
  CREATE FUNCTION pause_store() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN WHILE EXISTS (SELECT FROM store_pause) LOOP PERFORM pg_sleep(0.02); END LOOP; RETURN NULL; END $$;
  CREATE TRIGGER pause_store BEFORE DELETE ON pending_job FOR EACH STATEMENT
    WHEN (current_setting('application_name') = ANY('{${WORKER_NAMES.join()}}')) EXECUTE FUNCTION pause_store()`;

/** A worker process. Its own gate, log and name in Postgres show what it did. */
class Worker {
  private constructor(
    private readonly running: Running,
    readonly gate: Gate,
  ) {}

  static async start(site: Installation, name: string) {
    const gate = new Gate(site.path(name));
    const DATABASE_URL = `${site.settings.DATABASE_URL}?application_name=${name}`;
    return new Worker(await site.start('worker', { ...gate.settings, DATABASE_URL }), gate);
  }

  /** How each of its attempts at a subject's jobs ended, such as `completed` or `stopped`. */
  attemptsAt(subjectId: string): string[] {
    return this.running.stderr
      .split('\n')
      .filter((line) => line.includes(`"subjectId":"${subjectId}"`))
      .flatMap((line) => /"msg":"job (completed|stopped|retried|failed)"/.exec(line)?.[1] ?? []);
  }
}

describeOnServers('one API and two workers', () => {
  let servers: Servers;
  let site: Installation;
  let workers: Worker[];

  const query = (text: string, ...values: unknown[]) => sql(site.settings.DATABASE_URL, text, values);
  const upload = async (file: string, search = '') =>
    (await site.admin.wait(`/v1/catalog/imports${search}`, form({ 'pumps.csv': file }))).body;
  const undo = async (version: number) =>
    (await site.admin.post(`/v1/catalog/versions/${version}/undo`)).body;
  const shortlistOf = ({ result }) => models(result.services[0].shortlist);
  const entriesOf = async (id: string) => lines((await site.admin.get(`/v1/batches/${id}/results`)).body);
  const openGates = () => workers.forEach(({ gate }) => gate.open());
  const resumeStores = () => query('DELETE FROM store_pause');

  /** Evaluates the same plant until each worker has done so, and expects this shortlist every time. */
  async function expectBothToOffer(shortlist: string[]) {
    const served = new Set<Worker>();
    await eventually(async () => {
      const { body } = await site.admin.wait('/v1/evaluations', plant());
      expect(shortlistOf(body)).toEqual(shortlist);
      const workerOf = () => workers.find((worker) => worker.attemptsAt(body.id).includes('completed'));
      expect(await eventually(workerOf)).toBe(true);
      return served.add(workerOf()).size === 2;
    });
    expect(served.size).toBe(2);
  }

  /** Resolves when some of the batch's plants are stored, and each worker is held in the middle of a chunk. */
  async function heldByBoth(caller: Caller = site.admin): Promise<string> {
    for (const { gate } of workers) gate.close();
    const { id } = (await caller.post('/v1/batches', BATCH)).body;
    await Promise.all(workers.map(({ gate }) => gate.holding()));
    await site.admin.until(`/v1/batches/${id}`, ({ counts }) => counts.completed > 0);
    return id;
  }

  /** Resolves when every attempt that was begun at the batch has ended, so that nothing more can be stored. */
  async function attemptsEnded(id: string) {
    const haveEnded = async () => {
      const ended = workers.flatMap((worker) => worker.attemptsAt(id)).length;
      return (await query('SELECT FROM recorded_claim WHERE subject_id = $1', id)).length === ended;
    };
    expect(await eventually(haveEnded)).toBe(true);
  }

  /** The plant's index, for each time that a result of the batch was written. */
  async function writesOf(id: string): Promise<number[]> {
    const rows = await query(
      `SELECT position FROM recorded_write JOIN evaluation e ON e.id = evaluation_id
       WHERE batch_id = $1 ORDER BY position`,
      id,
    );
    return rows.map((row) => row['position']);
  }

  async function expectEveryPlantOnce(id: string) {
    const { counts } = await site.admin.until(`/v1/batches/${id}`, ({ status }) => status === 'completed');
    await attemptsEnded(id);
    expect(counts).toEqual({ total: PLANTS, completed: PLANTS, pending: 0, failed: 0, cancelled: 0 });
    expect((await site.admin.get(`/v1/batches/${id}`)).body.counts).toEqual(counts);
    expect(await writesOf(id)).toEqual([...BATCH.plants.keys()]);
    expect((await entriesOf(id)).map((entry) => [entry.result.services[0].tag, shortlistOf(entry)])).toEqual(
      BATCH.plants.map(({ services }) => [services[0].tag, ['Good', 'Plain']]),
    );
    expect(await query('SELECT id FROM pending_job')).toEqual([]);
  }

  beforeAll(async () => {
    servers = await Servers.start();
    site = await Installation.on(servers, { PUMPSELECT_DEMO: 'false', PUMPSELECT_THREADS: '1' });
    [, ...workers] = await Promise.all([
      site.start('api'),
      ...WORKER_NAMES.map((name) => Worker.start(site, name)),
    ]);
    await sql(site.settings.DATABASE_URL, `${RECORDING}; ${PAUSING}`);
    await upload(THREE_PUMPS);
  });

  // A test that fails must leave no work that the next one's gates would hold.
  afterEach(async () => {
    openGates();
    await resumeStores();
    await eventually(async () => (await query('SELECT FROM pending_job')).length === 0);
  });

  afterAll(async () => {
    await site.remove();
    await servers.stop();
  });

  describe('a change to the catalog', () => {
    it('reaches both workers when an import is committed, not when it is previewed, and again when it is undone', async () => {
      await expectBothToOffer(['Good', 'Plain']);
      // One pump is new. The other is in both workers' caches, and now ranks above Good.
      const file = curves(
        { model: 'New', efficiency: 74, npshr: 2 },
        { model: 'Plain', efficiency: 81, npshr: 3 },
      );
      const preview = await upload(file, '?dryRun=true');
      await expectBothToOffer(['Good', 'Plain']);

      const { version } = (await site.admin.wait(`/v1/catalog/imports/${preview.id}/commit`)).body;
      await expectBothToOffer(['Plain', 'Good', 'New']);

      await undo(version);
      await expectBothToOffer(['Good', 'Plain']);
    });

    it('takes a retired pump off new shortlists, and leaves it in a stored result and a running batch', async () => {
      const earlier = (await site.admin.wait('/v1/evaluations', plant())).body;
      const id = await heldByBoth();
      const { pumpId } = earlier.result.services[0].shortlist[0];
      const { version } = (await site.admin.post('/v1/catalog/retirements', { pumpId })).body;
      await expectBothToOffer(['Plain']);

      const stored = (await site.admin.get(`/v1/evaluations/${earlier.id}`)).body;
      expect(stored.result).toEqual(earlier.result);
      expect(stored.outdated.pumps).toMatchObject([{ model: 'Good', change: 'retired' }]);
      openGates();
      await expectEveryPlantOnce(id);

      await undo(version);
      await expectBothToOffer(['Good', 'Plain']);
    });
  });

  describe('a batch of which both hold chunks', () => {
    /** Resolves when each worker has finished a chunk, and is about to store it. */
    async function pausedBeforeStoring(): Promise<string> {
      const id = await heldByBoth();
      await query('INSERT INTO store_pause DEFAULT VALUES');
      openGates();
      const paused = "SELECT DISTINCT application_name FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
      expect(await eventually(async () => (await query(paused)).length === 2)).toBe(true);
      return id;
    }

    async function cancel(id: string) {
      const { status, counts } = (await site.admin.post(`/v1/batches/${id}/cancel`)).body;
      expect([status, counts.pending, counts.failed]).toEqual(['cancelled', 0, 0]);
      expect(counts.completed + counts.cancelled).toBe(PLANTS);
      expect(Math.min(counts.completed, counts.cancelled)).toBeGreaterThan(0);
      return counts;
    }

    async function expectToStayAt(id: string, counts) {
      await attemptsEnded(id);
      expect((await site.admin.get(`/v1/batches/${id}`)).body).toMatchObject({ status: 'cancelled', counts });
      const entries = await entriesOf(id);
      const indexesOf = (wanted) =>
        entries.filter(({ status }) => status === wanted).map(({ index }) => index);
      expect(indexesOf('completed')).toHaveLength(counts.completed);
      expect(indexesOf('cancelled')).toHaveLength(counts.cancelled);
      expect(await writesOf(id)).toEqual(indexesOf('completed'));
      expect(await query('SELECT id FROM pending_job')).toEqual([]);
    }

    it('stores nothing of chunks that end just as it is cancelled', async () => {
      const id = await pausedBeforeStoring();
      const counts = await cancel(id);
      await resumeStores();
      await expectToStayAt(id, counts);
    });

    it('is stopped on both by a cancel, and is finished by both after one of two retries at once', async () => {
      const id = await heldByBoth();
      await expectToStayAt(id, await cancel(id));
      for (const worker of workers) expect(worker.attemptsAt(id)).toContain('stopped');

      for (const { gate } of workers) gate.close();
      const retries = await Promise.all([1, 2].map(() => site.admin.post(`/v1/batches/${id}/retry`)));
      expect(retries.map(({ status }) => status).sort()).toEqual([202, 409]);
      await Promise.all(workers.map(({ gate }) => gate.holding()));
      openGates();
      await expectEveryPlantOnce(id);
    });

    it('gives every plant one result when it is retried before the cancelled chunks have ended', async () => {
      const id = await pausedBeforeStoring();
      await cancel(id);
      expect((await site.admin.post(`/v1/batches/${id}/retry`)).status).toBe(202);
      // A chunk of the retry works out the same plants as a cancelled one, and both then try to store them.
      const pausedSinceRetry = `SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'
                                AND xact_start > (SELECT min(created_at) FROM pending_job)`;
      expect(await eventually(async () => (await query(pausedSinceRetry)).length > 0)).toBe(true);
      await resumeStores();
      await expectEveryPlantOnce(id);
    });
  });

  describe('a revoked key', () => {
    /** A new key, and the headers of two callers: one sends the key, and one its cookie. */
    async function newKey() {
      const { id, key } = (await site.admin.post('/v1/keys', { name: 'Leaver', role: 'requester' })).body;
      const signedIn = await new Http(site.server.url).post('/v1/session', { key });
      const [cookie] = signedIn.headers.get('set-cookie').split(';');
      return { id, key, credentials: [{ authorization: `Bearer ${key}` }, { cookie }] };
    }
    const open = (path: string, credentials: Record<string, string>[]) =>
      Promise.all(credentials.map((headers) => fetch(site.server.url + path, { headers })));
    const statusesOf = (answers: Response[]) => answers.map(({ status }) => status);

    it('loses its cookie and its event streams when another process revokes it, and its batch goes on', async () => {
      const { id, key, credentials } = await newKey();
      const batchId = await heldByBoth(new Http(site.server.url, key));
      const streams = await open(`/v1/batches/${batchId}/events`, credentials);
      expect(statusesOf(streams)).toEqual([200, 200]);
      const endings = Promise.all(streams.map((stream) => stream.text().catch(({ message }) => message)));

      // With no PUMPSELECT_URL the command writes to Postgres itself, and the API is not told.
      expect((await site.run(['keys', 'revoke', id])).code).toBe(0);
      expect(statusesOf(await open('/v1/me', credentials))).toEqual([401, 401]);
      expect((await new Http(site.server.url).post('/v1/session', { key })).status).toBe(401);
      expect(await endings).toEqual(['terminated', 'terminated']);
      openGates();
      await expectEveryPlantOnce(batchId);
    });

    it('loses the downloads that it and its cookie have begun', async () => {
      const { id, credentials } = await newKey();
      const batchId = await heldByBoth();
      openGates();
      await site.admin.until(`/v1/batches/${batchId}`, ({ status }) => status === 'completed');
      const path = `/v1/batches/${batchId}/results`;
      const downloads = await open(path, credentials);
      expect(statusesOf(downloads)).toEqual([200, 200]);

      await site.admin.send('DELETE', `/v1/keys/${id}`);
      // More than the sockets' buffers hold, so the unread downloads cannot have been sent in full.
      expect((await site.admin.get(path)).bytes.length).toBeGreaterThan(10_000_000);
      // A download's key is checked again once a second.
      await setTimeout(1100);
      for (const download of downloads) await expect(download.text()).rejects.toThrow('terminated');
    });
  });
});
