import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Caller, form } from '../support/installation';
import { chartPdf } from '../support/known-chart';
import { filledReply } from '../support/reply-form';
import { curves, service, THREE_PUMPS } from '../support/samples';
import { inChromium, type Visit } from './visit';

const HOSTILE = '=1+1 <img src=x onerror=alert(1)> Насос';
const BIDS = join(__dirname, '../support/bids');

const PLANT = {
  name: 'Test works',
  site: { frequency: 50 },
  economics: { currency: 'EUR' },
  services: [service(), service({ tag: 'P-2' }), service({ tag: 'P-3' })],
};

/** The curves of the catalog's "Good", but five points more efficient at the duty. */
const REPLY = {
  quotation: { Vendor: 'Testwerk', 'Quotation No': 'TW-7', Currency: 'EUR', 'Valid until': '2099-03-31' },
  offers: ['P-1', 'P-2'].map((tag) => ({
    tag,
    lines: {
      Model: 'Good',
      Speed: 2900,
      Impeller: 200,
      Price: 9000,
      'Motor rating': 18.5,
      'Test grade': '1B',
    },
    curve: [0, 20, 40, 60, 80, 100, 120, 140].map((flow) => {
      const x = flow / 100;
      return [flow, 50 - 20 * x * x, 83 * (2 * x - x * x), 2 + 2 * x * x];
    }),
  })),
};

const fileOf = (name: string, buffer: Buffer) => ({ name, mimeType: 'application/octet-stream', buffer });
const dialogOf = ({ page }: Visit) => page.getByRole('dialog');
const tab = ({ page }: Visit, name: string) => page.getByRole('tab', { name }).click();
const droppedFile = ({ page }: Visit, name: string) => page.getByRole('listitem', { name, exact: true });

async function fill(visit: Visit, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await visit.field(name).first().fill(value);
}

async function submit(visit: Visit, label: string) {
  await dialogOf(visit).getByRole('button', { name: label, exact: true }).dblclick();
  await dialogOf(visit).waitFor({ state: 'detached' });
}

async function expectPdf(visit: Visit, start: () => Promise<unknown>) {
  expect((await visit.download(start)).bytes.toString('latin1', 0, 5)).toBe('%PDF-');
}

