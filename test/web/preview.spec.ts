import type { Route } from 'playwright-core';
import { ADMIN_KEY, form } from '../support/installation';
import { plant, THREE_PUMPS } from '../support/samples';
import { inChromium, type Visit } from './visit';

inChromium('the best pumps, as a plant is typed', {}, (stage) => {
  const answer = (user: Visit) => user.card('Best pumps').getByRole('status');
  const listed = (user: Visit) => user.card('Best pumps').getByRole('listitem').allTextContents();
  const says = (user: Visit, text: string | RegExp) => answer(user).filter({ hasText: text }).waitFor();

  /** With 6 m of NPSHa, among the pumps that can be checked by hand. */
  async function editing() {
    const user = await stage.visit('/select', ADMIN_KEY);
    await user.sees('Open a saved plant');
    await user.drop(
      'plant.json',
      JSON.stringify(plant({ control: ['throttle'], rules: { vendors: ['Testwerk'] } })),
    );
    await says(user, 'The best pump is Testwerk Good.');
    return user;
  }

  beforeAll(() => stage.site.admin.wait('/v1/catalog/imports', form({ 'curves.csv': THREE_PUMPS })));
  afterEach(() => stage.site.gate.open());

  it('are the first of the shortlist, marked as synthetic', async () => {
    const user = await stage.visit('/select', ADMIN_KEY);
    await user.button(/^Riverside works/).click();
    await says(user, /^The best pump is Demo.*\(synthetic\)\.$/);
    const rows = await listed(user);
    await user.inspect('preview');
    await user.button('Find pumps').click();
    await user.rows('Shortlist');
    const names = await user.card('Shortlist').getByRole('button', { name: /^Demo/ }).allInnerTexts();
    expect(rows.map((row) => row.split(/ synthetic/i)[0])).toEqual(names.slice(0, 3));
  });

  it('follow the typing and the units, and move nothing around them', async () => {
    const user = await editing();
    user.expectsRefusals = true;
    const npsha = user.field('services[0].npsha');
    const height = async () => (await user.page.locator('.outlook').boundingBox()).height;
    const heights = [await height()];
    expect(await listed(user)).toEqual([
      expect.stringMatching(/^Testwerk Good .*78\.0\s%, NPSH margin 2\.00\sm/),
      expect.stringMatching(/^Testwerk Plain .*70\.0\s%, NPSH margin 3\.00\sm/),
    ]);

    await npsha.fill('1');
    await says(user, /^No pump passes\. Find pumps to see why/);
    heights.push(await height());
    await user.inspect('preview-none');

    await npsha.fill('much');
    await user.sees('One thing to mend');
    expect(await user.card('Best pumps').count()).toBe(0);
    heights.push(await height());

    await npsha.fill('8');
    await says(user, 'Testwerk Thirsty');
    heights.push(await height());
    expect(new Set(heights).size).toBe(1);

    // The switch rounds the duty, which must not then lie just above these pumps' curves.
    await Promise.all([
      user.page.waitForResponse('**/plants/preview'),
      user.field('services[0].head').fill('29'),
    ]);
    await Promise.all([
      user.page.waitForResponse('**/plants/preview'),
      user.page.getByRole('banner').getByText('US').click(),
    ]);
    await says(user, 'Testwerk Thirsty');
    // 8 m less 5.8 m.
    expect((await listed(user))[0]).toMatch(/NPSH margin 7\.2\d?\sft/);
  });

  it('are not shown as current once the plant has changed, and the request for an earlier draft is dropped', async () => {
    const user = await editing();
    const { page } = user;
    const held: Route[] = [];
    await page.route('**/plants/preview', (route) => void held.push(route), { times: 1 });
    await Promise.all([page.waitForRequest('**/plants/preview'), user.field('services[0].npsha').fill('8')]);
    await user.sees('Searching…');
    expect(await page.locator('.best-pumps [inert] li').count()).toBe(2);
    expect(await answer(user).innerText()).toBe('');
    await user.inspect('preview-searching');

    const [dropped] = await Promise.all([
      page.waitForEvent('requestfailed'),
      user.field('services[0].npsha').fill('4'),
    ]);
    expect(dropped).toBe(held[0].request());
    await says(user, 'The best pump is Testwerk Plain.');
    expect(await page.locator('.best-pumps [inert]').count()).toBe(0);
  });

  it('come with a count of the warnings below them, and with the reasons to check a pump', async () => {
    const user = await editing();
    await user.field('services[0].staticHead').fill('');
    await user
      .card('Best pumps')
      .getByText(/^\d warnings? below$/)
      .waitFor();
    // The warnings come before the pumps, whose list takes no keys while it is out of date.
    await says(user, 'The best pump is');
    await user
      .card('Best pumps')
      .getByRole('button', { name: /to check$/ })
      .first()
      .press('Enter');
    await user.page
      .getByRole('dialog')
      .getByText(/The vendor gives no/)
      .first()
      .waitFor();
    await user.inspect('preview-cautions');
  });

  it('are left out where the liquid flows by itself', async () => {
    const user = await stage.visit('/select', ADMIN_KEY);
    await user.sees('Open a saved plant');
    const service = { tag: 'A', flow: 50, suction: { level: 30 }, discharge: { level: 2, loss: 1 } };
    await user.drop('plant.json', JSON.stringify({ services: [service] }));
    await user.sees(/so no pump is needed/);
    expect(await user.card('Best pumps').count()).toBe(0);
  });

  it('say to run a service that takes too long', async () => {
    const user = await editing();
    stage.site.gate.close();
    await user.field('services[0].tag').fill('HOLD');
    await says(user, /takes too long to search as you type\. Find pumps/);
    expect(await listed(user)).toEqual([]);
  });
});
