import { Servers } from '../../scripts/rig/servers';
import { describeOnServers, Installation } from './installation';

/** Describes the same behaviour embedded, and on real servers with the API and a worker as separate processes. */
export function inBothModes(name: string, settings: object, tests: (site: () => Installation) => void) {
  describe(`${name}, embedded`, () => {
    let site: Installation;
    beforeAll(() => (site = new Installation(settings)).start());
    afterAll(() => site.remove());
    tests(() => site);
  });

  describeOnServers(`${name}, on Postgres and Redis`, () => {
    let servers: Servers;
    let site: Installation;
    beforeAll(async () => {
      servers = await Servers.start();
      site = await Installation.on(servers, settings);
      await Promise.all([site.start('api'), site.start('worker')]);
    });
    afterAll(async () => {
      await site.remove();
      await servers.stop();
    });
    tests(() => site);
  });
}