inChromium('a team that buys', { PUMPSELECT_DEMO: 'false' }, (stage) => {
  let buyer: Caller;
  let approverKey: string;
  let viewerKey: string;
  beforeAll(async () => {
    const { site } = stage;
    await site.admin.wait('/v1/catalog/imports', form({ 'pumps.csv': THREE_PUMPS }));
    buyer = await site.caller('requester');
    viewerKey = (await site.caller('viewer')).key;
    approverKey = (await site.admin.post('/v1/keys', { name: 'Ines', role: 'requester', team: 'default' }))
      .body.key;
  });

  const enquiryFor = async (plant: object, name: string): Promise<string> => {
    const evaluationId = (await buyer.wait('/v1/evaluations', plant)).body.id;
    return (await buyer.post('/v1/enquiries', { evaluationId, name })).body.id;
  };
  const stored = async (id: string) => (await buyer.get(`/v1/enquiries/${id}`)).body;

  it('goes from a shortlist, through a reply workbook and a PDF bid, to an award that a second key approves', async () => {
    const plant = (await buyer.wait('/v1/evaluations', PLANT)).body.id;
    const visit = await stage.visit(`/plants/${plant}?service=P-1`, buyer.key);
    const { page } = visit;
    visit.expectsRefusals = true;
    await visit.button('Make an enquiry').click();
    await visit.field('name').fill('Transfer pumps');
    await dialogOf(visit).getByLabel('P-3').uncheck();
    await visit.inspect('enquiry-make');
    await submit(visit, 'Make the enquiry');
    await visit.sees('Next: ask for bids');
    expect(await visit.rows('Suggested bidders')).toEqual(['Testwerk P-1, P-2']);
    await visit.inspect('enquiry-request');
    const { items } = (await buyer.get(`/v1/enquiries?evaluationId=${plant}`)).body;
    expect(items).toMatchObject([{ name: 'Transfer pumps', tags: ['P-1', 'P-2'] }]);
    const [{ id }] = items;

    await expectPdf(visit, () => visit.link('Request (PDF)').click());
    const { bytes } = await visit.download(() => visit.link('Reply workbook (XLSX)').click());
    await visit.button('Go to the bids').click();
    await page
      .locator('input[type=file]')
      .setInputFiles([
        fileOf('notes.csv', Buffer.from('Dear buyer\nPlease find our offer attached\n')),
        fileOf('reply.xlsx', await filledReply(bytes, REPLY)),
        fileOf('drawn.pdf', await chartPdf(['Sheet'])),
      ]);
    await visit.sees('2 bids', droppedFile(visit, 'reply.xlsx'));
    await visit.link('Review it').waitFor();
    expect(await droppedFile(visit, 'notes.csv').innerText()).not.toMatch(/Added|Reading/);
    await visit.inspect('enquiry-dropped');

    await visit.link('Review it').click();
    await visit.link(/^(Review 1 page|Look at the pages)$/).click();
    const pump = visit.card('Pump');
    await pump.getByLabel('Vendor').fill(HOSTILE);
    await pump.getByLabel('Speed, rpm').fill('2900');
    await pump.getByLabel('Model').fill('Sheet');
    await page.getByText('Terms: price').click();
    await visit.field('tag').selectOption('P-1');
    await fill(visit, { price: '7000', currency: 'USD', impeller: '200', validUntil: 'soon' });
    await fill(visit, { ratedFlow: '100', ratedHead: '31', ratedEfficiency: '60', ratedNpshr: '4' });
    await page.reload();
    await page.getByText('Terms: price').click();
    expect(await visit.field('price').inputValue()).toBe('7000');
    await visit.button('It matches the page').click();
    await visit.sees(/^Valid until: /);
    await visit.inspect('enquiry-review');
    await visit.field('validUntil').fill('2020-01-31');
    await visit.button('Finish the review').click();
    await page.getByRole('heading', { name: 'A bid' }).waitFor();
    await visit.inspect('enquiry-upload');
    await visit.sees('Read, but not yet added');
    await visit.button('Add the bid').dblclick();
    await visit.sees('1 bid', droppedFile(visit, 'drawn.pdf'));
    expect((await stored(id)).services[0].bids).toMatchObject([
      { vendor: 'Testwerk', price: 9000, file: 'reply.xlsx' },
      { vendor: HOSTILE, model: 'Sheet', price: 7000, currency: 'USD', isExpired: true, hasCurves: true },
    ]);

    await tab(visit, 'Evaluation');
    await visit.button('Give the rates').click();
    await visit.field('exchangeRates.USD').fill('0.9');
    await submit(visit, 'Save');
    await visit.sees('Next: compare and propose');
    // Two of Testwerk's, at 9,000 each.
    expect((await visit.rows('The package'))[1]).toMatch(/^Testwerk .* 18,000 /);
    await visit.inspect('enquiry-package');
    await visit.link('P-1').click();
    const compared = await visit.rows('Bids side by side');
    expect(compared).toContainEqual(expect.stringMatching(/^Price 9,000 EUR 6,300 EUR$/));
    expect(compared).toContainEqual(expect.stringMatching(/^Against the vendor's catalog .*83.*78/));
    expect(compared).toContainEqual(expect.stringMatching(/^Verdict .*Expired/));
    await page.getByRole('img', { name: /over flow for Testwerk Good/ }).waitFor();
    await visit.inspect('enquiry-evaluation');
    await page.getByText('US', { exact: true }).click();
    await visit.sees('440 gpm', visit.card('Side by side'));
    await page.getByText('SI', { exact: true }).click();
    await expectPdf(visit, async () => {
      await visit.button('Download').click();
      await page.getByRole('menuitem', { name: 'Bid evaluation (PDF)' }).click();
    });

    await visit.button('Propose an award').click();
    await submit(visit, 'Propose it');
    await visit.sees('The key that proposed this cannot approve it');
    await visit.inspect('enquiry-proposed');
    await visit.button('Approve').click();
    await dialogOf(visit).getByRole('button', { name: 'Approve' }).click();
    await visit.sees('Another key of the team must approve it');

    const approver = await stage.visit('/enquiries', approverKey);
    expect(await approver.rows('Enquiries')).toEqual([
      expect.stringMatching(/^Transfer pumps .* 3 Awaits approval/),
    ]);
    await approver.inspect('enquiries');
    await approver.link('Transfer pumps').click();
    await approver.sees('It ranks 1 of 2, with an evaluated cost of');
    await approver.confirm('Approve');
    await approver.sees('by Ines');
    await expectPdf(approver, () => approver.link('Record (PDF)').click());
    expect((await stored(id)).awards).toMatchObject([
      { tag: 'P-1', vendor: 'Testwerk', status: 'approved', approvedBy: 'Ines' },
    ]);
    // Nothing of it has reached the catalog.
    expect((await buyer.get('/v1/pumps?q=Sheet')).body.items).toEqual([]);

    await page.goto(`/plants/${plant}`);
    await visit.link('Transfer pumps').waitFor();
  });

  it('keeps nine bids with long names within the screen, and compares those that are ticked', async () => {
    const id = await enquiryFor(
      form({ 'plant.yaml': readFileSync(join(BIDS, 'plant.yaml')) }),
      'Cooling water pumps of the second stage of the northern works, with stand-by',
    );
    const names = ['alpha.csv', 'alpha-larger-motor.csv', 'beta.csv', 'gamma.csv'];
    const files = Array.from({ length: 9 }, (_, at) => {
      const text = readFileSync(join(BIDS, names[at % 4]), 'utf8');
      const long = text.replace(
        /^Vendor,.*/m,
        `Vendor,Pumpenfabrik und Armaturenwerke Niederrhein ${at + 1}`,
      );
      return fileOf(
        `quotation_${at + 1}_final_signed_version_for_the_cooling_water.csv`,
        Buffer.from(at < 4 ? text : long),
      );
    });
    const visit = await stage.visit(`/enquiries/${id}?step=bids`, buyer.key);
    await visit.page.locator('input[type=file]').setInputFiles(files);
    await visit.sees('Bids (9)');
    await visit.inspect('enquiry-nine-bids');
    await tab(visit, 'Evaluation');
    const columns = visit.card('Side by side').getByRole('columnheader');
    await columns.nth(8).waitFor();
    await visit.inspect('enquiry-nine');
    await visit.page.setViewportSize({ width: 390, height: 844 });
    await visit.page.waitForFunction(() => document.querySelector('.chart > svg').clientWidth < 390);
    const clipped = await visit.page
      .locator('.chart > svg')
      .evaluate((svg) =>
        [...svg.querySelectorAll('text')]
          .filter((text) => text.getBoundingClientRect().right > svg.getBoundingClientRect().right)
          .map(({ textContent }) => textContent),
      );
    expect(clipped).toEqual([]);
    await visit.page.setViewportSize({ width: 1440, height: 900 });
    for (const box of await visit.page.getByRole('checkbox', { name: /Niederrhein/ }).all())
      await box.uncheck();
    expect(await columns.count()).toBe(4);
    await visit.inspect('enquiry-four');
  });

  it('asks which service a table is for, has curves in doubt confirmed, and keeps the title block', async () => {
    const id = await enquiryFor(PLANT, 'Doubtful');
    const visit = await stage.visit(`/enquiries/${id}?step=bids`, buyer.key);
    await visit.sees('No bid has been added yet');
    // No pump of this size needs so little NPSH.
    await visit.drop('suspect.csv', curves({ vendor: 'Suspect', model: 'S1', efficiency: 80, npshr: 0.3 }));
    await visit.link('Answer it').click();
    await visit.sees('Which service is it for?');
    await visit.button('Add the bid').click();
    await visit.page.locator('[name=tag][aria-invalid=true]:focus').selectOption('P-2');
    await visit.inspect('enquiry-which-service');
    await visit.button('Add the bid').click();
    await visit.sees('Next: check curves in doubt');
    await visit.link('Suspect S1').click();
    await visit.sees('Why its curves are in doubt');
    await visit.inspect('enquiry-in-doubt');
    await visit.confirm('Confirm the curves');
    await visit.sees('Curves confirmed by');

    await visit.link('Compare it with the others').click();
    await visit.button('Title block').click();
    await fill(visit, { 'project.number': 'N-17', 'project.checkedBy': 'Ines' });
    await submit(visit, 'Save');
    await visit.sees('Project N-17');
    await visit.inspect('enquiry-one');
    expect(await stored(id)).toMatchObject({
      project: { number: 'N-17', checkedBy: 'Ines' },
      services: [{ bids: [] }, { bids: [{ vendor: 'Suspect', inDoubt: false }] }, { bids: [] }],
    });
    await visit.confirm('Delete');
    expect((await buyer.get(`/v1/enquiries/${id}`)).status).toBe(404);
  });

  it('shows the terms that a file states before it is added, and asks only for what is still missing', async () => {
    const id = await enquiryFor({ ...PLANT, services: [service()] }, 'Shown');
    const visit = await stage.visit(`/enquiries/${id}?step=bids`, buyer.key);
    const { page } = visit;
    visit.expectsRefusals = true;
    const terms =
      'Model,K1\nQuotation No,K-9\nPrice,5000 EUR\nMaterial,cast iron\nRated flow,96 m3/h\nRated head,30 m\n';
    await visit.drop('point.csv', terms);
    await visit.link('Answer it').click();
    await visit.field('vendor').fill('Kestrel');
    await visit.button('Add the bid').click();
    await visit.sees('Read, but not yet added');
    for (const value of ['K-9', '96', 'cast iron']) await visit.sees(`The file says: ${value}`);
    expect(await page.locator('main').textContent()).not.toContain('0 rpm');
    expect((await stored(id)).services[0].bids).toEqual([]);
    await visit.button('Add the bid').click();
    await visit.sees('Bids (1)');
    expect((await stored(id)).services[0].bids).toMatchObject([{ vendor: 'Kestrel', material: 'cast iron' }]);

    await page.locator('input[type=file]').setInputFiles(fileOf('drawn.pdf', await chartPdf(['Sheet'])));
    await visit.link('Review it').click();
    await visit.link('Review 1 page').click();
    await visit.card('Pump').getByLabel('Vendor').fill('Drawn');
    await visit.card('Pump').getByLabel('Speed, rpm').fill('2900');
    await visit.link(/The bid$/).click();
    await visit.sees('You have changed 1 page');
    const asked = visit.card('Say what the file does not').locator('input:visible');
    expect(await asked.evaluateAll((all) => all.map((one) => one.getAttribute('name')))).toEqual(['model']);
  });

  it('types a bid in by keyboard, keeps it over a refusal, and starts another from the shortlist', async () => {
    const id = await enquiryFor({ ...PLANT, services: [service()] }, 'Typed');
    const visit = await stage.visit(`/enquiries/${id}?step=bids`, buyer.key);
    const { keyboard } = visit.page;
    visit.expectsRefusals = true;
    await visit.tabTo(visit.button('Type a bid in'));
    await keyboard.press('Enter');
    const typed = {
      vendor: 'Phone',
      model: 'Call',
      price: '5000',
      currency: 'EUR',
      ratedFlow: '100',
      ratedHead: 'high',
    };
    for (const [name, value] of Object.entries(typed)) {
      await visit.tabTo(visit.field(name));
      await keyboard.type(value);
    }
    await keyboard.press('Enter');
    await visit.page.locator('[name=ratedHead][aria-invalid=true]:focus').waitFor();
    expect(await dialogOf(visit).innerText()).not.toContain('ratedHead');
    await visit.inspect('enquiry-typed');
    await visit.field('ratedHead').fill('30');
    await keyboard.press('Enter');
    await dialogOf(visit).waitFor({ state: 'detached' });
    expect(await visit.rows('Bids')).toEqual([expect.stringMatching(/^Phone Call .*No curve.* 5,000 EUR$/)]);

    await visit.button('Start from a catalog pump').click();
    await visit.field('pumpId').selectOption({ label: 'Testwerk Plain' });
    await fill(visit, { price: '8.000', currency: 'EUR' });
    await visit.button('Add the bid').click();
    await visit.sees('Say below which number is meant');
    await visit.button('8000').click();
    await visit.inspect('enquiry-from-catalog');
    await submit(visit, 'Add the bid');
    expect((await stored(id)).services[0].bids).toMatchObject([
      { model: 'Plain', price: 8000, hasCurves: true },
      { model: 'Call', price: 5000, terms: { ratedFlowM3h: 100, ratedHeadM: 30 } },
    ]);

    await visit.link('Phone Call').click();
    await visit.confirm('Withdraw the bid');
    await visit.sees('Bids (1)');
  });

  it('revises a bid, waives a rejection and supersedes an award, and lets a viewer change none of it', async () => {
    const plant = form({ 'plant.yaml': readFileSync(join(BIDS, 'plant.yaml')) });
    const id = await enquiryFor(plant, 'Cooling water pumps');
    for (const name of ['alpha.csv', 'beta.csv', 'gamma.csv'])
      await buyer.wait(`/v1/enquiries/${id}/bids`, form({ [name]: readFileSync(join(BIDS, name)) }));
    const alpha = (await stored(id)).services[0].bids.find(({ vendor }) => vendor === 'Alpha');
    const visit = await stage.visit(`/enquiries/${id}`, buyer.key);
    const approver = await stage.visit('/enquiries', approverKey);
    const approve = async () => {
      await approver.page.goto(`/enquiries/${id}`);
      await approver.confirm('Approve');
    };

    await tab(visit, 'Questions');
    await visit.sees(/motor/, visit.card('Alpha'));
    await expectPdf(visit, () => visit.card('Alpha').getByRole('link', { name: 'Questions (PDF)' }).click());
    await visit.inspect('enquiry-questions');
    const lead = visit.card('Alpha').getByRole('link', { name: /^P-201/ });
    expect(await lead.getAttribute('href')).toBe(`/enquiries/${id}/bids/${alpha.id}`);

    await tab(visit, 'Award');
    await visit.button('Propose an award').click();
    await visit.field('bidId').selectOption(alpha.id);
    await visit.field('reason').fill('It matches our spares');
    await visit.button('Propose it').click();
    await visit.page.locator('[name=waiver][aria-invalid=true]:focus').fill('We have a 45 kW motor in store');
    await visit.inspect('enquiry-propose');
    await submit(visit, 'Propose it');
    await visit.confirm('Withdraw the proposal');
    await visit.button('Propose an award').click();
    await submit(visit, 'Propose it');
    await approve();

    await visit.page.goto(`/enquiries/${id}/bids/${alpha.id}`);
    await visit.button('Amend the terms').click();
    await visit.sees('Now: 37 kW');
    await visit.field('motorRating').fill('45');
    await submit(visit, 'Save the revision');
    await visit.sees('Deviates', visit.card('Verdict'));
    const revised = readFileSync(join(BIDS, 'alpha-larger-motor.csv'));
    await visit.page.locator('input[type=file]').setInputFiles(fileOf('revised.csv', revised));
    await visit.button('Add the revision').click();
    expect(await visit.rows('Revisions')).toHaveLength(3);
    expect((await visit.download(() => visit.link('revised.csv').click())).bytes).toEqual(revised);
    await visit.inspect('enquiry-bid');

    await visit.page.goto(`/enquiries/${id}`);
    await visit.button('Supersede the award').click();
    await visit.field('bidId').selectOption(alpha.id);
    await visit.field('reason').fill('Alpha now offers the larger motor');
    await submit(visit, 'Propose it');
    await approve();
    expect((await stored(id)).awards).toMatchObject([
      { vendor: 'Alpha', status: 'approved', waiver: null },
      { status: 'superseded' },
      { vendor: 'Alpha', status: 'withdrawn', waiver: 'We have a 45 kW motor in store' },
    ]);

    const viewer = await stage.visit(`/enquiries/${id}`, viewerKey);
    const offered = () => viewer.page.locator('main button:not([role=tab], [role=status] *)').allInnerTexts();
    await viewer.page.getByText('History: 2 earlier').click();
    await viewer.sees('We have a 45 kW motor in store');
    await viewer.inspect('enquiry-awarded');
    for (const step of ['Award', 'Request', 'Bids', 'Evaluation']) {
      await tab(viewer, step);
      expect(await offered()).toEqual([expect.stringMatching(/^Download/)]);
    }
    await viewer.link('Alpha AX 125-100-200').first().click();
    expect(await viewer.rows('Revisions')).toHaveLength(3);
    expect(await offered()).toEqual([]);
  });
});
