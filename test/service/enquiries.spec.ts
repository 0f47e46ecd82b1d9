import { strFromU8, unzipSync } from 'fflate';
import openapi from '../../openapi.json';
import { bidFile, Buyer, FOUR_BIDS, itWithPoppler, textOfPdf } from '../support/enquiries';
import { type Caller, form } from '../support/installation';
import { chartPdf } from '../support/known-chart';
import { inBothModes } from '../support/modes';
import { plant, service, THREE_PUMPS } from '../support/samples';

const ROUTES = Object.entries(openapi.paths)
  .filter(([path]) => path.startsWith('/v1/enquiries/{id}'))
  .flatMap(([path, methods]) => Object.keys(methods).map((method) => [method.toUpperCase(), path]));

const THREE_SERVICES = {
  ...plant(),
  project: { number: '4711' },
  services: ['P-1', 'P-2', 'P-3'].map((tag) => service({ tag })),
};

const textOfWorkbook = (bytes: Buffer) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join();

inBothModes('an enquiry', { PUMPSELECT_DEMO: 'false' }, (site) => {
  let north: Caller;
  beforeAll(async () => {
    north = await site().caller('requester', 'north');
    await site().admin.wait('/v1/catalog/imports', form({ 'three.csv': THREE_PUMPS }));
  });

  it('is made for some tags, in the order of the plant, and suggests the shortlisted vendors', async () => {
    const buyer = await Buyer.open(north, THREE_SERVICES, { tags: ['P-3', 'P-1', 'P-3'] });
    const enquiry = await buyer.read();
    expect(enquiry).toMatchObject({
      team: 'north',
      plant: 'Test works',
      tags: ['P-1', 'P-3'],
      project: { number: '4711' },
      suggestedBidders: [{ vendor: 'Testwerk', tags: ['P-1', 'P-3'] }],
      services: [
        { tag: 'P-1', bids: [] },
        { tag: 'P-3', bids: [] },
      ],
    });
    const { items } = (await north.get(`/v1/enquiries?evaluationId=${enquiry.evaluationId}`)).body;
    expect(items).toMatchObject([{ id: buyer.id, counts: { bids: 0, proposed: 0, awarded: 0 } }]);
  });

  it('names the choices for an unknown tag, and the limit for too many', async () => {
    const make = async (document, fields) => {
      const evaluationId = (await north.wait('/v1/evaluations', document)).body.id;
      return (await north.post('/v1/enquiries', { evaluationId, name: 'Pumps', ...fields })).body;
    };
    expect(await make(THREE_SERVICES, { tags: ['P-1', 'P-9'] })).toMatchObject({
      status: 422,
      errors: [{ path: 'tags[1]', message: expect.stringContaining('"P-1", "P-2", "P-3"') }],
    });
    expect((await make(THREE_SERVICES, { tags: [] })).errors[0].path).toBe('tags');
    const services = Array.from({ length: 201 }, (_, at) => service({ tag: `P-${at}` }));
    expect((await make({ ...plant(), services }, {})).detail).toMatch(/201 services are more than the 200/);
  });

  it('is not made from a plant that has no result yet', async () => {
    site().gate.close();
    const evaluationId = (await north.post('/v1/evaluations', plant({ tag: 'HOLD' }))).body.id;
    const { status } = await north.post('/v1/enquiries', { evaluationId, name: 'Early' });
    site().gate.open();
    expect(status).toBe(409);
  });

  it("is made once under one Idempotency-Key, and outlives its plant's batch and rule set", async () => {
    await north.send('PUT', '/v1/rule-sets/Site', { maxSpeedRpm: 1500 });
    const batch = (await north.wait('/v1/batches', { plants: [{ ...plant(), ruleSet: 'Site' }] })).body;
    const [{ id: evaluationId }] = (await north.get(`/v1/evaluations?batch=${batch.id}`)).body.items;
    const make = () =>
      north.post('/v1/enquiries', { evaluationId, name: 'Once' }, { 'idempotency-key': 'once' });
    const [first, second] = await Promise.all([make(), make()]);
    expect([first.status, second.status, second.body.id]).toEqual([201, 201, first.body.id]);

    expect((await north.send('PUT', '/v1/rule-sets/Site', { maxSpeedRpm: 3600 })).status).toBe(200);
    await north.send('DELETE', `/v1/batches/${batch.id}`);
    expect((await north.get(`/v1/evaluations/${evaluationId}`)).status).toBe(404);
    const buyer = new Buyer(north, (await make()).body.id);
    const [{ id: pumpId }] = (await north.get('/v1/pumps?q=Good')).body.items;
    await buyer.type({ pumpId, price: '5000 EUR' });
    const [{ verdict, deviations }] = await buyer.bids();
    expect([verdict, deviations[0].message]).toEqual(['rejected', expect.stringMatching(/1,?500 rpm/)]);
  });

  it('takes a rate, a project and a name, and refuses those that make no sense', async () => {
    const buyer = await Buyer.open(north);
    await buyer.add('beta.csv');
    // Two pumps at 21,000 USD.
    expect((await buyer.bids())[0].totalPrice).toBeCloseTo(42_000 * 0.92);
    const { body } = await buyer.change({
      name: 'Renamed',
      exchangeRates: { usd: 0.5 },
      project: { revision: 'B' },
    });
    expect(body).toMatchObject({ name: 'Renamed', exchangeRates: { USD: 0.5 }, project: { revision: 'B' } });
    expect(body.services[0].bids[0].totalPrice).toBeCloseTo(21_000);
    for (const [change, path] of [
      [{ exchangeRates: { USD: -1 } }, 'exchangeRates.USD'],
      [{ exchangeRates: { USD: '1' } }, 'exchangeRates.USD'],
      [{ exchangeRates: [1] }, 'exchangeRates'],
      [{ currency: 'USD' }, 'currency'],
      [{ currency: 'dollars' }, 'currency'],
      [{ project: { colour: 'red' } }, 'project.colour'],
      [{ name: '' }, 'name'],
      [{ tags: ['P-1'] }, 'tags'],
    ] as const)
      expect((await buyer.change(change)).body).toMatchObject({ status: 422, errors: [{ path }] });
    expect((await buyer.change({ exchangeRates: {} })).body).toMatchObject({
      name: 'Renamed',
      project: { revision: 'B' },
    });
    expect((await buyer.bids())[0].totalPrice).toBeCloseTo(42_000 * 0.92);
  });

  itWithPoppler("shows no vendor in its request, and no rival in a vendor's questions", async () => {
    const buyer = await Buyer.open(north, plant({ tag: 'P-201' }));
    for (const name of FOUR_BIDS) await buyer.add(name);
    const bytesOf = async (rest: string) => (await north.get(`${buyer.path}/${rest}`)).bytes;
    for (const text of [
      textOfPdf(await bytesOf('request')),
      textOfWorkbook(await bytesOf('request?format=xlsx')),
    ]) {
      expect(text).toContain('P-201');
      expect(text).not.toMatch(/Testwerk|Alpha|Beta|Gamma|14,?900/);
    }
    for (const text of [
      textOfPdf(await bytesOf('report')),
      textOfWorkbook(await bytesOf('report?format=xlsx&units=us')),
    ])
      for (const vendor of ['Alpha', 'Beta', 'Gamma']) expect(text).toContain(vendor);
    const questions = textOfPdf(await bytesOf('questions?vendor=beta'));
    expect(questions).toContain('BN 150-400');
    expect(questions).not.toMatch(/Alpha|Gamma/);
    expect((await north.get(`${buyer.path}/questions?vendor=Delta`)).body.detail).toContain(
      '"Alpha", "Beta", "Gamma"',
    );
  });

  it("keeps a vendor's text as text in headers and in the log", async () => {
    const buyer = await Buyer.open(north, undefined, { name: 'a"; filename=evil.exe; x="' });
    const vendor = `=Evil'); DROP TABLE bid; -- <b>\u2028{"msg":"forged"}`;
    const name = '<script>é;.csv';
    const { body } = await buyer.upload(
      { [name]: bidFile('gamma.csv').replace('Vendor,Gamma\n', '') },
      { vendor },
    );
    expect((await buyer.bids())[0]).toMatchObject({
      vendor: expect.stringContaining(`=Evil'); DROP TABLE bid; -- <b>`),
      file: name,
    });
    const award = (await buyer.propose(body.bidIds[0], { reason: 'One\n{"msg":"forged"}' })).body;
    for (const rest of [
      'request',
      'report',
      'questions',
      `uploads/${body.id}/files/0`,
      `awards/${award.id}/report`,
    ]) {
      const { status, headers } = await north.get(`${buyer.path}/${rest}`);
      expect([rest, status]).toEqual([rest, 200]);
      expect(headers.get('content-disposition')).toMatch(/^attachment; filename="[\p{L}\d.-]+\.(pdf|csv)"$/u);
    }
    expect(site().logged('forged')).toEqual([]);
  });

  describe('with a bid and a proposal', () => {
    let buyer: Buyer;
    let ids: Record<string, string>;
    const filled = (path: string, id = buyer.id) =>
      path.replace(/\{(\w+)\}/g, (_, name) => ({ ...ids, id, index: '0', page: '1' })[name]);
    async function routesAnswering(
      caller: Caller,
      wanted: (status: number) => boolean,
      routes = ROUTES,
      id?: string,
    ) {
      const found = [];
      for (const [method, path] of routes)
        if (wanted((await caller.send(method, filled(path, id))).status)) found.push(`${method} ${path}`);
      return found;
    }

    beforeAll(async () => {
      buyer = await Buyer.open(north);
      const { body } = await buyer.upload(
        { 'bid.pdf': await chartPdf(['KN 50-200']) },
        { vendor: 'Drawn', speed: '2900' },
      );
      const proposal = await buyer.propose(body.bidIds[0], { reason: 'The only one', waiver: 'For a test' });
      ids = { uploadId: body.id, bidId: body.bidIds[0], awardId: proposal.body.id };
    });

    it('is a 404 to another team on every route, and under its own enquiry too', async () => {
      const south = await site().caller('requester', 'south');
      const before = await buyer.read();
      expect(ROUTES.length).toBeGreaterThan(20);
      expect(await routesAnswering(south, (status) => status !== 404)).toEqual([]);
      expect(
        (await south.post('/v1/enquiries', { evaluationId: before.evaluationId, name: 'Ours' })).status,
      ).toBe(404);
      expect((await south.get('/v1/enquiries?team=north')).body.items).toEqual([]);

      const own = await Buyer.open(south);
      const nested = ROUTES.filter(([, path]) => /Id\}/.test(path));
      // These two refuse an empty body before they look for the upload.
      const withBody = ['line', 'check'].map(
        (last) => `/v1/enquiries/{id}/uploads/{uploadId}/pages/{page}/${last}`,
      );
      expect(await routesAnswering(south, (status) => status !== 404, nested, own.id)).toEqual(
        withBody.map((path) => `POST ${path}`),
      );
      for (const path of withBody)
        expect((await south.post(filled(path, own.id), { x: 1, y: 1 })).status).toBe(404);
      expect((await own.type({ revises: ids.bidId, price: 1 })).body.errors[0].path).toBe('revises');
      expect((await own.propose(ids.bidId)).body.errors[0].path).toBe('bidId');
      expect(await buyer.read()).toEqual(before);
    });

    it('lets a viewer of its team read everything, and change nothing', async () => {
      const viewer = await site().caller('viewer', 'north');
      const before = await buyer.read();
      const named = (isRead: boolean) =>
        ROUTES.filter(([method]) => (method === 'GET') === isRead).map((route) => route.join(' '));
      expect(await routesAnswering(viewer, (status) => status === 200)).toEqual(named(true));
      expect(await routesAnswering(viewer, (status) => status === 403)).toEqual(named(false));
      expect(
        (await viewer.post('/v1/enquiries', { evaluationId: before.evaluationId, name: 'Mine' })).status,
      ).toBe(403);
      expect(await buyer.read()).toEqual(before);
    });

    it('answers an empty request with no 5xx, and is deleted with all that it holds', async () => {
      const rest = ROUTES.filter(([method]) => method !== 'DELETE');
      expect(await routesAnswering(north, (status) => status === 404 || status >= 500, rest)).toEqual([]);
      expect((await north.send('DELETE', buyer.path)).status).toBe(204);
      expect(await routesAnswering(north, (status) => status !== 404)).toEqual([]);
      expect((await site().admin.get('/v1/audit')).body.items[0].action).toBe('enquiry.delete');
    });
  });
});
