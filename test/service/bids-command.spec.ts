import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { readTables } from '@pumpselect/tables';
import { Installation } from '../support/installation';

const sample = (name: string) => join(__dirname, '../support/bids', name);
const textOf = (name: string) => readFileSync(sample(name), 'utf8');
const without = (name: string, ...labels: string[]) =>
  textOf(name).replace(new RegExp(`^(${labels.join('|')}),.*\n`, 'gm'), '');

const PLANT = sample('plant.yaml');
const FOUR = ['alpha.csv', 'alpha-larger-motor.csv', 'beta.csv', 'gamma.csv'].map(sample);

describe('bids on the command line', () => {
  const site = new Installation({});
  const file = (name, content) => (writeFileSync(site.path(name), content), site.path(name));
  const evaluate = async (...args: string[]) => {
    const { code, stdout, stderr } = await site.run(['bids', ...args, '--format', 'json']);
    if (code !== 0) throw new Error(stderr);
    const { services } = JSON.parse(stdout);
    return { services, stderr, byFile: Object.fromEntries(services[0].bids.map((bid) => [bid.file, bid])) };
  };
  const twoServices = file(
    'two.yaml',
    `${textOf('plant.yaml')}  - { tag: P-202, flow: 220 m3/h, head: 47 m, staticHead: 20 m, npsha: 7 m }\n`,
  );
  afterAll(() => site.remove());

  it("names the flag for a price's currency, and not the evaluation's", async () => {
    const bid = file('dollars.csv', without('gamma.csv', 'Currency').replace(/^Price,/m, 'Price,$$'));
    const { stderr } = await site.run(['bids', PLANT, bid]);
    expect(stderr).toContain('give the option currency (--price-currency)');
    const { byFile } = await evaluate(PLANT, bid, '--price-currency', 'USD');
    expect(byFile['dollars.csv'].currency).toBe('USD');
  });

  it('judges and ranks four bids, each file on its own, with no data directory', async () => {
    const { services, byFile } = await evaluate(PLANT, ...FOUR);
    const {
      'alpha.csv': alpha,
      'alpha-larger-motor.csv': larger,
      'beta.csv': beta,
      'gamma.csv': gamma,
    } = byFile;
    const messagesOf = ({ deviations }) => deviations.map(({ message }) => message).join(' ');
    expect(services[0].bids).toHaveLength(4);
    expect(alpha).toMatchObject({ verdict: 'rejected', rank: null, price: 14200 });
    expect(messagesOf(alpha)).toMatch(/35\.8 kW.*37 kW/);
    expect(larger).toMatchObject({ verdict: 'deviates', rank: 1, price: 14900, impellerMm: 207 });
    expect(messagesOf(larger)).toContain('suction specific speed');
    expect(beta).toMatchObject({ verdict: 'deviates', currency: 'USD', totalPrice: 2 * 21000 * 0.92 });
    expect(messagesOf(beta)).toContain('47.9 m against 48 m');
    expect(gamma.lifeCycleCost).toBeLessThan(
      Math.min(...[alpha, larger, beta].map((bid) => bid.lifeCycleCost)),
    );
    expect(gamma.evaluatedCost).toBeGreaterThan(larger.evaluatedCost);
    expect(larger).not.toHaveProperty('curves');
    expect(existsSync(site.path('data'))).toBe(false);
  });

  it('writes a table, a workbook and a PDF', async () => {
    const run = (...args: string[]) => site.run(['bids', PLANT, ...FOUR, ...args]);
    expect((await run('--units', 'us')).stdout).toMatch(/969 gpm[^]*A: Alpha.*rev B[^]*D: Alpha.*Rejected/);
    const sheets = await readTables(
      { name: 'b.xlsx', bytes: (await run('--format', 'xlsx')).bytes },
      DEFAULT_LIMITS,
    );
    expect(sheets.map(({ sheet }) => sheet)).toContain('P-201');
    await run('--out', site.path('bids.pdf'));
    expect(readFileSync(site.path('bids.pdf'), 'latin1')).toMatch(/^%PDF/);
  });

  it('names every file that cannot be read, and evaluates none', async () => {
    const bad = [
      file('empty.csv', ''),
      file('other.csv', textOf('beta.csv').replace('P-201', 'P-9')),
      site.path('gone.csv'),
    ];
    const { code, stdout, stderr } = await site.run(['bids', PLANT, FOUR[0], ...bad]);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/empty\.csv[^]*other\.csv.*"P-9"[^]*gone\.csv/);
  });

  it('gives --tag to a bid that states none, and says which bids are for another service', async () => {
    const untagged = file('untagged.csv', without('gamma.csv', 'Tag'));
    const { services, stderr } = await evaluate(twoServices, untagged, sample('beta.csv'), '--tag', 'P-202');
    expect(services).toMatchObject([{ tag: 'P-202', bids: [{ file: 'untagged.csv' }] }]);
    expect(stderr).toMatch(/beta\.csv: .* is left out, since it is quoted for P-201/);
    await expect(evaluate(twoServices, untagged)).rejects.toThrow(/untagged\.csv.*no tag/);
  });

  it('takes terms, rates and reading options from flags, and compares with a catalog', async () => {
    const terse = file('terse.csv', without('beta.csv', 'Vendor', 'Speed', 'Price', 'Currency'));
    const curves = textOf('gamma.csv')
      .split('\n\n')[1]
      .replace('220,48,81', '220,48,77')
      .replace('270,41,78', '270,41,74');
    const catalog = file(
      'catalog.csv',
      `Vendor,Gamma\nModel,G 100-250\nSpeed,2960 rpm\nImpeller,215 mm\n\n${curves}`,
    );
    const { byFile } = await evaluate(
      ...[PLANT, terse, sample('gamma.csv'), '--vendor', 'Delta', '--speed', '1480', '--catalog', catalog],
      ...['--price', 'terse.csv=10000', '--price-currency', 'terse.csv=GBP', '--rate', 'gbp=1.2'],
    );
    expect(byFile['terse.csv']).toMatchObject({
      vendor: 'Delta',
      speedRpm: 1480,
      currency: 'GBP',
      totalPrice: 24000,
    });
    expect(byFile['gamma.csv']).toMatchObject({ vendor: 'Gamma', speedRpm: 2960, price: 11800 });
    expect(byFile['gamma.csv'].catalog.gains).toMatchObject([
      { quantity: 'efficiency', quoted: 81, catalog: 77 },
    ]);
  });

  it.each([
    [['--rate', 'USD=0,92'], /--rate.*USD=0\.92/],
    [['--currency', 'euros'], /--currency.*three letters/],
    [['--price', 'delta.csv=100'], /--price.*"delta\.csv"/],
    [['--rated-head', 'high'], /--rated-head/],
    [['--tag', 'P-9'], /--tag.*"P-201"/],
  ])('refuses %j', async (flags, message) => {
    const { code, stderr } = await site.run(['bids', PLANT, FOUR[0], ...flags]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it('writes the request, for all services or some', async () => {
    const { bytes } = await site.run(['enquiry', twoServices, '--tag', 'P-202', '--format', 'xlsx']);
    const names = (await readTables({ name: 'r.xlsx', bytes }, DEFAULT_LIMITS)).map(({ sheet }) => sheet);
    expect(names).toEqual(expect.arrayContaining(['Process data', 'P-202']));
    expect(names).not.toContain('P-201');
    expect((await site.run(['enquiry', twoServices])).stdout).toMatch(/^%PDF/);
  });
});
