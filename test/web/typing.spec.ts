import fc from 'fast-check';
import { editingOn, example, METRIC } from './editing';
import { inChromium } from './visit';

inChromium('what was typed', {}, (stage) => {
  const { api, opened, load, savedText, saved, stored, form, fold, count } = editingOn(stage);

  it('is only shown otherwise by the switch of units', async () => {
    const user = await stage.visit('/select', api().key);
    await user.button(/^From a data sheet/).click();
    await user.showUnits('US');
    const typed = { flow: '500', 'fluid.temperature': '85', head: '100', npsha: '20' };
    for (const [name, digits] of Object.entries(typed)) await user.field(`services[0].${name}`).fill(digits);
    await user.showUnits('SI');
    expect(await user.field('services[0].flow').inputValue()).toBe('113.6');
    expect(await user.field('services[0].fluid.temperature').inputValue()).toBe('29.44');
    await user.sees('Given as 500 gpm');
    await user.inspect('editor-converted');
    await user.showUnits('US');
    expect(await user.field('services[0].flow').inputValue()).toBe('500');
    await user.showUnits('SI');
    const services = [
      {
        tag: 'P-101',
        flow: '500 gpm',
        head: '100 ft',
        npsha: '20 ft',
        fluid: { name: 'water', temperature: '85 °F' },
      },
    ];
    expect(await saved(user)).toEqual({ services });
    expect(await stored(user)).toEqual({ plant: { services }, motor: 'nema' });

    // The sentences of a result follow the switch too.
    await user.page.getByRole('tab', { name: 'Checks' }).click();
    await user.sees(/NPSHa is 6\.1 m/);
    await user.showUnits('US');
    await user.sees(/NPSHa is 20\.00 ft/);
  });

  it('is not altered by any sequence of unit switches, form changes, saves and loads', async () => {
    const FORMS = ['Head and NPSHa', 'Head and suction piping', 'All the piping'];
    const plants = [METRIC, ...['full-piping', 'us-units', 'header', 'operating-range'].map(example)];
    const step = fc.constantFrom('SI', 'US', 'SI', 'US', ...FORMS, 'file', 'text', 'reload', 'tab through');
    const sequences = fc.sample(fc.array(step, { minLength: 10, maxLength: 10 }), {
      seed: 16,
      numRuns: plants.length,
    });
    const user = await opened(METRIC);
    for (const [i, plant] of plants.entries()) {
      await load(user, JSON.stringify(plant));
      const { suction, discharge } = plant.services[0];
      const toOwnForm = () => form(user, FORMS[discharge ? 2 : suction ? 1 : 0]).check();
      for (const each of sequences[i]) {
        if (each === 'SI' || each === 'US') await user.showUnits(each);
        else if (FORMS.includes(each)) await form(user, each).check();
        else if (each === 'reload') await user.page.reload();
        else if (each === 'file') await toOwnForm().then(async () => load(user, await savedText(user)));
        else if (each === 'text') {
          await user.button('Edit as text').click();
          await user.button('Use this text').click();
          await user.page.getByRole('dialog').waitFor({ state: 'detached' });
        } else {
          await user.field('services[0].tag').focus();
          for (let presses = 0; presses < 15; presses++) await user.page.keyboard.press('Tab');
        }
      }
      await toOwnForm();
      expect([sequences[i], (await stored(user)).plant]).toEqual([sequences[i], plant]);
    }
  });

  it('takes no unit from what was undone, looked at or removed', async () => {
    const user = await opened({
      services: [
        {
          tag: 'P-1',
          flow: '100 m3/h',
          suction: { level: '2 m' },
          discharge: {
            level: '30 m',
            pipes: [{ diameter: '100 mm' }, { diameter: '125 mm' }, { diameter: '150 mm' }],
          },
        },
      ],
    });
    const { page } = user;
    const level = user.field('services[0].discharge.level');
    await level.fill('100 ft');
    await page.keyboard.press('Control+z');
    await level.fill('35');

    await user.field('services[0].discharge.pipes[0].length').fill('300 ft');
    await user.button('Remove discharge pipe 1').dblclick();
    await user.button('Remove discharge pipe 2').press('Enter');
    await page.locator('[role=group]:focus').getByText('Discharge pipe 1').waitFor();
    await user.button('Undo').click();
    await user.field('services[0].discharge.pipes[0].length').fill('25');
    await page.getByLabel('Add a fitting').first().press('ArrowDown');
    await page.keyboard.press('Escape');

    await user.showUnits('US');
    const unit = page.getByLabel('Unit of Flow', { exact: true });
    await unit.selectOption('m³/h');
    expect(await user.field('services[0].flow').inputValue()).toBe('100');
    await unit.selectOption('gpm');
    expect(await user.field('services[0].flow').inputValue()).toBe('440.3');
    expect((await saved(user)).services).toEqual([
      {
        tag: 'P-1',
        flow: '100 m3/h',
        suction: { level: '2 m' },
        discharge: { level: '35 m', pipes: [{ diameter: '125 mm', length: '25 m' }, { diameter: '150 mm' }] },
      },
    ]);
  });

  it('leaves the last control unticked, and asks for one', async () => {
    const user = await opened({ services: [{ ...METRIC.services[0], control: ['trim'] }] });
    await user.page.locator('[name="services[0].control"]:checked').click();
    await user.sees('Tick at least one.');
    expect(await user.page.locator('[name="services[0].control"]:checked').count()).toBe(0);
  });

  it('adds a currency on Enter, with no rate guessed, and sends nothing', async () => {
    const user = await opened({ ...METRIC, economics: { currency: 'EUR' } });
    const before = await count('evaluations');
    await fold(user, 'Costs, air pressure and notes');
    await user.page.getByLabel('New currency').fill('USD');
    await user.page.keyboard.press('Enter');
    expect(await user.field('economics.exchangeRates.USD').inputValue()).toBe('');
    await user.page.keyboard.type('0.9');
    expect((await saved(user)).economics).toEqual({ currency: 'EUR', exchangeRates: { USD: 0.9 } });
    expect(await count('evaluations')).toBe(before);
  });

  it('keeps a metric file metric when figures are typed under the US switch', async () => {
    const user = await opened(METRIC);
    await user.showUnits('US');
    await user.field('services[0].staticHead').fill('50');
    await user.field('services[0].flow').fill('600');
    const { plant, motor } = await stored(user);
    expect(motor).toBe('iec');
    expect(plant).toMatchObject({
      site: { altitude: '300 m' },
      services: [
        { flow: '600 gpm', head: '30 m', npsha: '6 m', staticHead: '50 ft', fluid: { temperature: '20 °C' } },
      ],
    });
  });

  it('shows no unit beside a bare number that a file put beside US units', async () => {
    const user = await opened({ services: [{ tag: 'P-1', flow: '400 gpm', head: 100, npsha: '20 ft' }] });
    await user.sees('a bare number is not taken as metric');
    const unit = user.page.getByLabel('Unit of Head', { exact: true });
    expect(await unit.inputValue()).toBe('');
    await unit.selectOption('ft');
    expect((await saved(user)).services[0].head).toBe('100 ft');
  });
});
