import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import { parse } from 'yaml';
import { cleanEnvironment } from '../../scripts/rig/processes';
import { ADMIN_KEY, Installation } from '../support/installation';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const text = (page: string) => readFileSync(page, 'utf8');
const blocks = (page: string, language: string) =>
  [...text(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

describe('the manual', () => {
  it.each(PAGES.filter((page) => blocks(page, 'sh').length > 0))(
    'has commands that run, in %s',
    async (page) => {
      const site = new Installation();
      try {
        const { url } = await site.start();
        const cwd = site.path('reader');
        mkdirSync(join(cwd, 'bin'), { recursive: true });
        cpSync('examples', join(cwd, 'examples'), { recursive: true });
        symlinkSync(resolve('bin/pumpselect.js'), join(cwd, 'bin/pumpselect'));
        const PATH = `${join(cwd, 'bin')}:${process.env.PATH}`;
        const env = cleanEnvironment({
          ...site.settings,
          PATH,
          PUMPSELECT_URL: url,
          PUMPSELECT_KEY: ADMIN_KEY,
        });
        const script = `set -euo pipefail; shopt -s inherit_errexit\n${blocks(page, 'sh').join('\n')}\necho finished`;
        const { stdout } = await promisify(execFile)('bash', ['-c', script.replaceAll('npx ', '')], {
          cwd,
          env,
          maxBuffer: 1e8,
        });
        expect(stdout).toMatch(/finished\n$/);
      } finally {
        await site.remove();
      }
    },
    300_000,
  );

  it('has plants that are valid', () => {
    const plants = PAGES.flatMap((page) => blocks(page, 'yaml'))
      .map((code) => parse(code))
      .filter(({ services }) => services);
    expect(plants.map((plant) => parsePlant(plant)).length).toBeGreaterThan(2);
  });

  it('has no broken link', () => {
    const anchors = (page) =>
      [...text(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = PAGES.flatMap((page) =>
      [...text(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)]
        .filter(([, file, anchor]) => {
          const target = file ? join(dirname(page), file) : page;
          return !existsSync(target) || (anchor && !anchors(target).includes(anchor));
        })
        .map(([link]) => `${page} ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('describes every setting', () => {
    const settings = [
      ...text('libs/infrastructure/settings/src/settings.ts').match(/PUMPSELECT_\w+/g),
      ...Object.values(LIMITS).map(({ setting }) => setting),
    ];
    expect(settings.filter((name) => !text('docs/operations.md').includes(`\`${name}\``))).toEqual([]);
  });
});
