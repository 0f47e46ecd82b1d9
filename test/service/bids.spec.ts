import { loadImage } from '@napi-rs/canvas';
import { bidFile, Buyer, FOUR_BIDS } from '../support/enquiries';
import { type Caller, form, Installation } from '../support/installation';
import { chartPdf, chartTracing, headOf, placeOf, worstHeadError } from '../support/known-chart';
import { inBothModes } from '../support/modes';
import { filledReply } from '../support/reply-form';
import { curves, plant, service } from '../support/samples';

const TWO_SERVICES = { ...plant(), services: [service({ tag: 'P-1' }), service({ tag: 'P-2' })] };
const POINT = { vendor: 'Typed', model: 'T 1', ratedFlow: '220 m3/h', ratedHead: '48 m', price: '9000 EUR' };
const codesOf = ({ deviations }) => deviations.map(({ code }) => code);

inBothModes('bids', { PUMPSELECT_DEMO: 'false' }, (site) => {
  let north: Caller;
  beforeAll(async () => (north = await site().caller('requester', 'north')));
  afterEach(() => site().gate.open());

  const revisionsOf = async ({ path }: Buyer, bidId: string) =>
    (await north.get(`${path}/bids/${bidId}/revisions`)).body.items;
  async function intoCatalog(csv: string): Promise<string> {
    return (await site().admin.wait('/v1/catalog/imports', form({ 'catalog.csv': csv }))).body.report.pumps[0]
      .pumpId;
  }

  it('have their right outcomes, and leave no trace in the catalog', async () => {
    const catalog = [
      'catalog',
      'catalog/export',
      'catalog/coverage',
      'catalog/imports',
      'catalog/versions',
      'catalog/doubts',
      'pumps',
      'pumps?q=AX',
    ];
    const readCatalog = () =>
      Promise.all(catalog.map(async (path) => (await site().admin.get(`/v1/${path}`)).body));
    const before = await readCatalog();
    const buyer = await Buyer.open(north);
    const uploads = [];
    for (const name of FOUR_BIDS) uploads.push((await buyer.upload({ [name]: bidFile(name) })).body);

    const bids = await buyer.bids();
    const [alpha, larger, beta, gamma] = FOUR_BIDS.map((name) => bids.find(({ file }) => file === name));
    expect([bids[0], bids[3]]).toEqual([larger, alpha]);
    expect(alpha).toMatchObject({ verdict: 'rejected', price: 14_200, rank: null });
    expect(alpha.deviations[0].message).toMatch(/37(\.0)? kW/);
    expect(larger).toMatchObject({
      verdict: 'deviates',
      price: 14_900,
      rank: 1,
      revision: 1,
      uploadId: uploads[1].id,
    });
    expect(codesOf(larger)).toContainEqual(expect.stringMatching(/suction-specific-speed/));
    expect(beta.verdict).toBe('deviates');
    expect(beta.deviations).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/47\.9.*48/) }),
    );
    expect(gamma.lifeCycleCost).toBeLessThan(Math.min(larger.lifeCycleCost, beta.lifeCycleCost));
    expect(gamma.evaluatedCost).toBeGreaterThan(larger.evaluatedCost);
    expect(larger.curves).toBeUndefined();
    expect((await buyer.read('?curves=true')).services[0].bids[0].curves.head).toBeDefined();
    expect((await north.get(`${buyer.path}/uploads/${uploads[2].id}/files/0`)).bytes.toString()).toBe(
      bidFile('beta.csv'),
    );

    expect(await readCatalog()).toEqual(before);
    const { pumpId, revisionId } = larger.offer;
    const { body: search } = await north.wait('/v1/evaluations', bidFile('plant.yaml'));
    expect(JSON.stringify(search.result)).not.toMatch(/Alpha|Beta|Gamma/);
    for (const path of [
      `pumps/${pumpId}`,
      `pumps/${uploads[1].report.pumps[0].pumpId}`,
      `pumps/${revisionId}`,
      `evaluations/${search.id}/pumps/${uploads[1].report.pumps[0].pumpId}/curves`,
      ...['', '/files/0', '/pages/1/image'].map((rest) => `catalog/imports/${uploads[1].id}${rest}`),
    ])
      expect([path, (await site().admin.get(`/v1/${path}`)).status]).toEqual([path, 404]);
    expect((await site().admin.post(`/v1/catalog/imports/${uploads[1].id}/commit`)).status).toBe(404);
  });

  it('stand side by side when their files come together, or are refused together', async () => {
    const buyer = await Buyer.open(north);
    const files = Object.fromEntries(FOUR_BIDS.map((name) => [name, bidFile(name)]));
    const stray = bidFile('gamma.csv').replace('P-201', 'P-999');
    const { status, body } = await buyer.upload({ ...files, 'stray.csv': stray });
    expect([status, body.report.accepted, body.bidIds]).toEqual([422, false, []]);
    expect(body.errors).toEqual([{ path: 'stray.csv', message: expect.stringMatching(/"P-999".*"P-201"/) }]);
    expect(await buyer.bids()).toEqual([]);

    const sent = (await buyer.upload(files)).body;
    expect([sent.bidIds.length, sent.report.counts.files]).toEqual([4, 4]);
    for (const { file, fileIndex } of await buyer.bids()) expect(FOUR_BIDS[fileIndex]).toBe(file);
  });

  it('need a tag where there are several services, and a preview asks for it', async () => {
    const buyer = await Buyer.open(north, TWO_SERVICES);
    const file = { 'good.csv': curves({ model: 'Good', efficiency: 78, npshr: 4 }) };
    expect((await buyer.upload(file)).body.detail).toMatch(/no tag.*"P-1", "P-2"/);
    const preview = (await buyer.upload(file, {}, '?dryRun=true')).body;
    expect(preview).toMatchObject({
      status: 'completed',
      report: { accepted: false, questions: [{ option: 'tag', choices: ['P-1', 'P-2'] }] },
    });

    const upload = (id: string, rest: string, body?: FormData) =>
      north.wait(`${buyer.path}/uploads/${id}/${rest}`, body);
    const again = (await upload(preview.id, 'previews', form({}, { tag: 'p 2' }))).body;
    expect([again.report.accepted, (await buyer.read()).counts.bids]).toEqual([true, 0]);
    const [first, second] = await Promise.all([upload(again.id, 'commit'), upload(again.id, 'commit')]);
    expect(second.body.id).toBe(first.body.id);
    expect((await buyer.read()).services.map(({ bids }) => bids.map(({ id }) => id))).toEqual([
      [],
      first.body.bidIds,
    ]);
    expect((await upload(first.body.id, 'commit')).status).toBe(409);
  });

  it('come back in the reply workbook, whose next revision revises them all', async () => {
    const buyer = await Buyer.open(north, TWO_SERVICES);
    const { bytes } = await north.get(`${buyer.path}/request?format=xlsx`);
    const reply = async (prices: number[]) => ({
      'reply.xlsx': await filledReply(bytes, {
        quotation: { Vendor: 'Delta', Currency: 'EUR' },
        offers: prices.map((Price, at) => ({
          tag: `P-${at + 1}`,
          lines: { Model: `D ${Price}`, Speed: 2900, 'Rated flow': 100, 'Rated head': 30, Price },
        })),
      }),
    });
    const { bidIds } = (await buyer.upload(await reply([5000, 6000]))).body;
    const revised = (await buyer.upload(await reply([4500, 5500]), { revises: bidIds[1] })).body;
    expect(revised.bidIds).toEqual(bidIds);
    expect((await buyer.read()).services.map(({ bids }) => bids)).toMatchObject(
      [4500, 5500].map((price) => [{ vendor: 'Delta', price, revision: 2, hasCurves: false }]),
    );
    expect((await buyer.upload(await reply([4000]), { revises: bidIds[1] })).body.detail).toMatch(
      /for P-2, and this quotes nothing/,
    );
  });

  it('keep every revision and its file, also once they are withdrawn', async () => {
    const buyer = await Buyer.open(north);
    const bidId = await buyer.add('alpha.csv');
    expect(await buyer.add('alpha-larger-motor.csv', { revises: bidId })).toBe(bidId);
    await buyer.type({ revises: bidId, price: 14_500 });
    expect(await buyer.bids()).toMatchObject([
      {
        id: bidId,
        revision: 3,
        price: 14_500,
        currency: 'EUR',
        verdict: 'deviates',
        file: 'alpha-larger-motor.csv',
      },
    ]);
    const wrong = await buyer.upload({ 'beta.csv': bidFile('beta.csv') }, { revises: bidId });
    expect(wrong.body.detail).toMatch(/from "Alpha", and this is from "Beta"/);

    expect((await north.send('DELETE', `${buyer.path}/bids/${bidId}`)).status).toBe(204);
    expect(await buyer.bids()).toEqual([]);
    expect((await buyer.type({ revises: bidId, price: 1 })).body.detail).toMatch(/withdrawn/);
    const revisions = await revisionsOf(buyer, bidId);
    expect(revisions.map(({ revision, pump }) => [revision, pump.price])).toEqual([
      [3, 14_500],
      [2, 14_900],
      [1, 14_200],
    ]);
    expect((await north.get(`${buyer.path}/uploads/${revisions[2].uploadId}/files/0`)).bytes.toString()).toBe(
      bidFile('alpha.csv'),
    );
  });

  it('lose none of the amendments that are sent at once', async () => {
    const buyer = await Buyer.open(north);
    const revises = await buyer.add('gamma.csv');
    await Promise.all([
      buyer.type({ revises, price: 11_000 }),
      buyer.as(site().admin).type({ revises, leadTime: '3 weeks' }),
    ]);
    expect(await buyer.bids()).toMatchObject([{ revision: 3, price: 11_000, leadTimeWeeks: 3 }]);
  });

  it('are typed in as JSON or as a form, once for each Idempotency-Key', async () => {
    const buyer = await Buyer.open(north);
    const send = () => north.post(`${buyer.path}/bids`, POINT, { 'idempotency-key': 'typed' });
    const answers = await Promise.all([send(), send()]);
    expect(answers[1].body.bidIds).toEqual(answers[0].body.bidIds);
    await buyer.upload({}, { ...POINT, model: 'T 2' });
    expect(await buyer.bids()).toMatchObject(
      [1, 2].map(() => ({ price: 9000, hasCurves: false, file: null, uploadId: null })),
    );
    for (const [fields, path] of [
      [{}, 'file'],
      [{ ...POINT, vendor: undefined }, 'vendor'],
      [{ ...POINT, ratedFlow: 'plenty' }, 'ratedFlow'],
      [{ ...POINT, tag: 'P-9' }, 'tag'],
      [{ ...POINT, revises: 7 }, 'revises'],
      [{ ...POINT, price: { toString: 1 } }, 'price'],
      [{ ...POINT, pumpId: buyer.id }, 'pumpId'],
    ] as const)
      expect((await buyer.type(fields)).body).toMatchObject({ status: 422, errors: [{ path }] });
  });

  it('are bounded in number, with the fix', async () => {
    const buyer = await Buyer.open(north);
    const copies = (count: number) =>
      Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.csv`, bidFile('gamma.csv')]));
    expect((await buyer.upload(copies(21))).body.detail).toMatch(/at most 20/);
    expect((await buyer.upload(copies(20))).status).toBe(200);
    expect((await buyer.upload(copies(11))).body.detail).toMatch(/31 bids for P-201.*withdraw/);
    expect((await buyer.read()).counts.bids).toBe(20);
  });

  it("start from a catalog's pump, without its list price, and never from an estimate", async () => {
    const listed = bidFile('gamma.csv')
      .replace(/^(Quotation|Tag|Rated|Seal|Valid|Motor).*\n/gm, '')
      .replace('Gamma', 'Listed');
    const pumpId = await intoCatalog(listed);
    const buyer = await Buyer.open(north);
    expect((await north.get(`/v1/pumps/${pumpId}`)).body).toMatchObject({
      price: 11_800,
      currency: 'EUR',
      leadTimeWeeks: expect.any(Number),
    });
    expect((await buyer.type({ pumpId })).body.errors[0].path).toBe('price');
    await buyer.type({ pumpId, price: 10_000 });
    await site().admin.post('/v1/catalog/retirements', { vendor: 'Listed' });
    expect(await buyer.bids()).toMatchObject([
      {
        vendor: 'Listed',
        price: 10_000,
        currency: null,
        leadTimeWeeks: null,
        hasCurves: true,
        catalog: null,
      },
    ]);
    const estimate = await intoCatalog(`Estimated,yes\n${listed}`);
    expect((await buyer.type({ pumpId: estimate, price: 1 })).body.detail).toMatch(/estimated/);
    expect((await buyer.upload({ 'guess.csv': `Estimated,yes\n${listed}` })).body.detail).toMatch(
      /estimated/,
    );
  });

  it("are compared with today's catalog pump of the same name, however it is spelt", async () => {
    const buyer = await Buyer.open(north, plant());
    await buyer.upload({
      'bid.csv': curves({ vendor: 'MÜLLER werk', model: 'mw50', efficiency: 78, npshr: 4 }),
    });
    await intoCatalog(curves({ vendor: 'Müllerwerk', model: 'MX 50', efficiency: 60, npshr: 4 }));
    expect((await buyer.bids())[0].catalog).toBeNull();
    const pumpId = await intoCatalog(
      curves({ vendor: 'Müllerwerk', model: 'MW 50', efficiency: 70, npshr: 4 }),
    );
    expect((await buyer.bids())[0].catalog).toMatchObject({
      pumpId,
      gains: [{ quantity: 'efficiency', quoted: expect.closeTo(78, 0), catalog: expect.closeTo(70, 0) }],
    });
  });

  it('are rejected while in doubt, until their own team confirms those very curves', async () => {
    const suspect = curves({ vendor: 'Suspect', model: 'S1', efficiency: 80, npshr: 0.3 });
    const buyer = await Buyer.open(north, plant());
    const [revises] = (await buyer.upload({ 'suspect.csv': suspect })).body.bidIds;
    const state = async () => (await buyer.bids()).map(({ inDoubt, verdict }) => [inDoubt, verdict]);
    const confirm = (caller: Caller) => caller.post(`${buyer.path}/bids/${revises}/confirmation`);
    await buyer.type({ revises, price: '100 EUR' });
    expect((await confirm(site().admin)).status).toBe(403);
    expect((await buyer.as(site().admin).type({ revises, confirm: true })).status).toBe(403);
    expect(await state()).toEqual([[true, 'rejected']]);

    expect((await confirm(north)).body).toMatchObject({ inDoubt: false, confirmedBy: 'requester of north' });
    await buyer.type({ revises, price: '90 EUR' });
    expect(await state()).toEqual([[false, 'deviates']]);
    await buyer.upload({ 'again.csv': suspect }, { revises });
    expect(await state()).toEqual([[true, 'rejected']]);
    await buyer.upload({ 'seen.csv': suspect }, { revises, confirm: 'true' });
    expect((await revisionsOf(buyer, revises))[0]).toMatchObject({
      inDoubt: false,
      confirmedBy: 'requester of north',
    });
    const { items } = (await site().admin.get('/v1/audit')).body;
    expect(
      items.filter(({ action, detail }) => action === 'bid.confirm' && detail.includes(revises)),
    ).toHaveLength(2);

    const copy = await Buyer.open(north, plant());
    await copy.type({ pumpId: await intoCatalog(suspect), price: '100 EUR' });
    expect(await copy.bids()).toMatchObject([{ inDoubt: true, verdict: 'rejected' }]);
  });

  it('are read from a PDF, whose pages are reviewed as those of an import', async () => {
    const buyer = await Buyer.open(north, plant());
    const preview = (
      await buyer.upload({ 'bid.pdf': await chartPdf([null, 'KN 50-200']) }, {}, '?dryRun=true')
    ).body;
    const upload = `${buyer.path}/uploads/${preview.id}`;
    expect(preview.report.pages.map(({ page }) => page)).toEqual([1, 2]);
    expect(await loadImage((await north.get(`${upload}/pages/2/image?width=900`)).bytes)).toMatchObject({
      width: 900,
      height: 640,
    });
    expect(
      (await north.post(`${upload}/pages/2/line`, placeOf(50, headOf(50)))).body.points.length,
    ).toBeGreaterThan(5);
    const tracing = chartTracing('Mended', 2);
    expect((await north.post(`${upload}/pages/2/check`, tracing)).body).toMatchObject({
      accepted: true,
      pumps: [{ model: 'Mended' }],
    });

    const fields = { tracings: JSON.stringify([tracing]), price: '7000 EUR', impeller: '200' };
    const mended = (await north.wait(`${upload}/previews`, form({}, fields))).body;
    const { bidIds } = (await north.wait(`${buyer.path}/uploads/${mended.id}/commit`)).body;
    expect(await buyer.bids()).toMatchObject([
      { model: 'Mended', price: 7000, file: 'bid.pdf', hasCurves: true },
    ]);
    expect(worstHeadError((await revisionsOf(buyer, bidIds[0]))[0].pump)).toBeLessThan(0.1);
  });

  it.each(['cancelled', 'deleted'])(
    'let tables pass a PDF, and store nothing of one that is %s',
    async (end) => {
      const [buyer, other] = [await Buyer.open(north), await Buyer.open(north)];
      const pdf = await chartPdf(['KN 50-200']);
      site().gate.close();
      const held = form({ 'held.pdf': pdf }, { tracings: JSON.stringify([chartTracing('HOLD')]) });
      const { status, headers } = await north.post(`${buyer.path}/bids`, held, { prefer: 'respond-async' });
      await site().gate.holding();
      await other.add('gamma.csv');
      if (end === 'deleted') expect((await north.send('DELETE', buyer.path)).status).toBe(204);
      else expect((await north.post(`${headers.get('location')}/cancel`)).body.status).toBe('cancelled');
      // The gate is still closed, so only stopping the held thread lets the team's next sheet through.
      expect((await other.upload({ 'next.pdf': pdf }, {}, '?dryRun=true')).body.status).toBe('completed');
      expect([status, await buyer.read()]).toMatchObject([
        202,
        end === 'deleted' ? { status: 404 } : { counts: { bids: 0 } },
      ]);
    },
  );
});

it('stores a bid once when the server is killed while it reads the file', async () => {
  const site = new Installation({ PUMPSELECT_DEMO: 'false' });
  try {
    await site.start();
    const buyer = await Buyer.open(site.admin);
    site.gate.close();
    const held = form(
      { 'held.pdf': await chartPdf(['KN 50-200']) },
      { tracings: JSON.stringify([chartTracing('HOLD')]) },
    );
    const { headers } = await site.admin.post(`${buyer.path}/bids`, held, { prefer: 'respond-async' });
    await site.gate.holding();
    await site.server.stop('SIGKILL');
    site.gate.open();
    await site.start();
    const { bidIds } = await site.admin.until(
      headers.get('location'),
      ({ status }) => status === 'completed',
      100,
    );
    expect(await buyer.as(site.admin).bids()).toMatchObject([{ id: bidIds[0], model: 'HOLD', revision: 1 }]);
  } finally {
    await site.remove();
  }
});
