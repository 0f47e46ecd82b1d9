// It fetches packages and takes minutes, so it runs only where PUMPSELECT_TEST_INSTALL is set, as .ci/run does.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '@pumpselect/settings';
import { Http } from '../../scripts/rig/http';
import { Running } from '../../scripts/rig/processes';
import { ADMIN_KEY, Installation } from '../support/installation';
import { plant } from '../support/samples';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** A repository of its own, at the checkout's last commit: packing builds, and must not disturb the other tests. */
function cloned(site: Installation) {
  run(site.directory, 'git', 'clone', '--quiet', PACKAGE_ROOT, 'clone');
  return site.path('clone');
}

const SOURCES = {
  'the packed file'(site: Installation) {
    const clone = cloned(site);
    run(clone, 'npm', 'ci', '--ignore-scripts');
    return join(clone, run(clone, 'npm', 'pack', '--silent').trim().split('\n').at(-1));
  },
  'a git URL': (site: Installation) => `git+${pathToFileURL(cloned(site))}`,
};

(process.env.PUMPSELECT_TEST_INSTALL ? describe : describe.skip)('an install', () => {
  let site: Installation;
  let server: Running;
  beforeEach(() => void (site = new Installation()));
  afterEach(async () => {
    await server?.stop();
    await site.remove();
  });

  it.each(Object.keys(SOURCES))(
    'from %s gives a shortlist, the web page and a PDF',
    async (source) => {
      const [project, elsewhere] = ['project', 'elsewhere'].map(
        (name) => (mkdirSync(site.path(name)), site.path(name)),
      );
      run(project, 'npm', 'init', '--yes');
      run(project, 'npm', 'install', '--engine-strict', SOURCES[source](site));
      const installed = join(project, 'node_modules');
      expect(
        ['jest', 'vite', 'react', '@nestjs/cli'].filter((name) => existsSync(join(installed, name))),
      ).toEqual([]);
      const pumpselect = (...args) =>
        new Running(args, site.settings, [join(installed, '.bin', 'pumpselect')], elsewhere);

      server = await pumpselect('serve').ready('serve');
      const admin = new Http<{ id; result }>(server.url, ADMIN_KEY);
      const { id, result } = (await admin.wait('/v1/evaluations', plant())).body;
      expect(result.services[0].shortlist).not.toEqual([]);
      expect((await admin.wait(`/v1/evaluations/${id}/standardisations`)).body.result.status).toBe('optimal');
      const page = (await admin.get<string>('/')).body;
      expect(
        (await admin.get(/<script[^>]* src="([^"]+)"/.exec(page)[1])).headers.get('content-type'),
      ).toContain('javascript');
      expect((await admin.get('/docs/swagger-ui-bundle.js')).status).toBe(200);
      expect((await admin.get<string>(`/v1/evaluations/${id}/report`)).body).toMatch(/^%PDF/);

      expect(
        await pumpselect(
          'select',
          join(installed, 'pumpselect/examples/first-plant.yaml'),
          '--out',
          'report.pdf',
        ).ended,
      ).toBe(0);
      expect(readFileSync(join(elsewhere, 'report.pdf'), 'latin1')).toMatch(/^%PDF/);
    },
    1_200_000,
  );
});
