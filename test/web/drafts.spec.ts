import { editingOn, example, METRIC } from './editing';
import { inChromium } from './visit';

inChromium('a draft', {}, (stage) => {
  const { api, opened, saved, idOf, stored, form } = editingOn(stage);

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
    await api().send('DELETE', `/v1/evaluations/${id}`);
    await user.link('Orphan').click();
    await user.page.getByRole('heading', { name: 'Describe a plant' }).waitFor();
    expect((await stored(user)).plant).toEqual({ ...METRIC, name: 'Orphan' });
  });
});
