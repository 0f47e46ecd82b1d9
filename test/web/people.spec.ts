import { inChromium, type Visit } from './visit';

const PLANT = { name: 'Intake', ruleSet: 'Site', services: [{ tag: 'P-1', flow: 144, head: 30, npsha: 8 }] };

inChromium('people and teams', {}, (stage) => {
  const requester = (team) => stage.site.caller('requester', team);
  const named = async (name) => (await stage.site.admin.get(`/v1/evaluations?q=${name}`)).body.items;

  async function drafting(key, name) {
    const user = await stage.visit('/select', key);
    user.expectsRefusals = true;
    await user.button(/^Riverside works/).click();
    await user.field('name').fill(name);
    await user.sees('By net efficiency');
    return user;
  }
  const endSession = ({ page }: Visit) => page.evaluate(() => fetch('/v1/session', { method: 'DELETE' }));

  it('has every tab follow a sign-in, and gives a draft back to its owner alone', async () => {
    const [north, south] = [await requester('north'), await requester('south')];
    const first = await drafting(north.key, 'Secret');
    const address = first.page.url();
    const second = await stage.visit('/plants', undefined, first);
    await second.signOut();
    await first.sees('You are signed out');
    await second.signIn(south.key);
    await first.sees('you are now requester of south, in the team south');
    await first.sees('Start from an example');
    expect(await first.page.content()).not.toContain('Secret');
    await first.inspect('followed');

    await first.signOut();
    await first.signIn(north.key);
    await first.link('Secret').click();
    await first.page.waitForURL(address);
  });

  it('stores nothing under another team, even in a tab that has not heard of the sign-in', async () => {
    const [north, south] = [await requester('north'), await requester('south')];
    const user = await drafting(north.key, 'Misdirected');
    await user.page.evaluate(
      (key) => fetch('/v1/session', { method: 'POST', body: JSON.stringify({ key }) }),
      south.key,
    );
    await user.button('Find pumps').click();
    await user.sees('you are now requester of south');
    expect(await named('Misdirected')).toEqual([]);
  });

  it('gives the next person nothing of one whose key was revoked', async () => {
    const [leaver, next] = [await requester('north'), await requester('north')];
    const user = await drafting(leaver.key, 'Private');
    await stage.site.admin.send('DELETE', `/v1/keys/${(await leaver.get('/v1/me')).body.keyId}`);
    await user.link('Plants').click();
    await user.sees('its key was revoked');
    await user.signIn(next.key);
    await user.page.goto('/select/plant');
    await user.sees('Start from an example');
    expect(await user.page.content()).not.toContain('Private');
  });

  it('offers the teams, and questions a near match', async () => {
    await requester('north');
    const admin = await stage.visit('/keys', stage.site.admin.key);
    const team = admin.page.getByRole('combobox', { name: /^Team/ });
    const create = async (name) => {
      await admin.page.getByLabel('Who will use it').fill(name);
      await team.fill('North');
      await admin.button('Create the key').click();
      await admin.sees('“North” would be a new team');
    };
    const teamOf = async (name) => {
      await admin.sees(`The key of ${name} is shown`);
      const { items } = (await stage.site.admin.get('/v1/keys')).body;
      return items.filter((key) => key.name === name).map((key) => key.team);
    };
    await team.click();
    await admin.page.getByRole('option', { name: 'north', exact: true }).last().waitFor();
    await create('Slip');
    await admin.inspect('keys-near-match');
    await admin.button('Put the key in “north”').dblclick();
    expect(await teamOf('Slip')).toEqual(['north']);
    await create('Meant');
    await admin.button('Make the new team').click();
    expect(await teamOf('Meant')).toEqual(['North']);
  });

  it("lets an admin edit a team's plant, and act within a chosen team", async () => {
    const east = await requester('east');
    await east.send('PUT', '/v1/rule-sets/Site', { npshMargin: '1 m' });
    const { id } = (await east.wait('/v1/evaluations', PLANT)).body;
    const admin = await stage.visit(`/plants/${id}/edit`, stage.site.admin.key);
    await admin.field('name').fill('Edited');
    await admin.page.locator('.best-pumps li').first().waitFor();
    await admin.sees('It will be stored for the team “east”');
    await admin.button('Find pumps').click();
    await admin.link('Edit the plant').waitFor();
    expect(await named('Edited')).toMatchObject([{ team: 'east', ruleSets: ['Site'] }]);

    await admin.link('Rule sets').click();
    await admin.sees('No rule set has been saved yet');
    await admin.page.getByLabel('Act within').selectOption('east');
    expect(await admin.rows('Rule sets')).toEqual([expect.stringContaining('Site')]);
    await admin.page.reload();
    await admin.button('New rule set').click();
    await admin.page.getByLabel(/^Name/).fill('Strict');
    await admin.button('Save the rule set').click();
    await admin.button('Edit Strict').waitFor();
    expect((await east.get('/v1/rule-sets/Strict')).status).toBe(200);
    await admin.inspect('rule-sets-of-a-team');

    await admin.link('Select').click();
    await admin.button(/^Riverside works/).click();
    await admin.sees('It will be stored for the team “east”');
    // A new tab has chosen no team, but the draft keeps its own.
    const tab = await stage.visit(admin.page.url(), undefined, admin);
    await tab.button('Find pumps').click();
    await tab.link('Edit the plant').waitFor();
    expect(await named('Riverside')).toMatchObject([{ team: 'east' }]);

    await stage.site.admin.wait('/v1/evaluations', { ...PLANT, name: 'Elsewhere', ruleSet: undefined });
    await admin.link('Plants').click();
    expect((await admin.rows('Plants')).join()).not.toContain('Elsewhere');
    await admin.page.getByLabel('Act within').selectOption('');
    await admin.link('Elsewhere').waitFor();
  });

  it('asks for a key on a download after the session ended, and then gives the file', async () => {
    const north = await requester('north');
    const { id } = (await north.wait('/v1/evaluations', { ...PLANT, ruleSet: undefined })).body;
    const user = await stage.visit(`/plants/${id}`, north.key);
    user.expectsRefusals = true;
    await user.page.getByRole('img', { name: /^Head, efficiency/ }).waitFor();
    await endSession(user);
    await user.button('Download').click();
    await user.page.getByRole('menuitem', { name: 'Shortlists (CSV)' }).click();
    await user.sees('the session has ended');
    await user.inspect('session-ended');
    const { bytes } = await user.download(() => user.signIn(north.key));
    expect(bytes.toString()).toContain('P-1');
    await user.card('Shortlist').waitFor();
  });

  it('keeps a dialog with what was typed while its owner signs in again', async () => {
    const north = await requester('north');
    const { id } = (await north.wait('/v1/evaluations', { ...PLANT, ruleSet: undefined })).body;
    const user = await stage.visit(`/plants/${id}`, north.key);
    user.expectsRefusals = true;
    await user.page.getByRole('img', { name: /^Head, efficiency/ }).waitFor();
    await user.button('Make an enquiry').click();
    await user.field('name').fill('Typed before the end');
    await endSession(user);
    await user.page.keyboard.press('Enter');
    await user.sees('the session has ended');
    expect(await user.field('name').isVisible()).toBe(false);
    await user.signIn(north.key);
    expect(await user.field('name').inputValue()).toBe('Typed before the end');
    await user.field('name').press('Enter');
    await user.page.getByRole('heading', { name: 'Typed before the end' }).waitFor();
  });
});
