import { ADMIN_KEY } from '../support/installation';
import { curves, plant } from '../support/samples';
import { inChromium } from './visit';

const SOUND = curves({ model: 'Good', efficiency: 78, npshr: 4 });
const FAULTY = SOUND.replace('efficiency_pct,100,78', 'efficiency_pct,100,178');
const POINTS = ['20;49;30', '60;43;65', '100;30;78', '140;11;60'];

inChromium('an admin', {}, (stage) => {
  const pumpsOf = async (vendor) => (await stage.site.admin.get(`/v1/pumps?q=${vendor}`)).body.items;

  it('has a file refused, imports it corrected, and undoes that', async () => {
    const { body: earlier } = await stage.site.admin.wait('/v1/evaluations', plant());
    const admin = await stage.visit('/catalog', ADMIN_KEY);
    const { page } = admin;
    await page.getByRole('img', { name: /logarithmic/ }).waitFor();
    await admin.inspect('catalog');
    await admin.link('Import curves').click();
    await admin.sees("Drop a vendor's curves");
    await admin.inspect('import');

    await admin.drop('testwerk.csv', FAULTY);
    await admin.sees('Refused');
    expect((await admin.rows('Findings'))[0]).toMatch(/#1 Error.*178.*testwerk.csv/);
    await admin.card('Curves').locator('text', { hasText: '#1' }).first().waitFor();
    expect(await admin.button(/^Import/).count()).toBe(0);
    await admin.inspect('import-refused');

    await admin.drop('testwerk.csv', SOUND);
    await admin.sees('Ready to import');
    expect(await pumpsOf('Testwerk')).toEqual([]);
    await admin.inspect('import-ready');
    await admin.button('Import 1 pump').click();
    await admin.sees('Imported as version 2');

    await admin.link('Catalog').click();
    await page.getByLabel('Search vendors and models').fill('testwerk');
    await admin.link('Testwerk Good').click();
    await page.getByRole('img', { name: /published curves/ }).waitFor();
    await admin.inspect('pump');

    await page.goto(`/plants/${earlier.id}`);
    await admin.sees('the catalog is now at version 2');
    await admin.inspect('outdated');
    await admin.button('Run it again').click();
    await admin.sees(/Testwerk Good is new/);

    await page.goto('/catalog/versions');
    await admin.confirm('Undo', admin.button('Undo').first());
    expect((await admin.rows('Versions'))[0]).toContain('Undid version 2');
    expect(await pumpsOf('Testwerk')).toEqual([]);
    await admin.inspect('versions');
  });

  it('answers what a file lacks', async () => {
    const admin = await stage.visit('/catalog/imports', ADMIN_KEY);
    await admin.drop('bare.csv', ['Flow;Head (m);Efficiency (%)', ...POINTS].join('\n'));
    await admin.card('Say what the file does not').waitFor();
    await admin.inspect('import-questions');
    await admin.page.reload();
    await admin.field('flowUnit').selectOption('l/min');
    for (const [name, answer] of Object.entries({ vendor: 'Asked', model: 'A1', speed: '2900' }))
      await admin.field(name).fill(answer);
    await admin.button('Read it again').click();
    await admin.button('Import 1 pump').click();
    await admin.sees('Imported as version');
    expect(await pumpsOf('Asked')).toMatchObject([
      { model: 'A1', speedRpm: 2900, lastFlowM3h: expect.closeTo(8.4) },
    ]);
  });

  it('assigns the columns of an unknown layout', async () => {
    const admin = await stage.visit('/catalog/imports', ADMIN_KEY);
    const { page } = admin;
    await admin.drop(
      'odd.csv',
      ['Vendor;Mapped', 'Model;M1', 'Speed;2900', 'alpha;beta;gamma', ...POINTS].join('\n'),
    );
    for (const [column, role, unit] of [
      ['A', 'flow', 'm3/h'],
      ['B', 'head', 'ft'],
      ['C', 'efficiency', '%'],
    ]) {
      await page.getByLabel(`Column ${column}`, { exact: true }).selectOption(role);
      await page.getByLabel(`Unit of column ${column}`).fill(unit);
    }
    await page.getByLabel('Name for this layout').fill('Greek');
    await admin.button('Save the layout').click();
    await admin.sees('Saved as Greek');
    await admin.inspect('import-mapping');
    await admin.button('Read it again').click();
    await admin.button('Import 1 pump').click();
    await admin.sees('Imported as version');
    expect(await pumpsOf('Mapped')).toMatchObject([{ maxHeadM: expect.closeTo(49 * 0.3048) }]);
  });

  it('makes a key, which is shown once, and revokes it', async () => {
    const admin = await stage.visit('/keys', ADMIN_KEY);
    const { page } = admin;
    await page.getByLabel('Who will use it').fill('Zoë');
    await admin.button('Create the key').click();
    const key = await page.locator('code').innerText();
    const status = async () =>
      (await stage.site.admin.send('GET', '/v1/me', undefined, { authorization: `Bearer ${key}` })).status;
    expect(await status()).toBe(200);
    await admin.inspect('keys');
    await admin.confirm('Revoke', page.getByRole('row', { name: /Zoë/ }).getByRole('button'));
    expect(await status()).toBe(401);
    await admin.button('Account').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await admin.button('Sign in').waitFor();
  });
});
