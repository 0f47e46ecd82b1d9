import { join } from 'node:path';
import { ADMIN_KEY } from '../support/installation';
import { inChromium, type Visit } from './visit';

const sample = (name) => join(__dirname, '../../libs/files/vendor-files/test-files', name);
const text = (name, content) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });

inChromium("an admin with a vendor's tables", {}, (stage) => {
  const pumpsOf = async (vendor) => (await stage.site.admin.get(`/v1/pumps?q=${vendor}`)).body.items;
  const layouts = async () => (await stage.site.admin.get('/v1/catalog/mappings')).body.items;
  const column = ({ page }: Visit, letters) => page.getByLabel(`Column ${letters}`, { exact: true });

  async function upload(files) {
    const admin = await stage.visit('/catalog/imports', ADMIN_KEY);
    await admin.page.locator('input[type=file]').setInputFiles(files);
    await admin.button('Read it again').waitFor();
    return admin;
  }

  async function readAgain(admin: Visit) {
    const before = admin.page.url();
    const button = await admin.button('Read it again').elementHandle();
    await button.click();
    await admin.page.waitForURL((url) => url.href !== before);
    await button.waitForElementState('hidden');
    await admin.button('Read it again').waitFor();
  }

  async function answer(admin: Visit, answers: Record<string, string>) {
    for (const [name, value] of Object.entries(answers)) await admin.field(name).fill(value);
  }

  it('maps the second sheet of a workbook, through to a committed pump', async () => {
    const admin = await upload(sample('notes-sheet-first.xlsx'));
    const { page } = admin;
    const sheet = page.getByLabel('Sheet', { exact: true });
    await sheet.selectOption({ label: 'Kalibrierung (not understood)' });
    await page.getByRole('cell', { name: 'Soll', exact: true }).waitFor();
    await sheet.selectOption({ label: 'Messung (not understood, with a proposal)' });
    await admin.sees(/Column F: NPSHr, since it rises/);
    expect(await column(admin, 'B').inputValue()).toBe('');
    await admin.inspect('tables-proposal');

    await admin.button('Accept the proposal').click();
    for (const [letters, unit] of Object.entries({ B: 'l/s', C: 'metres of', F: 'm' }))
      await page.getByLabel(`Unit of column ${letters}`).fill(unit);
    admin.expectsRefusals = true;
    await admin.button('Read it again').click();
    await admin.sees(/"metres of" is not a unit of head/, page.getByRole('table', { name: /first rows/ }));
    await admin.inspect('tables-mistyped-unit');
    await page.getByLabel('Unit of column C').fill('m');
    await readAgain(admin);

    await answer(admin, { vendor: 'Prüfwerk', model: 'P4', speed: '29' });
    await admin.button('Read it again').click();
    await admin.sees('Speed: must be between 50 and 30000 rpm');
    expect(await admin.field('speed').getAttribute('aria-invalid')).toBe('true');
    await answer(admin, { speed: '2900' });
    await readAgain(admin);

    await admin.sees('Ready to import');
    expect(await column(admin, 'F').inputValue()).toBe('npshr');
    await page.getByRole('cell', { name: '41.25', exact: true }).waitFor();
    await admin.inspect('tables-mapped');
    await admin.button('Import 1 pump').click();
    await admin.sees('Imported as version');
    const [{ id }] = await pumpsOf('Prüfwerk');
    const { body } = await stage.site.admin.get(`/v1/pumps/${id}`);
    expect(
      body.curves.map(({ quantity, flowsM3h, values }) => [quantity, flowsM3h.at(-1), values.at(-1)]),
    ).toEqual([
      ['head_m', 136.8, 24.42],
      ['efficiency_pct', 136.8, 73],
      ['npshr_m', 136.8, 5.2],
    ]);
  });

  it('changes a column of a table that was read, and saves, overwrites and deletes the layout', async () => {
    const table =
      'Vendor;Amended\nModel;A1\nSpeed;2900\nQ (m3/h);H (m);NPSH (m)\n10;100,5;n/a\n20;90;3\n30;70;4';
    const admin = await upload(text('amended.csv', table));
    const { page } = admin;
    await admin.sees('Ready to import');
    await admin.sees('read as 100.5');
    expect(await column(admin, 'B').inputValue()).toBe('head');
    await page.getByLabel('Unit of column B').fill('ft');
    await page.getByLabel('Name for this layout').fill('Feet');
    await admin.button('Save the layout').click();
    await admin.sees('Saved as Feet');

    await column(admin, 'C').selectOption('');
    await page.getByLabel('Name for this layout').fill('Feet');
    await admin.button('Save the layout').click();
    await admin.sees('Overwrite the layout Feet?');
    await admin.button('Leave it').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect((await layouts())[0].mapping.leaveOut).toBeUndefined();
    await admin.confirm('Save the layout');
    expect(await layouts()).toMatchObject([{ name: 'Feet', mapping: { leaveOut: ['C'] } }]);
    await page.getByText('Saved layouts').click();
    await admin.inspect('tables-amended');
    await admin.confirm('Delete');
    expect(await layouts()).toEqual([]);

    await readAgain(admin);
    await admin.sees('it has no NPSHr curve');
    await admin.button('Import 1 pump').click();
    await admin.sees('Imported as version');
    expect(await pumpsOf('Amended')).toMatchObject([{ maxHeadM: expect.closeTo(100.5 * 0.3048) }]);
  });

  it('answers once for several files, and otherwise for one', async () => {
    const curve = (mm, head) => text(`${mm}.csv`, `Q,H (m)\n10,${head}\n20,${head - 3}\n30,${head - 8}`);
    const admin = await upload([curve(170, 38), curve(160, 33), curve(150, 29)]);
    expect(await admin.page.getByLabel(/^(Vendor|Model|Speed|Unit of flow)/).count()).toBe(4);
    await answer(admin, { vendor: 'Several', model: 'S1', speed: '2900' });
    await admin.field('flowUnit').selectOption('m3/h');
    await admin.page.getByLabel('Answer otherwise for one file').selectOption('150.csv');
    await answer(admin, { 'files.150.csv.model': 'S2' });
    await admin.inspect('tables-several');
    await readAgain(admin);
    await admin.button('Import 2 pumps').click();
    await admin.sees('Imported as version');
    expect((await pumpsOf('Several')).map(({ model, maxHeadM }) => [model, maxHeadM])).toEqual([
      ['S1', 38],
      ['S2', 29],
    ]);
  });

  it('is asked which pair is the curve, and sees no editor for a file with no cells', async () => {
    const admin = await upload(sample('two-pairs.csv'));
    await admin.sees(/Which pair of flow and head is the curve/);
    expect(await admin.field('flowColumn').locator('option').allInnerTexts()).toEqual([
      'Not given',
      'A',
      'C',
    ]);
    const other = await upload(sample('network.inp'));
    await other.field('vendor').waitFor();
    expect(await other.page.getByText(/^The columns of/).count()).toBe(0);
  });
});
