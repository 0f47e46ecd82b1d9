import { ADMIN_KEY, form } from '../support/installation';
import { curves, plant, service, THREE_PUMPS } from '../support/samples';
import { inChromium } from './visit';

const LONG_NAME =
  'Kühlwasserrückführungspumpenstation_Süd_Erweiterungsabschnitt_2 of the northern works, revision B';

inChromium("a plant's variants, the lists of plants, and why not", { PUMPSELECT_DEMO: 'false' }, (stage) => {
  const evaluate = async (body, query = '') =>
    (await stage.site.admin.wait(`/v1/evaluations${query}`, body)).body;

  beforeAll(async () => {
    const series = Array.from({ length: 7 }, (_, i) => ({
      vendor: 'Série',
      model: `S-${i}`,
      efficiency: 60,
      npshr: 9,
    }));
    const slower = curves(series[0]).replaceAll(',2900,', ',1450,');
    await stage.site.admin.wait(
      '/v1/catalog/imports',
      form({ 'three.csv': THREE_PUMPS, 'series.csv': curves(...series) }),
    );
    await stage.site.admin.wait('/v1/catalog/imports', form({ 'slower.csv': slower }));
  });

  it('shows what each variant changed, after a reload and after an earlier one is deleted', async () => {
    const original = await evaluate(plant({}, LONG_NAME));
    const user = await stage.visit(`/plants/${original.id}`, ADMIN_KEY);
    // Thirsty needs 5.8 m and a margin of 0.6 m, and has 6 m.
    await user
      .button(/^Apply: Set the pump 0.40? m lower/)
      .first()
      .click();
    await user.sees(/^Applied: /);
    await user.page.reload();
    await user.page
      .getByRole('status')
      .getByText(/^Applied: Set the pump 0.40? m lower\.$/)
      .waitFor();
    const remedied = /plants\/([^?]+)/.exec(user.page.url())[1];

    const fields = { npsha: '6.4 m', flow: '95 m3/h', notes: LONG_NAME, hoursPerYear: 4000 };
    const services = [service(fields), service({ tag: 'P-2', npsha: '1 m' })];
    const edit = await evaluate({ ...plant({}, LONG_NAME), services }, `?editOf=${remedied}`);
    await user.page.goto(`/plants/${edit.id}`);
    await user.sees('P-2: added.');
    await user.button('and 2 more').click();
    const rows = await user.rows('Variants');
    expect(rows).toEqual([
      expect.stringMatching(
        /^Variant 3 On show .* Edited Service added: P-2 .* P-1, Flow: 100 m³\/h → 95 m³\/h .* No pump for 1 service P-2$/i,
      ),
      expect.stringMatching(/^Variant 2 .* Applied: Set the pump .* P-1, NPSHa: 6 m → 6.4 m Pumps found$/i),
      expect.stringMatching(/^Variant 1 .* Original Pumps found$/i),
    ]);
    await user.inspect('history');

    await Promise.all([
      user.page.waitForResponse(`**/${remedied}/differences`),
      user.link('Variant 2').click(),
    ]);
    await user.link('Variant 3').waitFor();
    await user.confirm('Delete');
    await user.sees('Variant 3 · Edited');
    await user.sees('Variant 1 · Original');
    await user.inspect('variants-listed');
    await user.link(LONG_NAME).first().click();
    await user.sees('The earlier result has been deleted.');
    expect((await user.rows('Variants'))[1]).toMatch(/Applied: Set the pump .* Deleted$/i);
  });

  it('folds a long history, but for the variant on show', async () => {
    const { id } = await evaluate(plant({}, 'Often'));
    for (let i = 0; i < 5; i++) await stage.site.admin.wait(`/v1/evaluations/${id}/rerun`);
    const user = await stage.visit(`/plants/${id}`, ADMIN_KEY);
    const numbers = async () => (await user.rows('Variants')).map((row) => row.split(' ')[1]).join('');
    expect(await numbers()).toBe('65431');
    await user.sees('Run again (from variant 1)');
    await user.button('Show earlier variants').click();
    expect(await numbers()).toBe('654321');
  });

  it('says which tags a search found and which found no pump, and leads to their services', async () => {
    const dry = Array.from({ length: 7 }, (_, i) => service({ tag: `D-${i + 1}`, npsha: '1 m' }));
    await evaluate({ ...plant({}, 'Werk Nord'), services: [service({ tag: 'P-101' }), ...dry] });
    const user = await stage.visit('/plants?show=unmatched', ADMIN_KEY);
    await user.page.getByLabel('Search plants').fill('p 101');
    await user.sees('Found: P-101');
    expect(await user.rows('Plants')).toEqual([expect.stringContaining('D-1, D-2, D-3, D-4 and 3 more')]);
    await user.inspect('tags-found');
    await user.button('and 3 more').click();
    await user.link('D-7').click();
    await user.page.getByRole('definition').getByText('D-7').waitFor();
  });

  it('lists what a cancelled batch did not run', async () => {
    const { admin, gate } = stage.site;
    gate.close();
    const held = { ...plant({}, LONG_NAME), services: ['HOLD-1', 'H-2'].map((tag) => service({ tag })) };
    const { id } = (await admin.post('/v1/batches', { plants: [plant({ flow: 'lots' }), held] })).body;
    await admin.post(`/v1/batches/${id}/cancel`);
    gate.open();
    const user = await stage.visit(`/batches/${id}`, ADMIN_KEY);
    await user.link('Test works').waitFor();
    await user.page.getByLabel('Show').selectOption('Not run');
    await user.link('Test works').waitFor({ state: 'detached' });
    expect(user.page.url()).toContain('show=cancelled');
    expect(await user.rows('Plants')).toEqual([expect.stringContaining('Not run: HOLD-1, H-2')]);
    await user.inspect('not-run');
  });

  it('says that more pumps match, tells those of one name apart, and gives each reason once', async () => {
    const { id } = await evaluate(plant({ head: '90 m', control: ['fixed', 'throttle', 'trim'] }, 'High'));
    const user = await stage.visit(`/plants/${id}`, ADMIN_KEY);
    const card = user.card('Why not this pump?');
    const matches = card.getByRole('button', { name: /^Série/ });
    await user.page.getByLabel('Pump to try').fill('serie');
    await user.sees('These are the first 6 that match.');
    await card.getByRole('button', { name: /^Série S-0 2,900 rpm/ }).click();
    const answer = user.card('Série S-0');
    await user.sees(/^2,900 rpm/, answer);
    const text = await answer.innerText();
    // 50 − 0.002 × 100² = 30 m
    expect([text.match(/100 m³\/h it gives 30/g), text.match(/S-0/g)].map((all) => all.length)).toEqual([
      1, 1,
    ]);
    expect(text).toMatch(/Standard impeller: .*\n+Trimmed impeller: .*\n+Throttle valve: /);
    await user.inspect('why-not-reasons');

    await user.button('Show more').click();
    await user.button('Show more').waitFor({ state: 'detached' });
    expect(new Set(await matches.allInnerTexts()).size).toBe(8);
  });
});
