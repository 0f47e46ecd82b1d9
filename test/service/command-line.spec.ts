import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { Http } from '../../scripts/rig/http';
import { eventually } from '../support/eventually';
import { ADMIN_KEY, Installation } from '../support/installation';
import { curves, lines, models, plant, THREE_PUMPS } from '../support/samples';

function withFiles(settings) {
  const site = new Installation(settings);
  const file = (name, content) => (writeFileSync(site.path(name), content), site.path(name));
  return {
    site,
    file,
    works: file('plant.json', JSON.stringify(plant())),
    catalog: file('three.csv', THREE_PUMPS),
  };
}

describe('the command line, on files alone', () => {
  const { site, file, works, catalog } = withFiles({});
  const select = (...args) => site.run(['select', works, '--catalog', catalog, ...args]);
  afterAll(() => site.remove());

  it('selects in each format, and makes no data directory', async () => {
    expect(models(JSON.parse((await select('--format', 'json')).stdout).services[0].shortlist)).toEqual([
      'Good',
      'Plain',
    ]);
    expect((await select()).stdout).toMatch(/Good[^]*Plain[^]*Thirsty/);
    expect(parse((await select('--format', 'csv')).stdout, { columns: true, bom: true })[0].model).toBe(
      'Good',
    );
    expect((await select('--format', 'xlsx')).stdout).toMatch(/^PK/);
    expect((await select('--format', 'inp', '--pump', 'plain')).stdout).toContain('Plain');
    await select('--out', site.path('report.pdf'));
    expect(readFileSync(site.path('report.pdf'), 'latin1')).toMatch(/^%PDF/);
    expect(existsSync(site.path('data'))).toBe(false);
  });

  it('checks a curve file, and prints it in the canonical form', async () => {
    const terse = file('terse.csv', 'Flow,Head (m)\n0,20\n5,18\n10,14\n15,8');
    const named = [
      'catalog',
      'check',
      terse,
      '--vendor',
      'V',
      '--model',
      'M',
      '--speed',
      '1450',
      '--format',
      'csv',
    ];
    expect(await site.run(named)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('--flow-unit'),
    });
    const rows = parse((await site.run([...named, '--flow-unit', 'l/s'])).stdout, {
      columns: true,
      bom: true,
    });
    expect(rows.map((row) => row.flow_m3h)).toEqual(['0', '18', '36', '54']);
  });

  it.each([
    [['select', 'missing.yaml', '--catalog', 'x'], {}, /missing.yaml: there is no such file/],
    [['select', '--format', 'docx', 'x'], {}, /table, json, csv/],
    [['selct'], {}, /Did you mean select/],
    [['worker'], {}, /needs DATABASE_URL and REDIS_URL/],
    [['serve'], { REDIS_URL: 'redis://unused.invalid', PORT: 'x' }, /PORT: .*\nDATABASE_URL: is not set/],
    [['serve'], { PUMPSELECT_ADMIN_KEY: 'short' }, /at least 24/],
  ])('exits with 2 for %j', async (args, settings, reason) => {
    expect(await site.run(args, settings)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(reason),
    });
  });
});

describe('the command line, on a data directory', () => {
  const { site, file, works, catalog } = withFiles({ PUMPSELECT_ADMIN_KEY: undefined });
  afterAll(() => site.remove());

  it('works with no server running; and the first start prints a key and a request that gives a shortlist', async () => {
    expect((await site.run(['catalog', 'import', catalog])).stderr).toContain('version 2');
    const { stdout, url } = await site.start();
    const [, key, body] = /curl .*Bearer (\w+)".* -d '(.*)'/.exec(stdout);
    const { result } = (await new Http(url, key).wait('/v1/evaluations', body)).body as { result };
    expect(result.services[0].shortlist.map(({ synthetic }) => synthetic)).toContain(true);
    expect(site.server.stderr).not.toContain(key);
  });

  it('removes the demo catalog, and then gives what the files alone give', async () => {
    await site.run(['catalog', 'remove-demo']);
    const [served, alone] = await Promise.all(
      [[], ['--catalog', catalog]].map((rest) => site.run(['select', works, '--format', 'json', ...rest])),
    );
    expect(JSON.parse(served.stdout).services).toEqual(JSON.parse(alone.stdout).services);
    expect((await site.run(['select', works, '--format', 'pdf', '--pump', 'best'])).stdout).toMatch(/^%PDF/);
    expect((await site.run(['standardise', works])).stdout).toContain('Good');
  });

  it('exits with 2 for a refused import, and exports what it holds', async () => {
    const refused = await site.run([
      'catalog',
      'import',
      file('bad.csv', curves({ model: 'Magic', efficiency: 130, npshr: 2 })),
    ]);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/bad.csv, row \d+/) });
    const rows = parse((await site.run(['catalog', 'export'])).stdout, { columns: true, bom: true });
    expect([...new Set(models(rows))]).toEqual(['Good', 'Plain', 'Thirsty']);
  });

  it('attaches again to a batch after it was interrupted', async () => {
    const list = file(
      'list.csv',
      `Tag,Flow,Head,NPSHa\n${Array.from({ length: 500 }, (_, i) => `T${i},${i ? 100 : 'x'},30,6`).join('\n')}`,
    );
    expect(await site.run(['batch', list, '--dry-run'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('row 2, column B'),
    });
    const first = site.spawn(['batch', list]);
    await eventually(() => first.stderr.includes('--attach'));
    await first.stop('SIGINT');
    const { stdout, stderr } = await site.run(['batch', '--attach', /--attach (\S+)/.exec(first.stderr)[1]]);
    expect(lines(stdout).map(({ status }) => status)).toEqual(['failed', ...Array(499).fill('completed')]);
    expect(stderr).toMatch(/500\/500 plants/);
  });

  it('talks to PUMPSELECT_URL, and exits with 1 where the key is wrong or revoked', async () => {
    const { id, key } = JSON.parse(
      (await site.run(['keys', 'create', '--role', 'admin', '--format', 'json'])).stdout,
    );
    const remote = (PUMPSELECT_KEY) =>
      site.run(['keys', 'list'], { PUMPSELECT_URL: site.server.url, PUMPSELECT_KEY });
    expect((await remote(key)).stdout).toContain(id);
    await site.run(['keys', 'revoke', id]);
    for (const each of [key, ADMIN_KEY])
      expect(await remote(each)).toMatchObject({ code: 1, stderr: expect.stringContaining('401') });
  });
});
