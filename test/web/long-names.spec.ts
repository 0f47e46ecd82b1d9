import { readFileSync } from 'node:fs';
import { form } from '../support/installation';
import { inChromium, type Visit } from './visit';

const UNBROKEN =
  'Kuehlwasserkreislaufpumpstation_Nordwest_Bauabschnitt_2_Erweiterung_Revision_B_2026_endgueltig';
const WORDY =
  'Cooling water return to the north-west tower, second stage of building, as revised by the client';

/** The tables whose last column is out of view. */
async function overflowing({ page }: Visit) {
  await page.locator('.scroller td').first().waitFor();
  const found = [];
  for (const width of [390, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    const labels = await page
      .locator('.scroller')
      .evaluateAll((all) =>
        all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.ariaLabel),
      );
    found.push(...labels.map((label) => `${label} at ${width}`));
  }
  return found;
}

inChromium('long names', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  it('push no figure out of view', async () => {
    const { admin } = stage.site;
    const curves = readFileSync('examples/vendor/columns.csv', 'utf8')
      .replace('Example Pumps', UNBROKEN.slice(0, 60))
      .replace('EX 65-200', UNBROKEN.slice(30));
    expect((await admin.post('/v1/catalog/imports', form({ 'curves.csv': curves }))).status).toBeLessThan(
      300,
    );
    const tags = [UNBROKEN.slice(0, 60), WORDY.slice(0, 60).trim()];
    const plant = {
      name: UNBROKEN,
      services: tags.map((tag, i) => ({ tag, flow: 100, head: 45 + 200 * i, npsha: 9 })),
    };
    const { id } = (await admin.wait('/v1/evaluations', plant)).body;
    const batch = await admin.wait('/v1/batches', form({ [`${UNBROKEN}.json`]: JSON.stringify([plant]) }));
    await admin.post('/v1/enquiries', { evaluationId: id, name: UNBROKEN });
    await admin.post('/v1/keys', { name: UNBROKEN, role: 'viewer', team: UNBROKEN });
    await admin.send('PUT', `/v1/rule-sets/${UNBROKEN}`, { npshRatio: 1.2 });

    const user = await stage.visit('/', admin.key);
    const paths = {
      plants: '/plants',
      services: `/plants/${id}`,
      shortlist: `/plants/${id}?service=${tags[0]}`,
      batches: '/batches',
      batch: `/batches/${batch.body.id}`,
      enquiries: '/enquiries',
      catalog: '/catalog',
      'rule-sets': '/rule-sets',
      keys: '/keys',
    };
    const found = [];
    for (const [name, path] of Object.entries(paths)) {
      await user.page.goto(path);
      found.push(...(await overflowing(user)));
      await user.inspect(`long-${name}`);
    }
    expect(found).toEqual([]);
  });
});
