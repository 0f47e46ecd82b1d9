import type { Principal } from '@pumpselect/access';
import { Database } from '@pumpselect/database';
import { DeletionService, EvaluationsService } from '@pumpselect/evaluations';
import { ImportsService } from '@pumpselect/imports';
import { NotFoundError } from '@pumpselect/requests';
import { WorkerModule } from '@pumpselect/worker';
import { bidFile } from '../../../../test/support/enquiries';
import { ended, member, parsed, received, withModules } from '../../../../test/support/modules';
import { AwardsService, BidUploadsService, EnquiriesService } from '.';

const app = withModules(WorkerModule);
const north = member('north');
const key = (keyId: string): Principal => ({ keyId, name: keyId, role: 'requester', team: 'north' });
const query = (sql: string, ...parameters: unknown[]) =>
  app.get(Database).query<Record<string, unknown>>(sql, parameters);
const uploads = () => app.get(BidUploadsService);
const storedFiles = async () =>
  (await query(`SELECT files -> 0 ->> 'name' AS name FROM upload`)).map(({ name }) => name);

async function newEnquiry() {
  const evaluations = app.get(EvaluationsService);
  const evaluationId = await evaluations.submit(
    { name: 'plant.yaml', bytes: Buffer.from(bidFile('plant.yaml')) },
    north,
  );
  await ended(() => evaluations.get(evaluationId, north.scope));
  return {
    evaluationId,
    enquiryId: await app.get(EnquiriesService).create({ evaluationId, name: 'Pumps' }, north),
  };
}

async function upload(
  enquiryId: string,
  name: string,
  { content = bidFile('gamma.csv'), dryRun = false } = {},
) {
  const uploadId = await uploads().submit(
    enquiryId,
    { files: [received(name, content)], fields: {} },
    dryRun,
    north,
  );
  const { bidIds } = await ended(() => uploads().get({ enquiryId, uploadId }, north.scope));
  return { enquiryId, uploadId, bidId: bidIds[0] };
}

async function propose({ enquiryId, bidId }) {
  const proposal = { tag: 'P-201', bidId, reason: 'It is near' };
  return {
    enquiryId,
    awardId: (await app.get(AwardsService).propose(enquiryId, proposal, north, key('one'))).id,
  };
}

it("keeps a bid's file and its award through retention, while previews and refused uploads expire", async () => {
  const { enquiryId, evaluationId } = await newEnquiry();
  const bid = await upload(enquiryId, 'kept.csv');
  const preview = await upload(enquiryId, 'preview.csv', { dryRun: true });
  await upload(enquiryId, 'refused.csv', { content: 'no pump' });
  const award = await propose(bid);
  await app.get(AwardsService).approve(award, north, key('other'));
  for (const table of ['upload', 'bid_upload', 'enquiry'])
    await query(`UPDATE ${table} SET created_at = now() - interval '400 days'`);
  await query(`UPDATE evaluation SET finished_at = now() - interval '400 days'`);
  await upload(enquiryId, 'recent.csv', { dryRun: true });

  await app.get(DeletionService).deleteExpired(30, north.signal);
  await uploads().deleteExpired();
  await app.get(ImportsService).deleteExpired();
  await expect(app.get(EvaluationsService).get(evaluationId, north.scope)).rejects.toThrow(NotFoundError);
  await expect(uploads().get(preview, north.scope)).rejects.toThrow(NotFoundError);
  expect((await storedFiles()).sort()).toEqual(['kept.csv', 'recent.csv']);
  expect(Buffer.from((await uploads().file(bid, 0, north.scope)).bytes).toString()).toBe(
    bidFile('gamma.csv'),
  );
  expect(await parsed(await app.get(EnquiriesService).jsonOf(enquiryId, north))).toMatchObject({
    services: [{ bids: [{ vendor: 'Gamma' }] }],
    awards: [{ status: 'approved' }],
  });
});

it("puts nothing in the catalog's tables, and deletes an enquiry's files with it", async () => {
  const { enquiryId } = await newEnquiry();
  await propose(await upload(enquiryId, 'deleted.csv'));
  for (const table of ['pump_revision', 'catalog_listing', 'catalog_import', 'curve_source'])
    expect(await query(`SELECT FROM ${table}`)).toEqual([]);
  expect(await storedFiles()).toContain('deleted.csv');
  await app.get(EnquiriesService).delete(enquiryId, north);
  expect(await storedFiles()).not.toContain('deleted.csv');
  expect(await query('SELECT FROM bid WHERE enquiry_id = $1', enquiryId)).toEqual([]);
});

it("has the database refuse a second approved award, a key's approval of its own, and the loss of an award's bid", async () => {
  const { enquiryId } = await newEnquiry();
  const bid = await upload(enquiryId, 'gamma.csv');
  const [{ awardId }] = [await propose(bid), await propose(bid)];
  await expect(
    query(`UPDATE award SET status = 'approved' WHERE enquiry_id = $1`, enquiryId),
  ).rejects.toThrow('award_approved');
  await expect(query(`UPDATE award SET approver_key_id = 'one' WHERE id = $1`, awardId)).rejects.toThrow(
    'award_two_keys',
  );
  await expect(query('DELETE FROM bid WHERE id = $1', bid.bidId)).rejects.toThrow('award_of_bid');
});
