import { writeFileSync } from 'node:fs';
import { form } from '../support/installation';
import { THREE_PUMPS } from '../support/samples';
import { inChromium } from './visit';

const LIST = [
  'Project,Tag,Liquid,Q,H,T,Pv,Zapas',
  'North,P-1,water,100,30,40,0.074,6',
  'North,P-2,water,100,30,60,0.2,6',
  'North,P-3,water,100,30,80,0.47,',
  'North,P-4,water,100,30,20,0.023,',
].join('\n');

inChromium('a pump list whose columns are not all known', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  beforeAll(() => stage.site.admin.wait('/v1/catalog/imports', form({ 'pumps.csv': THREE_PUMPS })));

  it('runs in the web app once they are assigned', async () => {
    const buyer = await stage.visit('/batches', (await stage.site.caller('requester')).key);
    const { page } = buyer;
    await buyer.drop('list.csv', LIST);
    await buyer.sees('column G ("Pv"), in 4 rows (2–5)');
    await buyer.button('Read as temperature in °C').waitFor();
    await buyer.inspect('list-columns');
    await buyer.button('Accept 2 proposals').click();
    await buyer.sees('Row 2: 0.074 bar(a)');
    await page.getByLabel('Field of column H (Zapas)').fill('npsha');
    await page.getByRole('option', { name: 'npsha', exact: true }).click();
    await buyer.sees('Row 2: 6 m');

    buyer.expectsRefusals = true;
    const unit = page.getByLabel('Unit of column H (Zapas)').first();
    await unit.fill('kW');
    await unit.blur();
    await buyer.sees('"kW" is not a unit of npsha');
    await unit.fill('m');
    await unit.blur();
    await buyer.sees('column H ("Zapas"), in 2 rows (4–5)');
    await buyer.button('Run the 2 good rows').click();
    await buyer.sees('1 of 1 plant done');
    await buyer.sees('without row 4 (P-3) and row 5 (P-4)');
    expect(await buyer.rows('Faults in the file')).toEqual([
      expect.stringMatching(/in 2 rows \(4–5\).*npsha/),
    ]);
    await buyer.inspect('list-faults');
  });

  it('runs from the command line with the flags that it proposes', async () => {
    const { site } = stage;
    const path = site.path('list.csv');
    writeFileSync(path, LIST);
    const refused = await site.run(['select', path]);
    const proposed = [...refused.stderr.matchAll(/--column '(.*?)'/g)].map(([, text]) => text);
    expect(proposed).toEqual(['T=temperature:°C', 'Pv=vapour pressure:bar(a)']);
    expect(refused.stderr).toContain('--keep-good-rows');
    const flags = [...proposed, 'Project=none', 'Zapas=npsha'].flatMap((text) => ['--column', text]);
    const { stderr } = await site.run(['batch', path, ...flags]);
    expect(stderr).toContain('Plants: 2 completed, 2 failed');
    expect(stderr.match(/give npsha/g)).toHaveLength(1);
  });
});
