import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'yaml';
import { inChromium, type Visit } from './visit';

const METRIC = {
  name: 'Metric',
  site: { altitude: 300 },
  services: [{ tag: 'P-1', flow: 144, head: 30, npsha: 6, fluid: { name: 'water', temperature: 20 } }],
};
const example = (name) => parse(readFileSync(`examples/${name}.yaml`, 'utf8'));

inChromium('what was typed', {}, (stage) => {
  let api;
  beforeAll(async () => (api = await stage.site.caller('requester', 'north')));

  async function opened(plant) {
    const user = await stage.visit('/select', api.key);
    user.expectsRefusals = true;
    await load(user, JSON.stringify(plant));
    return user;
  }
  async function load(user: Visit, text) {
    await user.link('Select').click();
    await user.sees('Open a saved plant');
    await user.drop('plant.yaml', text);
    await user.button('Find pumps').waitFor();
  }
  const savedText = async (user: Visit) =>
    (await user.download(() => user.button('Save as a file').click())).bytes.toString();
  const saved = async (user: Visit) => parse(await savedText(user));
  const idOf = ({ page }: Visit) => /plants\/([\w-]+)/.exec(page.url())[1];
  async function stored(user: Visit) {
    await user.button('Find pumps').click();
    await user.link('Edit the plant').waitFor();
    const [plant, evaluation] = [
      await api.get(`/v1/evaluations/${idOf(user)}/plant`),
      await api.get(`/v1/evaluations/${idOf(user)}`),
    ];
    return { plant: plant.body, motor: evaluation.body.result.services[0].shortlist[0]?.motor.standard };
  }
  const form = (user: Visit, name) => user.page.getByRole('radio', { name, exact: true });
  const fold = (user: Visit, title) => user.page.locator('summary', { hasText: title }).first().click();
  const count = async (list) => (await api.get(`/v1/${list}?limit=500`)).body.items.length;

  it('is only shown otherwise by the switch of units', async () => {
    const user = await stage.visit('/select', api.key);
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

  it('comes back with its form, after a look at another service and a reload', async () => {
    const [piped] = example('full-piping').services;
    const plant = { services: [piped, METRIC.services[0]] };
    const user = await opened(plant);
    await user.page.getByLabel('Bore given by').first().selectOption('Outer diameter');
    await form(user, 'Head and NPSHa').check();
    await user.button('P-1').click();
    await user.page.reload();
    await user.button(piped.tag).click();
    expect((await saved(user)).services[0]).not.toHaveProperty('suction');
    await form(user, 'All the piping').check();
    await user.page.getByLabel('Bore given by').first().selectOption('Inner diameter');
    expect(await saved(user)).toEqual(plant);
  });

  it('is undone and redone, by button and by key', async () => {
    const plant = { services: ['A', 'B', 'C'].map((tag) => ({ ...METRIC.services[0], tag })) };
    const user = await opened(plant);
    const { keyboard } = user.page;
    await user.button('B').click();
    await user.button('Remove').click();
    await user.button('Remove').click();
    expect((await saved(user)).services).toHaveLength(1);
    await user.button('Undo').click();
    await user.button('Undo').click();
    expect(await saved(user)).toEqual(plant);
    expect(await user.field('services[1].tag').inputValue()).toBe('B');

    const flow = user.field('services[1].flow');
    await flow.selectText();
    await keyboard.type('987');
    await keyboard.press('Control+z');
    expect(await flow.inputValue()).toBe('144');
    await keyboard.press('Control+Shift+z');
    expect(await flow.inputValue()).toBe('987');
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

  it('stays set aside through "Edit as text", and through a reload of an edit that shows no change', async () => {
    const user = await opened(METRIC);
    await stored(user);
    await user.link('Edit the plant').click();
    await form(user, 'All the piping').check();
    await user.field('services[0].discharge.level').fill('12');
    await form(user, 'Head and NPSHa').check();
    await user.page.reload();
    await user.button('Edit as text').click();
    await user.page.getByLabel('YAML or JSON').fill(JSON.stringify({ ...METRIC, name: 'Renamed' }));
    await user.button('Use this text').click();
    await form(user, 'All the piping').check();
    expect(await user.field('services[0].discharge.level').inputValue()).toBe('12');
  });

  it('stays in a dialog and in a rule set, marked, when their page is left', async () => {
    const { id } = (await api.wait('/v1/evaluations', METRIC)).body;
    const enquiry = (await api.post('/v1/enquiries', { evaluationId: id, name: 'Typed' })).body;
    const user = await stage.visit(`/enquiries/${enquiry.id}?step=bids`, api.key);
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
    const [bid] = (await api.get(`/v1/enquiries/${enquiry.id}`)).body.services[0].bids;
    expect(bid).toMatchObject({ vendor: 'Acme', impellerMm: expect.closeTo(7.125 * 25.4, 1) });
    await user.button('Type a bid in').click();
    expect(await user.field('vendor').inputValue()).toBe('');

    await api.send('PUT', '/v1/rule-sets/Left', { npshRatio: 1.2 });
    await user.page.goto('/rule-sets?edit=Left');
    await user.field('npshRatio').fill('1.4');
    await user.page.reload();
    expect(await user.field('npshRatio').inputValue()).toBe('1.4');
    await user.button('Discard it').click();
    expect(await user.field('npshRatio').inputValue()).toBe('1.2');
  });

  it('is not replaced by an example, nor lost with its tab', async () => {
    const user = await opened(METRIC);
    await user.field('name').fill('Half done');
    await user.link('Select').click();
    await user.button(/^Riverside works/).click();
    await user.button('Find pumps').waitFor();
    const later = await stage.visit('/select', undefined, user);
    await user.page.close();
    expect(await later.rows('Drafts')).toEqual([expect.stringContaining('Half done')]);
    await later.inspect('start-with-drafts');
    await later.link('Half done').click();
    expect((await stored(later)).plant).toEqual({ ...METRIC, name: 'Half done' });
    await later.link('Select').click();
    await later.sees('Start from an example');
    expect(await later.card('Go on with a draft').count()).toBe(0);
  });

  it('is followed by another tab that shows the same draft', async () => {
    const user = await opened(METRIC);
    const other = await stage.visit(user.page.url(), undefined, user);
    await other.field('name').fill('From the other tab');
    await user.page.locator('[name=name][value="From the other tab"]').waitFor();
  });

  it('stays in "Edit as text" after a click outside, and after closing', async () => {
    const user = await opened(METRIC);
    const text = user.page.getByLabel('YAML or JSON');
    await user.button('Edit as text').click();
    await text.fill('name: Typed\nservices:\n  - tag: [');
    await user.page.mouse.click(5, 5);
    await user.button('Use this text').click();
    await user.sees('Line 3 cannot be read');
    await user.inspect('as-text');
    await user.page.keyboard.press('Escape');
    await user.button('Edit as text (not used yet)').click();
    expect(await text.inputValue()).toContain('name: Typed');
  });

  it('is marked where it differs from the stored plant, and can be discarded', async () => {
    const user = await opened(METRIC);
    await stored(user);
    const mark = user.page.getByText('Your changes, not the stored plant');
    await user.link('Edit the plant').click();
    await user.field('services[0].flow').waitFor();
    expect(await mark.count()).toBe(0);
    await user.field('services[0].flow').fill('200');
    await user.link('← Its shortlist').click();
    await user.link('Edit the plant').click();
    await mark.waitFor();
    expect(await user.field('services[0].flow').inputValue()).toBe('200');
    await user.inspect('editor-changed');
    await user.button('Discard the changes').click();
    await user.page.reload();
    expect(await saved(user)).toEqual(METRIC);
    expect(await mark.count()).toBe(0);
  });

  it('outlives the stored plant that it changes', async () => {
    const user = await opened(METRIC);
    await stored(user);
    const id = idOf(user);
    await user.link('Edit the plant').click();
    await user.field('name').fill('Orphan');
    await user.link('Select').click();
    await api.send('DELETE', `/v1/evaluations/${id}`);
    await user.link('Orphan').click();
    await user.page.getByRole('heading', { name: 'Describe a plant' }).waitFor();
    expect((await stored(user)).plant).toEqual({ ...METRIC, name: 'Orphan' });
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

  it("never goes over a colleague's change to a rule set", async () => {
    const path = '/v1/rule-sets/Site';
    await api.send('PUT', path, { npshMargin: '1 m' });
    const user = await stage.visit('/rule-sets', api.key);
    user.expectsRefusals = true;
    await user.button('Edit Site').click();
    await user.field('npshRatio').fill('1.3');
    await api.send('PUT', path, { npshMargin: '2 m' });
    await user.button('Save the rule set').click();
    await user.sees('someone has changed this rule set');
    await user.sees(': 2 m', user.card('Edit Site'));
    await user.inspect('rule-set-conflict');
    expect((await api.get(path)).body.rules).toEqual({ npshMargin: '2 m' });
    await user.button('Add my changes to theirs').click();
    await user.button('Save the rule set').click();
    await user.card('Edit Site').waitFor({ state: 'detached' });
    expect((await api.get(path)).body.rules).toEqual({ npshMargin: '2 m', npshRatio: 1.3 });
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
    const user = await stage.visit('/batches', api.key);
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
