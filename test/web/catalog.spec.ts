import { writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { readTables, writeWorkbook } from '@pumpselect/tables';
import { ADMIN_KEY, form } from '../support/installation';
import { curves, models, plant } from '../support/samples';
import { inChromium } from './visit';

const pump = (vendor: string, model: string, efficiency = 75) => ({ vendor, model, efficiency, npshr: 3 });

inChromium('the catalog', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  const send = (text: string) => stage.site.admin.wait('/v1/catalog/imports', form({ 'pumps.csv': text }));

  it('asks a vendor for a missing NPSHr curve, and shortlists the pump once it is filled in', async () => {
    const { site } = stage;
    await send(curves(pump('Gapco', 'LW 1')).replace(/^.*npshr_m.*\n/gm, ''));
    const shortlist = async () =>
      models((await site.admin.wait('/v1/evaluations', plant())).body.result.services[0].shortlist);
    expect(await shortlist()).toEqual([]);
    const admin = await stage.visit('/catalog?vendor=Gapco', ADMIN_KEY);
    const { name, bytes } = await admin.download(() => admin.link('Ask the vendor').click());
    expect(name).toBe('Request-for-pump-data-Gapco.xlsx');

    const path = site.path('request.xlsx');
    await site.run(['catalog', 'gaps', '--vendor', 'GAPCO', '--out', path]);
    expect((await site.run(['catalog', 'import', path])).code).toBe(0);
    expect((await site.admin.get('/v1/catalog')).body.version).toBe(1);
    expect((await site.admin.get('/v1/catalog/gaps?vendor=Nobody')).status).toBe(404);

    const sheets = (await readTables({ name, bytes }, DEFAULT_LIMITS)).map(({ sheet, rows }) => ({
      name: sheet,
      columns: [],
      rows: [...rows].map(({ cells }, at) =>
        sheet === 'Fill in NPSHr' && at > 0 ? [...cells, 1 + at / 2] : cells,
      ),
    }));
    writeFileSync(path, await buffer(writeWorkbook(sheets)));
    await site.run(['catalog', 'import', path]);
    expect(await shortlist()).toEqual(['LW 1']);
  });

  it('takes two spellings as one vendor, finds a model without its spaces, and counts what it retires', async () => {
    await send(curves(pump('Rigco', 'AX 65-160'), pump('Rigco', 'BX 80'), pump('RIGCO', 'CX 100')));
    const found = async (query: string) =>
      models((await stage.site.admin.get(`/v1/pumps?${query}`)).body.items);
    for (const q of ['AX65', 'ax65160', 'AX-65 rigco', '65/160'])
      expect(await found(`q=${q}`)).toEqual(['AX 65-160']);
    expect(await found('vendor=rigco')).toHaveLength(3);
    const admin = await stage.visit('/catalog', ADMIN_KEY);
    const vendors = admin.page.getByLabel('Vendor', { exact: true });
    await vendors.selectOption({ label: 'Rigco (3)' });
    expect(await vendors.innerText()).not.toContain('RIGCO');
    await admin.inspect('catalog-vendor');
    await admin.button('Retire this vendor').click();
    await admin.sees('Retire 3 pumps of Rigco?');
  });

  it('names the version to undo first', async () => {
    const { admin } = stage.site;
    for (const efficiency of [70, 71, 72]) await send(curves(pump('Undo', 'U 1', efficiency)));
    const { version } = (await admin.get('/v1/catalog')).body;
    await admin.post(`/v1/catalog/versions/${version}/undo`);
    const { body } = await admin.post(`/v1/catalog/versions/${version - 2}/undo`);
    expect(body.detail).toBe(
      `Undo U 1 was changed again in version ${version - 1}. Undo that version first.`,
    );
    await admin.post('/v1/catalog/retirements', { vendor: 'undo' });
    const retired = await admin.post(`/v1/catalog/versions/${version - 1}/undo`);
    expect(retired.body.detail).toContain(`in version ${version + 2}.`);
  });

  it("names and draws a negative curve in an import's report, in the page's units", async () => {
    const admin = await stage.visit('/catalog/imports', ADMIN_KEY);
    await admin.drop('pumps.csv', curves(pump('Minus', 'M 1')).replace(/npshr_m,(\d+),/g, 'npshr_m,$1,-'));
    await admin.sees('NPSHr curve of the 200 mm impeller');
    await admin.page.getByText('US', { exact: true }).click();
    await admin.sees('NPSHr is -4.92 ft at 0 gpm');
    expect(await admin.card('Curves').getByText('There is no such curve').count()).toBe(1);
    await admin.inspect('import-negative');
  });
});
