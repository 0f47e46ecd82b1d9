import { DEFAULT_LIMITS } from '@pumpselect/input';
import { readTables } from '@pumpselect/tables';
import { form } from '../support/installation';
import { curves, plant, THREE_PUMPS } from '../support/samples';
import { inChromium } from './visit';

const HOSTILE = '=1+1 <img src=x onerror=alert(1)> Насос Crème';

const LIST = [
  'plant,tag,liquid,temperature (°C),flow (m3/h),head (m),static head (m),npsha (m)',
  `${HOSTILE},P-1,water,20,100,30,20,6`,
  'Dry works,P-1,water,20,100,30,20,2',
  'Typo works,P-1,water,20,lots,30,20,6',
].join('\n');

inChromium('a team', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  const keys: Record<string, string> = {};
  beforeAll(async () => {
    const hostile = curves({ model: HOSTILE, efficiency: 60, npshr: 3 });
    await stage.site.admin.wait(
      '/v1/catalog/imports',
      form({ 'pumps.csv': THREE_PUMPS, 'more.csv': hostile }),
    );
    for (const role of ['requester', 'viewer']) keys[role] = (await stage.site.caller(role)).key;
  });

  it('has a buyer run a pump list, find its wrong rows and unmet services, and download the results', async () => {
    const buyer = await stage.visit('/batches', keys.requester);
    const { page } = buyer;
    await buyer.sees('No batch has been run yet');
    await buyer.drop('list.csv', LIST);
    expect(await buyer.rows('Plants with errors')).toEqual([
      expect.stringMatching(/Typo works.*row 4.*lots/),
    ]);
    await buyer.inspect('batches');
    await buyer.button('Run the 2 good rows').click();
    await buyer.sees('3 of 3 plants done');
    await buyer.sees('No pump for 1 service');
    await buyer.inspect('batch');

    const { bytes } = await buyer.downloadFromMenu('Workbook');
    const [summary] = await readTables({ name: 'results.xlsx', bytes }, DEFAULT_LIMITS);
    expect([...summary.rows].slice(1).map(({ cells }) => [cells[1], cells[3]])).toEqual([
      [HOSTILE, 'shortlisted'],
      ['Dry works', 'no pump'],
      ['Typo works', 'failed'],
    ]);

    await page.getByLabel('Show').selectOption('unmatched');
    await buyer.link('Typo works').waitFor({ state: 'detached' });
    expect(await buyer.rows('Plants')).toHaveLength(1);
    await buyer.link('Dry works').click();
    await buyer.card('No pump is suitable').waitFor();
    await buyer.inspect('no-pump');
    await page.goBack();
    await page.getByLabel('Show').selectOption('');
    await buyer.link(HOSTILE).click();
    expect((await buyer.rows('Shortlist'))[2]).toContain(`Testwerk ${HOSTILE}`);
    expect(await page.locator('main img').count()).toBe(0);
    await buyer.inspect('hostile-names');
  });

  it('pages through a long batch, a screenful at a time', async () => {
    const plants = Array.from({ length: 60 }, (_, i) => plant({}, `Works ${i + 1}`));
    const { body } = await stage.site.admin.wait('/v1/batches', { plants });
    const buyer = await stage.visit(`/batches/${body.id}`, keys.requester);
    expect(await buyer.rows('Plants')).toHaveLength(25);
    for (const [button, first] of [
      ['Next', 26],
      ['Next', 51],
      ['Previous', 26],
    ]) {
      await buyer.button(button).click();
      await buyer.link(`Works ${first}`).waitFor();
    }
    await buyer.page.reload();
    expect((await buyer.rows('Plants'))[0]).toContain('Works 26');
    await buyer.confirm('Delete');
    await buyer.card('History').waitFor();
    expect((await stage.site.admin.get(`/v1/batches/${body.id}`)).status).toBe(404);
  });

  it('saves a rule set, and holds a plant to it', async () => {
    const buyer = await stage.visit('/rule-sets', keys.requester);
    await buyer.button('New rule set').click();
    await buyer.page.getByLabel(/^Name/).fill('Wide margin');
    await buyer.field('npshMargin').fill('2.5');
    await buyer.inspect('rule-set');
    await buyer.button('Save the rule set').click();
    expect((await buyer.rows('Rule sets'))[0]).toContain('NPSH margin: 2.5 m');

    const { body } = await stage.site.admin.wait('/v1/evaluations', plant());
    await buyer.page.goto(`/plants/${body.id}`);
    expect((await buyer.rows('Shortlist'))[0]).toContain('Good');
    await buyer.link('Edit the plant').click();
    await buyer.page.getByText('Rules for all services').click();
    await buyer.field('ruleSet').selectOption('Wide margin');
    await buyer.button('Find pumps').click();
    expect((await buyer.rows('Shortlist'))[0]).toContain('Plain');
  });

  it('offers a viewer nothing that it may not do', async () => {
    const { admin } = stage.site;
    const evaluation = (await admin.wait('/v1/evaluations', plant())).body;
    const batch = (await admin.wait('/v1/batches', { plants: [plant(), {}] })).body;
    await admin.send('PUT', '/v1/rule-sets/strict', { npshRatio: 2 });
    await admin.wait(
      '/v1/catalog/imports',
      form({ 'new.csv': curves({ model: 'New', efficiency: 50, npshr: 3 }) }),
    );
    const viewer = await stage.visit('/', keys.viewer);
    const views = {
      '/plants': 'Test works',
      [`/plants/${evaluation.id}`]: 'The catalog has changed since',
      '/batches': 'Unnamed batch',
      [`/batches/${batch.id}`]: 'Pumps found',
      '/catalog?vendor=Testwerk': 'Testwerk Good',
      [`/catalog/pumps/${evaluation.result.services[0].shortlist[0].pumpId}`]: 'Published curves',
      '/catalog/versions': 'added',
      '/rule-sets?edit=strict': 'NPSH ratio: 2',
      '/select': 'needs the role requester',
      '/keys': 'needs the role admin',
      '/catalog/imports': 'needs the role admin',
    };
    for (const [path, text] of Object.entries(views)) {
      await viewer.page.goto(path);
      await viewer.page.getByText(text).filter({ visible: true }).first().waitFor();
      const offered = await viewer.page.locator('a, button').allTextContents();
      expect(
        offered.filter((name) =>
          /^(Select|Keys|New|Edit|Delete|Apply|Run|Retry|Retire|Import|Undo|Standardise|Choose|Save|Cancel)/.test(
            name,
          ),
        ),
      ).toEqual([]);
    }
  });

  it('is asked for a key, told of a wrong one, and shown out when its own is revoked', async () => {
    const user = await stage.visit('/catalog#token=stale');
    user.expectsRefusals = true;
    await user.sees('no longer in force');
    await user.inspect('sign-in');
    const { body } = await stage.site.admin.post('/v1/keys', { name: 'Leaver', role: 'viewer' });
    await user.page.getByLabel(/^Key/).fill(body.key);
    await user.button('Sign in').click();
    await user.card('Coverage').waitFor();
    await user.page.goto('/plants/none');
    await user.sees('There is nothing with this id');
    await stage.site.admin.send('DELETE', `/v1/keys/${body.id}`);
    await user.link('Batches').click();
    await user.button('Sign in').waitFor();
  });

  it('gets pages under a strict content security policy', async () => {
    const policy = (await fetch(`${stage.site.server.url}/plants`)).headers.get('content-security-policy');
    expect(policy).toContain("default-src 'self'");
    expect(policy).not.toMatch(/unsafe|\*|https?:/);
  });
});
