import readWorkbook from 'read-excel-file/node';
import { ADMIN_KEY, form } from '../support/installation';
import { plant, THREE_PUMPS } from '../support/samples';
import { inChromium, type Visit } from './visit';

const list = (...rows: string[]) => ['Plant,Tag,Flow (m3/h),Head (m),NPSHa (m)', ...rows].join('\n');
const CLEAN = list('East,P-9,100,30,6');
const FLAWED = list('North,P-1,100,30,6', 'North,P-2,lots,30,6', 'North,P-3,100,30,6', 'South,P-4,100,30,6');

const choose = ({ page }: Visit, files: Record<string, string>) =>
  page.locator('input[type=file]').setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/csv',
      buffer: Buffer.from(text),
    })),
  );

inChromium('batches in the web app', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  beforeAll(() => stage.site.admin.wait('/v1/catalog/imports', form({ 'pumps.csv': THREE_PUMPS })));

  it('runs the good rows of a list, accounts for the rest, and downloads in the units on show', async () => {
    const user = await stage.visit('/batches', ADMIN_KEY);
    await user.drop('flawed.csv', FLAWED);
    const account = [
      expect.stringMatching(/^3 accepted.* 2 and 4–5$/),
      expect.stringMatching(/^1 wrong.* 3$/),
    ];
    expect(await user.rows('What became of the rows')).toEqual(account);
    await user.inspect('good-rows-check');
    await user.button('Run the 3 good rows').dblclick();
    await user.sees('2 of 2 plants done');
    expect(await user.rows('What became of the rows')).toEqual(account);
    expect((await stage.site.admin.get('/v1/batches?q=flawed')).body.items).toHaveLength(1);
    await user.sees('without row 3 (P-2)', user.card('Plants'));
    await user.sees('Left out, with errors: P-2', user.card('Plants'));
    await user.inspect('good-rows-batch');

    await user.page.getByText('US', { exact: true }).click();
    const [{ data }] = await readWorkbook((await user.downloadFromMenu('Workbook')).bytes);
    expect(data[0][4]).toContain('gpm');

    await user.link('North').click();
    await user.sees('This plant ran without some of its services');
    await user.sees('without row 3 (P-2)');
    await user.page.goto(`${user.page.url()}?service=P-3`);
    await user.sees('This plant is incomplete');

    await user.page.goto('/batches?q=p3');
    expect(await user.rows('Batches')).toEqual([expect.stringMatching(/^flawed.csv.*North.*P-3/)]);
  });

  it('gives each of several files its own line and outcome', async () => {
    const user = await stage.visit('/batches', ADMIN_KEY);
    const line = (name: string) => user.page.getByRole('listitem', { name, exact: true });
    user.expectsRefusals = true;
    await choose(user, { 'a.csv': CLEAN, 'b.csv': FLAWED, 'c.json': '{', 'd.csv': CLEAN });
    for (const name of ['a.csv', 'd.csv']) await user.sees('1 of 1 plant done', line(name));
    await user.sees('Needs you', line('b.csv'));
    await user.sees('Not run', line('c.json'));
    await user.inspect('several-files');

    await user.drop('c.json', JSON.stringify(plant()));
    await user.sees('1 of 1 plant done', line('c.json'));
    await user.button('Run only the 1 whole plant').click();
    await user.sees('2 of 2 plants done, 1 with errors', line('b.csv'));
    await line('b.csv').getByRole('link').click();
    await user.card('Plants').waitFor();
    expect((await user.rows('What became of the rows'))[2]).toMatch(/^2 held back.* 2 and 4$/);
  });

  it('opens the batch of one clean file at once', async () => {
    const user = await stage.visit('/batches', ADMIN_KEY);
    await user.drop('clean.csv', CLEAN);
    await user.page.waitForURL(/batches\/[\da-f-]{36}$/);
    expect(await user.rows('Plants')).toEqual([expect.stringContaining('East')]);
  });

  it('offers no retry for hundreds of plants that were only refused', async () => {
    const plants = Array.from({ length: 501 }, () => plant({ flow: 'lots' }));
    const { id } = (await stage.site.admin.wait('/v1/batches', { plants })).body;
    const user = await stage.visit(`/batches/${id}`, ADMIN_KEY);
    await user.sees('the first 50 of 501 faults');
    await user.rows('Plants');
    expect(await user.button('Retry what crashed').count()).toBe(0);
  });

  it('counts the plants that a cancelled batch did not run', async () => {
    const { site } = stage;
    site.gate.close();
    const { id } = (await site.admin.post('/v1/batches', { plants: [plant({ tag: 'HOLD' }), plant()] })).body;
    await site.admin.post(`/v1/batches/${id}/cancel`);
    site.gate.open();
    const user = await stage.visit(`/batches/${id}`, ADMIN_KEY);
    const link = user.page.locator('.stats div', { hasText: 'Plants not run' }).getByRole('link');
    expect(await link.innerText()).toBe('2');
    expect(await link.getAttribute('href')).toMatch(/\?show=cancelled$/);
    await user.inspect('cancelled-batch');
  });
});
