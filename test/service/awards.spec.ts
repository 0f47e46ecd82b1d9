import { createHash } from 'node:crypto';
import { ENGINE_VERSION } from '@pumpselect/selection';
import { Http } from '../../scripts/rig/http';
import { bidFile, Buyer, FOUR_BIDS, itWithPoppler, textOfPdf } from '../support/enquiries';
import { type Caller, form } from '../support/installation';
import { inBothModes } from '../support/modes';

const REASON = { reason: 'Spares are in stock' };
const faultsOf = ({ body }) => body.errors.map(({ path }) => path);

inBothModes('an award', { PUMPSELECT_DEMO: 'false' }, (site) => {
  /** Three keys of one name and team. */
  let keys: Caller[];
  let buyer: Buyer;
  let checker: Buyer;
  let rejected: string, first: string, beta: string, gamma: string;

  beforeAll(async () => (keys = await Promise.all([1, 2, 3].map(() => site().caller('requester', 'north')))));
  beforeEach(async () => {
    buyer = await Buyer.open(keys[0]);
    checker = buyer.as(keys[1]);
    const files = Object.fromEntries(FOUR_BIDS.map((name) => [name, bidFile(name)]));
    [rejected, first, beta, gamma] = (await buyer.upload(files)).body.bidIds;
  });

  const proposed = async (bidId: string, fields = {}) => {
    const { status, body } = await buyer.propose(bidId, fields);
    expect([status, body.status]).toEqual([201, 'proposed']);
    return body.id;
  };
  const statuses = async () => (await buyer.read()).awards.map(({ status }) => status);
  const withdrawBid = (bidId: string) => keys[0].send('DELETE', `${buyer.path}/bids/${bidId}`);

  it('needs a reason unless its bid ranks first, and a waiver for a rejected bid', async () => {
    expect(faultsOf(await buyer.propose(gamma))).toEqual(['reason']);
    expect(faultsOf(await buyer.propose(gamma, { reason: ' \n' }))).toEqual(['reason']);
    expect(faultsOf(await buyer.propose(gamma, { reason: 'a\0b' }))).toEqual(['reason']);
    expect(faultsOf(await buyer.propose(rejected))).toEqual(['reason', 'waiver']);
    expect(faultsOf(await buyer.propose(rejected, REASON))).toEqual(['waiver']);
    expect(faultsOf(await buyer.propose(first, { tag: 'P-9' }))).toEqual(['tag']);
    expect(await statuses()).toEqual([]);
    await proposed(first);
    const id = await proposed(rejected, { ...REASON, waiver: 'We fit our own motor' });
    expect((await checker.approve(id)).body).toMatchObject({
      status: 'approved',
      vendor: 'Alpha',
      price: 14_200,
      waiver: 'We fit our own motor',
    });
  });

  it('is approved only by another key of its own team', async () => {
    const id = await proposed(first);
    const browser = new Http(site().server.url);
    const inSession = async ({ key }: Caller) => {
      const cookie = (await browser.post('/v1/session', { key })).headers.get('set-cookie').split(';')[0];
      return browser.post(`${buyer.path}/awards/${id}/approval`, undefined, { cookie });
    };
    const others = [keys[0], site().admin, await site().caller('viewer', 'north')];
    for (const caller of others) expect((await buyer.as(caller).approve(id)).status).toBe(403);
    expect((await inSession(keys[0])).status).toBe(403);
    expect(await statuses()).toEqual(['proposed']);
    expect((await inSession(keys[1])).body).toMatchObject({
      status: 'approved',
      approvedBy: 'requester of north',
    });
    expect((await keys[0].get('/v1/enquiries?limit=1')).body.items[0].counts).toEqual({
      bids: 4,
      proposed: 0,
      awarded: 1,
    });
  });

  it('is made once by approvals at the same time, of one proposal or of several', async () => {
    const ids = [await proposed(first), await proposed(gamma, REASON), await proposed(beta, REASON)];
    const answers = await Promise.all(
      ids.flatMap((id) => keys.slice(1).map((key) => buyer.as(key).approve(id))),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
    expect((await statuses()).sort()).toEqual(['approved', 'withdrawn', 'withdrawn']);
    const { items } = (await site().admin.get('/v1/audit')).body;
    expect(
      items.filter(({ action, detail }) => action === 'award.approve' && detail.includes(buyer.id)),
    ).toHaveLength(1);
  });

  it.each([
    ['its bid is revised', () => buyer.type({ revises: first, price: 15_000 }), /revised/],
    ['its bid is withdrawn', () => withdrawBid(first), /bid was withdrawn/],
    [
      'a rival comes to rank first',
      () => buyer.type({ revises: gamma, testGrade: '1U', price: 1000 }),
      /rank first/,
    ],
  ])('must be proposed again after %s', async (_, change, why) => {
    const id = await proposed(first, { reason: 'The lowest cost' });
    await change();
    const { status, body } = await checker.approve(id);
    expect([status, body.detail]).toEqual([409, expect.stringMatching(why)]);
    expect(body.detail).toContain('propose again');
    expect(await statuses()).toEqual(['withdrawn']);
  });

  it('must be proposed again when a new rate rejects its bid', async () => {
    // Beta's pump costs 21,000 USD.
    buyer = await Buyer.open(keys[0], `${bidFile('plant.yaml')}rules: {maxPrice: 50000}\n`);
    const id = await proposed(await buyer.add('beta.csv'));
    await buyer.change({ exchangeRates: { USD: 3 } });
    expect((await buyer.as(keys[1]).approve(id)).body.detail).toMatch(/now rejected.*propose again/);
  });

  it('stands through changes that leave its reason as good as it was', async () => {
    const id = await proposed(gamma, REASON);
    await withdrawBid(beta);
    await buyer.change({ project: { checkedBy: 'Ada' } });
    expect((await checker.approve(id)).status).toBe(200);
    expect((await keys[0].get(`${buyer.path}/awards/${id}`)).body.basis.project).toEqual({
      checkedBy: 'Ada',
    });
  });

  itWithPoppler('is frozen with all that it rested on', async () => {
    const id = await proposed(first);
    await checker.approve(id);
    const path = `${buyer.path}/awards/${id}`;
    const frozen = async () => [
      (await keys[0].get(path)).body,
      textOfPdf((await keys[0].get(`${path}/report`)).bytes),
    ];
    const [award, text] = await frozen();
    const { evaluation, quotes, spec } = award.basis;
    expect(evaluation).toMatchObject({
      engineVersion: ENGINE_VERSION,
      services: [{ economics: { exchangeRates: { USD: 0.92 } } }],
    });
    expect(evaluation.services[0].bids.map(({ curves }) => Boolean(curves))).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(spec.services).toMatchObject([{ tag: 'P-201', flow: '220 m3/h' }]);
    expect(quotes.map(({ file }) => file.sha256)).toEqual(
      FOUR_BIDS.map((name) => createHash('sha256').update(bidFile(name)).digest('hex')),
    );
    expect(text).toContain('14,900');

    const changes = [
      await buyer.type({ revises: first, price: 99_000 }),
      await withdrawBid(gamma),
      await buyer.change({ name: 'Renamed', exchangeRates: { USD: 0.1 }, project: { revision: 'Z' } }),
      await site().admin.wait(
        '/v1/catalog/imports',
        form({
          'beta.csv': bidFile('beta.csv').replace(/^(Quotation|Tag|Rated|Seal|Valid|Motor).*\n/gm, ''),
        }),
      ),
      await keys[0].send('DELETE', `/v1/evaluations/${(await buyer.read()).evaluationId}`),
    ];
    expect(changes.map(({ status }) => status)).toEqual([200, 204, 200, 200, 204]);
    expect(await frozen()).toEqual([award, text]);
  });

  it('is superseded, but never withdrawn or deleted, and all of it is in the audit trail', async () => {
    const takenBack = await proposed(beta, REASON);
    expect((await keys[0].post(`${buyer.path}/awards/${takenBack}/withdrawal`)).body.status).toBe(
      'withdrawn',
    );
    const earlier = await proposed(gamma, REASON);
    await checker.approve(earlier);
    const refused = [
      await keys[0].post(`${buyer.path}/awards/${earlier}/withdrawal`),
      await withdrawBid(gamma),
      await keys[0].send('DELETE', buyer.path),
      await checker.approve(takenBack),
    ];
    expect(refused.map(({ status }) => status)).toEqual([409, 409, 409, 409]);

    expect(faultsOf(await buyer.propose(first))).toEqual(['reason']);
    const later = await proposed(first, { reason: 'Gamma cannot deliver' });
    expect(await statuses()).toEqual(['proposed', 'approved', 'withdrawn']);
    await checker.approve(later);
    expect((await buyer.read()).awards).toMatchObject([
      { id: later, status: 'approved', supersedes: earlier },
      { id: earlier, status: 'superseded', supersededBy: later },
      { id: takenBack },
    ]);
    expect((await withdrawBid(gamma)).status).toBe(204);
    const { items } = (await site().admin.get('/v1/audit')).body;
    const trail = items.filter(({ detail }) => detail.includes(buyer.id)).reverse();
    expect(trail.map(({ action }) => action)).toEqual([
      ...[
        'enquiry.create',
        'bid.create',
        'bid.create',
        'bid.create',
        'bid.create',
        'award.propose',
        'award.withdraw',
      ],
      ...[
        'award.propose',
        'award.approve',
        'award.propose',
        'award.supersede',
        'award.approve',
        'bid.withdraw',
      ],
    ]);
  });
});
