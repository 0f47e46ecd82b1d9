import { ADMIN_KEY, form } from '../support/installation';
import { curves, service } from '../support/samples';
import { inChromium } from './visit';

const VENDORS = ['East', 'West'];

inChromium('standardising a plant', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  it("speaks in the form's labels, is found again with its plant, and gives a purchase list", async () => {
    const { admin } = stage.site;
    const pumps = curves(...VENDORS.map((vendor) => ({ vendor, model: 'M', efficiency: 78, npshr: 4 })));
    await admin.wait('/v1/catalog/imports', form({ 'pumps.csv': pumps }));
    const services = VENDORS.map((tag) => service({ tag, rules: { vendors: [tag] } }));
    const plant = { name: 'Two sides', site: { frequency: 50 }, services };
    const { id } = (await admin.wait('/v1/evaluations', plant)).body;
    const user = await stage.visit(`/plants/${id}`, ADMIN_KEY);
    user.expectsRefusals = true;

    await user.button('Standardise').click();
    expect(await user.card('Standardisations').count()).toBe(0);
    await user.field('maxVendors').fill('0');
    await user.button('Find the models').click();
    await user.sees('Write a whole number of 1 or more, or leave it out for no limit');
    await user.inspect('standardise-refused');
    await user.field('maxVendors').fill('1');
    await user.button('Find the models').click();
    await user.sees('Raise “Most vendors” or “Efficiency to give up”.');

    await user.link('← Its plant').click();
    await user.button('Standardise').click();
    await user.button('Find the models').click();
    await user.rows('Models to buy');
    await user.link('← Its plant').click();
    await user.sees('2 models from 2 vendors', user.card('Standardisations'));
    expect(await user.rows('Standardisations')).toEqual([
      expect.stringMatching(/2 models from 2 vendors.*any number of vendors/),
      expect.stringMatching(/No choice was found.*at most 1 vendor/),
    ]);
    await user.inspect('plant-standardisations');

    await user.card('Standardisations').getByRole('link').first().click();
    await user.rows('Models to buy');
    await user.inspect('standardisation-downloads');
    const { name, bytes } = await user.downloadFromMenu('Purchase list (PDF)');
    expect([name, bytes.toString('latin1', 0, 5)]).toEqual(['Purchase-list-Two-sides.pdf', '%PDF-']);

    await user.button('Checks of East').click();
    expect((await user.rows('Checks')).filter((row) => row.includes('gives no'))).toEqual([
      expect.stringContaining(
        'Ratings. The vendor gives no pressure rating, temperature rating or casing material; confirm them',
      ),
    ]);
    await user.inspect('unrated-once');
  });
});
