import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { Redis } from 'ioredis';
import type { Running } from '../../scripts/rig/processes';
import { RedisServer, Servers } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { describeOnServers, Installation } from '../support/installation';
import { plant } from '../support/samples';

jest.setTimeout(300_000);

async function command({ url }: RedisServer, name: string, ...words: (string | number)[]) {
  const redis = new Redis(url);
  return redis.call(name, ...words).finally(() => redis.disconnect());
}

describeOnServers('Redis', () => {
  let servers: Servers;
  const lone: RedisServer[] = [];
  const launch = async (...flags: string[]) => lone[lone.push(await RedisServer.launch(flags)) - 1];
  beforeAll(async () => (servers = await Servers.start()));
  afterAll(() => Promise.all([servers.stop(), ...lone.map((redis) => redis.remove())]));

  describe('at fault', () => {
    let site: Installation;
    let worker: Running;
    let master: RedisServer;
    /** Stands for a name in DNS: new connections go to the master, and old ones stay where they are. */
    const address = createServer((client) => {
      const server = connect(master.port, '127.0.0.1');
      client.pipe(server).pipe(client);
      for (const socket of [client, server])
        socket.on('error', () => undefined).on('close', () => [client.destroy(), server.destroy()]);
    });

    beforeAll(async () => {
      master = await launch();
      await once(address.listen(0, '127.0.0.1'), 'listening');
      site = await Installation.on(servers, {
        REDIS_URL: `redis://127.0.0.1:${(address.address() as AddressInfo).port}`,
      });
      [, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    });

    afterAll(async () => {
      await site.remove();
      address.close();
    });

    async function demote() {
      const successor = await launch();
      await command(master, 'REPLICAOF', '127.0.0.1', successor.port);
      return () => void (master = successor);
    }

    it.each([
      ['frozen', async () => (master.freeze(), () => master.thaw())],
      [
        'full',
        async () => (
          await command(master, 'CONFIG', 'SET', 'maxmemory', 1),
          () => command(master, 'CONFIG', 'SET', 'maxmemory', 0)
        ),
      ],
      ['a replica, until the failover is complete', demote],
    ])('is reported while it is %s, and the work accepted meanwhile is done afterwards', async (_, fault) => {
      await site.admin.until('/health/ready', ({ status }) => status === 'ok');
      expect((await site.admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
      const mend = await fault();
      expect((await site.admin.get('/health/ready')).body).toEqual({
        status: 'degraded',
        database: 'up',
        queue: 'down',
      });
      expect((await site.admin.get('/admin/queues/api/queues')).status).toBe(503);
      const meanwhile = [
        await site.admin.post('/v1/evaluations', plant()),
        await site.admin.post('/v1/batches', { plants: [plant()] }),
      ];
      expect(meanwhile.map(({ status }) => status)).toEqual([202, 202]);
      await mend();
      for (const { headers } of meanwhile)
        await site.admin.until(headers.get('location'), ({ status }) => status === 'completed');
      await site.admin.until('/health/ready', ({ status }) => status === 'ok');
    });

    it('is left for a new master when it stays frozen', async () => {
      const frozen = master;
      master = await launch();
      frozen.freeze();
      expect((await site.admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
    });

    it('does not keep a process from stopping, or from starting, while it is frozen', async () => {
      master.freeze();
      expect(await Promise.all([worker.stop(), site.server.stop()])).toEqual([0, 0]);
      await site.start('serve');
      expect((await site.admin.get('/health/ready')).body.status).toBe('degraded');
      expect(await site.server.stop()).toBe(0);
      await site.start('serve');
      master.thaw();
      expect((await site.admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
    });
  });

  describe('at the start', () => {
    let site: Installation;
    beforeAll(async () => (site = await Installation.on(servers)));
    afterAll(() => site.remove());

    it.each([
      ['in cluster mode', ['--cluster-enabled', 'yes'], '', /cluster mode.*cluster-enabled no/],
      ['without the database of the URL', [], '/16', /no database 16/],
      ['with a password that the URL lacks', ['--requirepass', 'secret'], '', /password.*REDIS_URL/],
    ])('is refused %s', async (_, flags, path, message) => {
      const { code, stderr } = await site.run(['serve'], { REDIS_URL: (await launch(...flags)).url + path });
      expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
      expect(site.gate.calls).not.toContain('default Redis');
    });

    it('is warned of if it evicts keys', async () => {
      const redis = await launch('--maxmemory-policy', 'allkeys-lru');
      await (await site.start('api', { REDIS_URL: redis.url })).stop();
      expect(site.logged('Redis may evict queued jobs')).toMatchObject([{ policy: 'allkeys-lru' }]);
    });

    it('is reached through a socket, in the database that the URL names', async () => {
      const redis = await launch();
      await site.start('serve', { REDIS_URL: `unix://${redis.socket}?db=3` });
      expect((await site.admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
      expect(String(await command(redis, 'INFO', 'keyspace')).match(/^db\d+/gm)).toEqual(['db3']);
      await site.server.stop();
    });

    it('is not used in database 0 when it comes up later without the database of the URL', async () => {
      const redis = await launch();
      await redis.stop();
      await site.start('serve', { REDIS_URL: `${redis.url}/16` });
      await redis.start();
      const refusals = async () =>
        Number(
          /cmdstat_select:.*failed_calls=(\d+)/.exec(
            String(await command(redis, 'INFO', 'commandstats')),
          )?.[1],
        );
      expect(await eventually(async () => (await refusals()) > 10)).toBe(true);
      expect((await site.admin.post('/v1/evaluations', plant())).status).toBe(202);
      expect((await site.admin.get('/health/ready')).body.status).toBe('degraded');
      expect(await command(redis, 'DBSIZE')).toBe(0);
    });
  });
});
