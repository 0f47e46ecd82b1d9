import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parse } from 'yaml';
import { findProgram } from '../../scripts/rig/programs';
import { inChromium } from './visit';

const itWithPoppler = findProgram('pdftotext') ? it : it.skip;

inChromium('an engineer, on a first start', { PUMPSELECT_ADMIN_KEY: undefined }, (stage) => {
  const printed = (pattern: RegExp) => pattern.exec(stage.site.server.stdout)[1];
  const signedIn = (path = '/') => stage.visit(path, printed(/Bearer ([\w-]+)/));
  let remedied: { path: string; pump: string };

  it('goes from the printed link to a shortlist and a remedy', async () => {
    const user = await stage.visit(printed(/Sign in +(\S+)/));
    const { page } = user;
    await user.sees('Start from an example');
    expect(page.url()).not.toContain('token');
    await user.inspect('start');

    await user.button(/^Riverside works/).click();
    await page.getByRole('img', { name: /^Sketch.*−/ }).waitFor();
    await user.inspect('editor-piping');
    await user.button('Find pumps').click();
    expect((await user.rows('Shortlist'))[0]).toContain('synthetic');
    await page.getByRole('img', { name: /^Head, efficiency, power and NPSH/ }).hover();
    await user.sees('Pump head:');
    await user.inspect('shortlist');

    const misses = user.card('Near misses');
    const pump = await misses.getByRole('button', { name: /^Demo/ }).first().innerText();
    await misses
      .getByRole('button', { name: /^Apply/ })
      .first()
      .click();
    await user.sees(/^Applied: /);
    expect((await user.rows('Shortlist')).join()).toContain(pump);
    await page.getByRole('tab', { name: 'Checks' }).click();
    expect((await user.rows('Checks')).find((row) => row.includes('NPSH margin'))).toMatch(/^Pass/);
    expect(
      await page
        .getByRole('status')
        .getByText(/^Applied: /)
        .count(),
    ).toBe(1);
    await user.inspect('remedy');
    remedied = { path: new URL(page.url()).pathname + new URL(page.url()).search, pump };
  });

  itWithPoppler("downloads the remedied pump's data sheet", async () => {
    const user = await signedIn(remedied.path);
    const { bytes } = await user.download(() => user.link('Data sheet (PDF)').click());
    const text = execFileSync('pdftotext', ['-', '-'], { input: bytes }).toString();
    expect(text).toContain(`${remedied.pump} (synthetic)`);
    expect(text).not.toContain('Not suitable');
  });

  it('does it by keyboard alone', async () => {
    const user = await signedIn();
    const { keyboard } = user.page;
    await user.tabTo(user.button(/^From a data sheet/));
    await keyboard.press('Enter');
    for (const [name, typed] of Object.entries({ flow: '144', head: '30', npsha: '3' })) {
      await user.tabTo(user.field(`services[0].${name}`));
      await keyboard.type(typed);
    }
    await user.sees('3.00 m');
    expect(await user.page.getByLabel('Unit of Flow').inputValue()).toBe('m³/h');
    await user.inspect('editor-short');
    await keyboard.press('Enter');
    await user.tabTo(user.button(/^Apply/).first());
    await keyboard.press('Enter');
    await user.sees(/^Applied: /);
    await user.tabTo(user.card('Shortlist').getByRole('button', { name: /^Demo/ }).first());
    await keyboard.press('Enter');
    await user.tabTo(user.link('Data sheet (PDF)'));
    expect((await user.download(() => keyboard.press('Enter'))).bytes.toString('latin1', 0, 5)).toBe('%PDF-');
  });

  it('sees head and NPSHa follow the typing, errors beside their fields, and the same plant in US units', async () => {
    const user = await signedIn();
    const { page } = user;
    user.expectsRefusals = true;
    await user.button(/^From its piping/).click();
    await user.field('services[0].flow').fill('100');
    await user.field('services[0].suction.level').pressSequentially('-2.5');
    await user.field('services[0].discharge.level').fill('20');
    await user.field('services[0].discharge.loss').pressSequentially('10 ft');
    // 22.5 m and 10 ft; and (101.325 − 2.339) kPa of water at 20 °C, less the lift.
    await user.sees('25.5 m');
    await user.sees('7.61 m');

    await user.button('Add a suction pipe').click();
    await user.field('services[0].suction.pipes[0].length').fill('5');
    const bore = user.field('services[0].suction.pipes[0].diameter');
    await bore.fill('0.15');
    await user.sees(/3 to 20,000 mm/, page.getByRole('group', { name: 'Suction pipe 1' }));
    expect(await bore.getAttribute('aria-invalid')).toBe('true');
    await user.inspect('editor-error');
    await bore.fill('150');
    await page.getByLabel('Add a fitting').selectOption('elbow-90');

    await page.getByRole('banner').getByText('US').click();
    await page.reload();
    expect(await user.field('services[0].flow').inputValue()).toBe('440.3');
    const saved = await user.download(() => user.button('Save as a file').click());
    expect(parse(saved.bytes.toString()).services[0]).toMatchObject({
      flow: '100 m³/h',
      fluid: { temperature: '20 °C' },
      suction: { level: '-2.5 m', pipes: [{ diameter: '150 mm', fittings: { 'elbow-90': 1 } }] },
      discharge: { loss: '10 ft' },
    });

    await user.link('Select').click();
    await user.sees('Open a saved plant');
    await user.drop('list.csv', 'tag,flow');
    await user.sees('This is not a plant');
    await user.drop('plant.yaml', saved.bytes.toString());
    await user.button('Add a service').click();
    await user.button('P-101').click();
    await user.button('Find pumps').click();
    await user.button('P-102 (to mend)').waitFor();
    await page.locator('[name^="services[1]."]:focus').waitFor();
    await user.button('Remove').click();
    await user.button('Find pumps').click();
    await user.card('Shortlist').waitFor();
    await user.showUnits('US');
    await user.sees('440 gpm');
  });

  it('sorts and compares pumps, sees their cases, and asks about any other', async () => {
    const user = await signedIn();
    const { page } = user;
    await user.button(/^Transfer station/).click();
    await user.button('Find pumps').click();
    await user.button(/^Margin, worst case/).click();
    const margins = (
      await page.getByRole('table', { name: 'Shortlist' }).locator('td:nth-child(6)').allInnerTexts()
    ).map(Number);
    expect(margins.length).toBeGreaterThan(4);
    expect(margins).toEqual(margins.toSorted((a, b) => a - b));
    await page.getByRole('tab', { name: 'Cases' }).click();
    await page.getByRole('img', { name: /by case/ }).waitFor();
    await user.inspect('cases');

    const ticks = page.getByRole('checkbox', { name: /^Compare/ });
    for (const i of [0, 1, 2, 3]) await ticks.nth(i).click();
    await page.locator('input[type=checkbox]:disabled').first().waitFor();
    await user.button('Compare these 4').click();
    await user.sees('Side by side');
    await page.reload();
    await page.getByRole('columnheader', { name: /^D: Demo/ }).waitFor();
    await user.inspect('compare');

    await page.goBack();
    await page.getByLabel('Pump to try').fill('Alder 32');
    await user.card('Why not this pump?').getByRole('button').first().click();
    await user.sees('Not on the shortlist');
    await user.inspect('why-not');
  });

  it('standardises a plant of many services', async () => {
    const user = await signedIn();
    await user.button(/^Northgate/).click();
    await user.button('Find pumps').click();
    expect(await user.rows('Services')).toHaveLength(20);
    await user.inspect('services');
    await user.button('Standardise').click();
    await user.field('maxEfficiencyLossPct').fill('5');
    await user.inspect('standardise');
    await user.button('Find the models').click();
    expect((await user.rows('Models to buy')).length).toBeLessThan(20);
    await user.page.getByRole('img', { name: /^Energy against the number/ }).waitFor();
    await user.inspect('standardisation');
    await user.link('Plants').click();
    await user.page.getByLabel('Search plants').fill('northgate');
    await user.page.waitForURL(/q=northgate/);
    await user.link('Northgate utilities').waitFor();
    await user.inspect('plants');
  });

  it('finds every example valid, in both systems of units', async () => {
    const user = await signedIn();
    const examples = user.card('Start from an example').getByRole('button');
    await examples.first().waitFor();
    const count = await examples.count();
    expect(count).toBe(readdirSync('examples').filter((name) => name.endsWith('.yaml')).length);
    for (let i = 0; i < count; i++) {
      await examples.nth(i).click();
      const duty = user.card('What the pump must do');
      const isMetric = (
        await duty
          .getByText(/\d (kW|hp)$/)
          .first()
          .innerText()
      ).endsWith('kW');
      await user.showUnits(isMetric ? 'US' : 'SI');
      await user.sees(isMetric ? /\d hp$/ : /\d kW$/, duty);
      expect(await user.page.locator('[aria-invalid=true]').count()).toBe(0);
      await user.page.goBack();
    }
  });
});
