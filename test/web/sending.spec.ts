import { utimesSync, writeFileSync } from 'node:fs';
import { editingOn, METRIC } from './editing';
import { inChromium } from './visit';

inChromium('what was typed, on its way to the service,', {}, (stage) => {
  const { api, opened, stored, count } = editingOn(stage);

  it('stays in a dialog and in a rule set, marked, when their page is left', async () => {
    const { id } = (await api().wait('/v1/evaluations', METRIC)).body;
    const enquiry = (await api().post('/v1/enquiries', { evaluationId: id, name: 'Typed' })).body;
    const user = await stage.visit(`/enquiries/${enquiry.id}?step=bids`, api().key);
    await user.showUnits('US');
    await user.button('Type a bid in').click();
    const terms = {
      vendor: 'Acme',
      model: 'A1',
      impeller: '7.125',
      ratedFlow: '634',
      ratedHead: '98',
      ratedNpshr: '3,125',
    };
    for (const [name, typed] of Object.entries(terms)) await user.field(name).fill(typed);
    await user.button('3.125').click();
    await user.page.reload();
    await user.button('Type a bid in').click();
    await user.sees('It has not been sent');
    await user.field('vendor').press('Enter');
    await user.page.getByRole('dialog').waitFor({ state: 'detached' });
    const [bid] = (await api().get(`/v1/enquiries/${enquiry.id}`)).body.services[0].bids;
    expect(bid).toMatchObject({ vendor: 'Acme', impellerMm: expect.closeTo(7.125 * 25.4, 1) });
    await user.button('Type a bid in').click();
    expect(await user.field('vendor').inputValue()).toBe('');

    await api().send('PUT', '/v1/rule-sets/Left', { npshRatio: 1.2 });
    await user.page.goto('/rule-sets?edit=Left');
    await user.field('npshRatio').fill('1.4');
    await user.page.reload();
    expect(await user.field('npshRatio').inputValue()).toBe('1.4');
    await user.button('Discard it').click();
    expect(await user.field('npshRatio').inputValue()).toBe('1.2');
  });

  it("never goes over a colleague's change to a rule set", async () => {
    const path = '/v1/rule-sets/Site';
    await api().send('PUT', path, { npshMargin: '1 m' });
    const user = await stage.visit('/rule-sets', api().key);
    user.expectsRefusals = true;
    await user.button('Edit Site').click();
    await user.field('npshRatio').fill('1.3');
    await api().send('PUT', path, { npshMargin: '2 m' });
    await user.button('Save the rule set').click();
    await user.sees('someone has changed this rule set');
    await user.sees(': 2 m', user.card('Edit Site'));
    await user.inspect('rule-set-conflict');
    expect((await api().get(path)).body.rules).toEqual({ npshMargin: '2 m' });
    await user.button('Add my changes to theirs').click();
    await user.button('Save the rule set').click();
    await user.card('Edit Site').waitFor({ state: 'detached' });
    expect((await api().get(path)).body.rules).toEqual({ npshMargin: '2 m', npshRatio: 1.3 });
  });

  it("never goes over a colleague's change to an enquiry, and keeps its rates while the currency is retyped", async () => {
    const { id } = (await api().wait('/v1/evaluations', METRIC)).body;
    const path = `/v1/enquiries/${(await api().post('/v1/enquiries', { evaluationId: id, name: 'Shared' })).body.id}`;
    await api().wait(`${path}/bids`, { vendor: 'Acme', model: 'A1', price: '900 USD' });
    await api().send('PATCH', path, { currency: 'EUR', exchangeRates: { USD: 0.9 } });
    const user = await stage.visit(path.replace('/v1', ''), api().key);
    const saveTwice = async () => {
      await user.button('Save').click();
      await user.sees('someone has changed this meanwhile');
      await user.button('Save').click();
      await user.page.getByRole('dialog').waitFor({ state: 'detached' });
      return (await api().get(path)).body;
    };
    await user.button('Title block').click();
    await user.field('project.number').fill('2041');
    await api().send('PATCH', path, { name: 'Renamed', project: { revision: 'C' } });
    expect(await saveTwice()).toMatchObject({ name: 'Renamed', project: { number: '2041', revision: 'C' } });

    await user.button('Currency and rates').click();
    await user.field('exchangeRates.USD').fill('0.92');
    await user.field('currency').fill('EU');
    await user.field('currency').fill('EUR');
    await api().send('PATCH', path, { exchangeRates: { USD: 0.9, GBP: 1.17 } });
    expect((await saveTwice()).services[0].economics.exchangeRates).toEqual({ USD: 0.92, GBP: 1.17 });
  });

  it("stays in an import's answers through its review, which stops at a number that is not one", async () => {
    const admin = await stage.visit('/catalog/imports', stage.site.admin.key);
    await admin.page.locator('input[type=file]').setInputFiles('examples/vendor/sheet.pdf');
    await admin.field('vendor').first().fill('Velmora');
    await admin.link('Review 1 page').click();
    const speed = admin.page.getByLabel('Speed, rpm', { exact: true });
    await speed.fill('1.480');
    await admin.button('Finish the review').click();
    expect(await speed.evaluate((box) => box === document.activeElement)).toBe(true);
    const other = await stage.visit(admin.page.url(), undefined, admin);
    await other.page.getByLabel('Speed, rpm', { exact: true }).fill('1480');
    await speed.and(admin.page.locator('[value="1480"]')).waitFor();
    await admin.button('Finish the review').click();
    await admin.sees('Ready to import');
    expect(await admin.page.content()).toContain('Velmora RMA 100-400, 1,480 rpm');
  });

  it('is sent once on a double click', async () => {
    const user = await opened(METRIC);
    const [plants, batches] = [await count('evaluations'), await count('batches')];
    await user.button('Find pumps').dblclick();
    await user.link('Edit the plant').waitFor();
    await user.link('Batches').click();
    await user.sees('Run a pump list');
    await user.drop('list.csv', 'Tag,Flow (m3/h),Head (m),NPSHa (m)\nP-1,100,30,6\nP-2,lots,30,6\n');
    await user.rows('Columns');
    await user
      .button(/^Run the /)
      .first()
      .dblclick();
    await user.sees('Services with no pump');
    await user.link('← Batches').waitFor();
    expect([await count('evaluations'), await count('batches')]).toEqual([plants + 1, batches + 1]);
  });

  it('is stored once where the answer is lost and the button is pressed again', async () => {
    const user = await opened(METRIC);
    const before = await count('evaluations');
    await user.page.route(
      '**/v1/evaluations',
      (route) =>
        route.fetch().then(() => route.fulfill({ status: 408, json: { detail: 'The answer was lost.' } })),
      { times: 1 },
    );
    await user.button('Find pumps').click();
    await user.sees('The answer was lost.');
    await stored(user);
    expect(await count('evaluations')).toBe(before + 1);
  });

  it('is not shown again by Back once it is deleted', async () => {
    const user = await opened({ ...METRIC, name: 'Short-lived' });
    await stored(user);
    await user.confirm('Delete');
    await user.page.getByRole('heading', { name: 'Plants' }).waitFor();
    await user.page.goBack();
    await user.sees('It has been deleted');
    expect(await user.page.getByText('Short-lived').count()).toBe(0);
  });

  it('is said to have changed on disk, rather than the service to be down', async () => {
    const user = await stage.visit('/batches', api().key);
    const file = stage.site.path('list.csv');
    const rows = 'Tag,Flow (m3/h),Head (m),NPSHa (m)\nP-1,100,30,6\nP-2,lots,30,6\n';
    writeFileSync(file, rows);
    // A browser tells a change by the file's time, to the second.
    utimesSync(file, 1e9, 1e9);
    await user.page.locator('input[type=file]').setInputFiles(file);
    const run = user.button(/^Run the /).first();
    await user.rows('Columns');
    writeFileSync(file, `${rows}P-3,100,30,6\n`);
    await run.click();
    await user.sees('"list.csv" has been changed or moved');
    expect(user.faults.splice(0)).toEqual([expect.stringContaining('ERR_UPLOAD_FILE_CHANGED')]);
  });
});
