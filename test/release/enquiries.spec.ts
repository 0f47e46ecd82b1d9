import { SAMPLE_ADMIN_KEY } from '../../scripts/release/sample-data';
import { Http } from '../../scripts/rig/http';
import { Servers } from '../../scripts/rig/servers';
import { bidFile, Buyer } from '../support/enquiries';
import { describeOnServers, Installation } from '../support/installation';
import { releaseFile, RELEASES } from './releases';

const SETTINGS = { PUMPSELECT_DEMO: 'false' };

const sites: Installation[] = [];
const kept = (site: Installation) => (sites.push(site), site);
afterEach(() => Promise.all(sites.splice(0).map((site) => site.remove())));

it.each(RELEASES)('makes an enquiry from a plant that release %s stored', async (version) => {
  const site = kept(new Installation({ ...SETTINGS, PUMPSELECT_ADMIN_KEY: SAMPLE_ADMIN_KEY }));
  await site.run(['restore', releaseFile(version, 'data.backup')]);
  const admin: Installation['admin'] = new Http((await site.start()).url, SAMPLE_ADMIN_KEY);
  const [{ id: evaluationId }] = (await admin.get('/v1/evaluations')).body.items;
  const [{ tag, shortlist }] = (await admin.get(`/v1/evaluations/${evaluationId}`)).body.result.services;
  const [{ pumpId, vendor, model }] = shortlist;
  const { body } = await admin.post('/v1/enquiries', { evaluationId, name: 'Old plant', tags: [tag] });
  expect(body.suggestedBidders).toEqual([{ vendor, tags: [tag] }]);
  const buyer = new Buyer(admin, body.id);
  await buyer.type({ pumpId, price: '5000 EUR' });
  expect(await buyer.bids()).toMatchObject([{ model, rank: 1, catalog: { pumpId, gains: [] } }]);
});

async function expectBackedUp(from: Installation, to: Installation) {
  await from.start();
  const keys = [await from.caller('requester', 'north'), await from.caller('requester', 'north')];
  const buyer = await Buyer.open(keys[0]);
  const bidId = await buyer.add('alpha.csv');
  await buyer.add('alpha-larger-motor.csv', { revises: bidId });
  const approved = (await buyer.propose(bidId)).body.id;
  await buyer.as(keys[1]).approve(approved);
  const pending = (await buyer.propose(await buyer.add('beta.csv'), { reason: 'Sooner' })).body.id;
  const paths = ['', `/awards/${approved}`, `/bids/${bidId}/revisions`];
  const answersOf = ({ caller, path }: Buyer) =>
    Promise.all(paths.map(async (rest) => (await caller.get(path + rest)).body));
  const [enquiry, award, revisions] = await answersOf(buyer);
  expect([enquiry.counts, award.status]).toEqual([{ bids: 2, proposed: 1, awarded: 1 }, 'approved']);
  await from.server.stop();
  expect(await from.run(['backup', from.path('backup')])).toMatchObject({ code: 0 });

  expect(await to.run(['restore', from.path('backup')])).toMatchObject({ code: 0 });
  const { url } = await to.start();
  const [proposer, checker] = keys.map(({ key }) => buyer.as(new Http(url, key)));
  expect(await answersOf(proposer)).toEqual([
    { ...enquiry, evaluatedOn: expect.any(String) },
    award,
    revisions,
  ]);
  const file = await proposer.caller.get(`${buyer.path}/uploads/${revisions.items[1].uploadId}/files/0`);
  expect(file.bytes.toString()).toBe(bidFile('alpha.csv'));
  await proposer.add('gamma.csv');
  expect([(await proposer.approve(pending)).status, (await checker.approve(pending)).status]).toEqual([
    403, 200,
  ]);
}

it('keeps enquiries, bids, files and awards in a backup', () =>
  expectBackedUp(kept(new Installation(SETTINGS)), kept(new Installation(SETTINGS))));

describeOnServers('a backup of Postgres', () => {
  let servers: Servers;
  beforeAll(async () => (servers = await Servers.start()));
  afterAll(() => servers.stop());

  it('keeps enquiries, bids, files and awards', async () =>
    expectBackedUp(
      kept(await Installation.on(servers, SETTINGS)),
      kept(await Installation.on(servers, SETTINGS)),
    ));
});
