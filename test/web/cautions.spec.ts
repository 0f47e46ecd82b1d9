import { ADMIN_KEY, form } from '../support/installation';
import { curves, plant, service, THREE_PUMPS } from '../support/samples';
import { inChromium } from './visit';

inChromium('what the web app says besides the pumps', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  const wait = async (path, body = undefined) => (await stage.site.admin.wait(`/v1/${path}`, body)).body;
  const upload = (file) => wait('catalog/imports', form({ 'curves.csv': file }));

  beforeAll(() => upload(THREE_PUMPS));

  it('cancels a standardisation that is still being worked out, and says so', async () => {
    const { admin, gate } = stage.site;
    const evaluation = await wait('evaluations', plant({ tag: 'HOLD' }));
    gate.close();
    const { id } = (await admin.post(`/v1/evaluations/${evaluation.id}/standardisations`)).body;
    const user = await stage.visit(`/standardisations/${id}`, ADMIN_KEY);
    await user.button('Cancel the standardisation').click();
    await user.page.getByRole('dialog').getByRole('button', { name: 'Cancel the standardisation' }).click();
    await user.sees('This standardisation was cancelled');
    expect((await admin.get(`/v1/standardisations/${id}`)).body.status).toBe('cancelled');
    gate.open();
  });

  it('asks which number 20.000 is, and sends neither until it is told', async () => {
    const { id } = await wait('evaluations', plant({ economics: { currency: 'EUR' } }));
    const user = await stage.visit(`/plants/${id}/edit`, ADMIN_KEY);
    user.expectsRefusals = true;
    const answer = (digits, value) =>
      user.page
        .getByRole('group', { name: `Which number is ${digits}?` })
        .getByRole('button', { name: value, exact: true });
    await user.field('services[0].flow').fill('1.666');
    await user.page.getByLabel('Unit of Flow').selectOption('l/min');
    await user.page
      .locator('summary', { hasText: /^Rules/ })
      .last()
      .click();
    const price = user.page.getByLabel('Highest price').last();
    await price.fill('20.000');
    await user.sees('"20.000" could be 20 or 20000');
    await user.sees('"1.666" could be 1.666 or 1666');
    await user.inspect('which-number');

    await answer('1.666', '1666').click();
    await answer('20.000', '20000').click();
    await price.press('Enter');
    await user.rows('Shortlist');
    const sent = await stage.site.admin.get(
      `/v1/evaluations/${/plants\/([^/?]+)/.exec(user.page.url())[1]}/plant`,
    );
    expect(JSON.stringify(sent.body)).toMatch(/"flow":"1666 l\/min"/);
    expect(JSON.stringify(sent.body)).toMatch(/"maxPrice":20000\b/);
  });

  it('names a rule set that has changed, and tells of a winner that fell', async () => {
    await stage.site.admin.send('PUT', '/v1/rule-sets/house', { npshMargin: '1 m' });
    const { id } = await wait('evaluations', plant({ ruleSet: 'house' }));
    await stage.site.admin.send('PUT', '/v1/rule-sets/house', { npshMargin: '1.5 m' });
    const { version } = await upload(curves({ model: 'Good', efficiency: 65, npshr: 4 }));
    const user = await stage.visit(`/plants/${id}`, ADMIN_KEY);
    await user.sees('The rule set “house” has been changed.');
    await user.inspect('outdated-rules');
    await user.button('Run it again').click();
    await user.sees(
      /Testwerk Good has new data, and moves from rank 1 to 2: net efficiency from 78 % to 65 %/,
    );
    await user.inspect('rerun');
    await wait(`catalog/versions/${version}/undo`);
  });

  it("labels a set's figures, and gives one net efficiency on the shortlist and in the figures", async () => {
    const cases = [{ name: 'low', flow: '80 %', hoursPerYear: 3000 }];
    const fields = {
      flow: '200 m3/h',
      hoursPerYear: 3000,
      cases,
      arrangement: { maxParallel: 2 },
      rules: { runOut: false },
    };
    const { id, result } = await wait('evaluations', plant(fields));
    const [{ weightedEfficiencyPct, efficiencyPct }] = result.services[0].shortlist;
    const user = await stage.visit(`/plants/${id}?tab=figures`, ADMIN_KEY);
    expect((await user.rows('Shortlist'))[0]).toContain(weightedEfficiencyPct.toFixed(1));
    expect(await user.rows('Figures')).toEqual(
      expect.arrayContaining([
        `Net efficiency ${weightedEfficiencyPct.toFixed(1)} %`,
        `Net efficiency at the duty ${efficiencyPct.toFixed(1)} %`,
        'Flow, total 200 m³/h',
        expect.stringMatching(/^Motor, each .* 2-pole$/),
      ]),
    );
    await user.sees(/Shaft power, total/, user.card('Shortlist'));
    await user.inspect('set');
  });

  it('shows what was not read of a pump list before it runs, and on its batch', async () => {
    const user = await stage.visit('/batches', ADMIN_KEY);
    await user.drop('list.csv', 'Tag,Flow (m3/h),Head (m),NPSHa (m),Paint colour\nP-1,100,30,6,11\n');
    await user.sees(/Paint colour/);
    await user.inspect('list-warnings');
    await user.button('Run 1 plant').click();
    await user.sees('1 of 1 plant done');
    await user.sees(/Paint colour/);
  });

  it("shows a standardisation's aim, warnings and refused services, and leads to a choice's checks", async () => {
    const plants = [
      plant({}, 'Sound'),
      { name: 'Broken', services: [service({ tag: 'B-1', flow: 'lots' })] },
    ];
    const batch = await wait('batches', { plants });
    const { id } = await wait(`batches/${batch.id}/standardisations`, { maxVendors: 2 });
    const user = await stage.visit(`/standardisations/${id}`, ADMIN_KEY);
    await user.sees(/Aim: the fewest models.*at most 3 points.*at most 2 vendors/);
    await user.sees(/Broken, B-1: Its plant was refused/, user.card('Left out'));
    await user.sees(/To check: The vendor gives no pressure rating, temperature rating or casing material/);
    await user.inspect('standardisation-cautions');
    await user.button('Checks of P-1').click();
    expect((await user.rows('Checks')).join()).toContain('NPSH margin');
    await user.inspect('standardisation-checks');
    await user.link("In its plant's result").click();
    await user.rows('Shortlist');
  });

  it('shows a pump in doubt at its import, and lets an admin confirm it', async () => {
    const admin = await stage.visit('/catalog/imports', ADMIN_KEY);
    await admin.drop('suspect.csv', curves({ vendor: 'Suspect', model: 'S1', efficiency: 80, npshr: 0.3 }));
    await admin.sees(/In doubt, and on no shortlist until confirmed or mended: 1/);
    await admin.inspect('import-in-doubt');
    await admin.button('Import 1 pump').click();
    await admin.sees('Imported as version');
    await admin.link('Catalog').first().click();
    await admin.link('Doubts').click();
    expect((await admin.rows('In doubt'))[0]).toMatch(/Suspect S1.*NPSHr/);
    await admin.inspect('doubts');
    await admin.link(/^Suspect S1/).click();
    await admin.sees('Its curves are in doubt');
    await admin.inspect('pump-in-doubt');
    await admin.confirm('Confirm the curves');
    await admin.sees('Its curves count as confirmed');
  });
});
