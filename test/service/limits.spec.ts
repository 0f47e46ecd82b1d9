import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { zipSync } from 'fflate';
import { Http } from '../../scripts/rig/http';
import { ADMIN_KEY, form, Installation } from '../support/installation';
import { plant, service, THREE_PUMPS } from '../support/samples';

const LIMITS = {
  PUMPSELECT_MAX_SERVICES_PER_PLANT: '3',
  PUMPSELECT_MAX_PIPES_PER_SIDE: '2',
  PUMPSELECT_MAX_PLANTS_PER_BATCH: '4',
  PUMPSELECT_MAX_SERVICES_PER_BATCH: '6',
  PUMPSELECT_MAX_UPLOAD_BYTES: '1000000',
  PUMPSELECT_MAX_UNPACKED_BYTES: '2000000',
  PUMPSELECT_MAX_POINTS_PER_CURVE: '7',
  PUMPSELECT_MAX_SECONDS_PER_SERVICE: '3',
  PUMPSELECT_MAX_SECONDS_PER_FILE: '20',
  PUMPSELECT_MAX_SECONDS_PER_UPLOAD: '5',
  PUMPSELECT_MAX_REQUESTS_PER_MINUTE: '100',
};

const withServices = (count) => ({ services: Array.from({ length: count }, (_, tag) => service({ tag })) });
const pipes = Array(3).fill({ length: 1, diameter: 100 });

describe('limits', () => {
  const site = new Installation(LIMITS);
  beforeAll(() => site.start());
  afterAll(() => site.remove());

  it.each([
    ['SERVICES_PER_PLANT', 'evaluations', withServices(4)],
    ['PIPES_PER_SIDE', 'evaluations', plant({ npsha: undefined, suction: { level: 1, pipes } })],
    ['NESTING', 'evaluations', `{"services":${'['.repeat(100_000)}`],
    ['NESTING', 'evaluations', `services: ${'['.repeat(100_000)}`],
    ['PLANTS_PER_BATCH', 'batches', { plants: Array(5).fill(plant()) }],
    ['SERVICES_PER_BATCH', 'batches', { plants: Array(3).fill(withServices(3)) }],
    ['UPLOAD_BYTES', 'batches', ' '.repeat(5_000_000)],
    ['UPLOAD_BYTES', 'catalog/imports', form({ 'a.csv': ' '.repeat(5_000_000) })],
    [
      'UNPACKED_BYTES',
      'catalog/imports',
      form({ 'a.zip': zipSync({ 'a.csv': new Uint8Array(3_000_000).fill(49) }) }),
    ],
    ['POINTS_PER_CURVE', 'catalog/imports', form({ 'a.csv': THREE_PUMPS })],
  ])('names %s in refusing %s', async (limit, route, body) => {
    const answer = await site.admin.wait(`/v1/${route}`, body);
    expect([413, 422]).toContain(answer.status);
    expect(answer.body.errors[0].message).toContain(`PUMPSELECT_MAX_${limit}`);
  });

  it('refuses an upload of unstated length as it passes the limit', async () => {
    const body = new Blob([' '.repeat(5_000_000)]).stream();
    const headers = { authorization: `Bearer ${ADMIN_KEY}` };
    expect(
      (await fetch(`${site.server.url}/v1/batches`, { method: 'POST', headers, body, duplex: 'half' }))
        .status,
    ).toBe(413);
  });

  it('fails a plant whose search does not end, and no other', async () => {
    site.gate.close();
    const endless = plant({ tag: 'HOLD' });
    const { id } = (await site.admin.wait('/v1/batches', { plants: [plant(), endless, plant()] })).body;
    expect((await site.admin.get(`/v1/evaluations?batch=${id}`)).body.items).toMatchObject([
      { status: 'completed' },
      { status: 'failed', error: { message: expect.stringContaining('PUMPSELECT_MAX_SECONDS_PER_SERVICE') } },
      { status: 'completed' },
    ]);
  });

  it('refuses a file whose reading does not end', async () => {
    site.gate.close();
    const { status, body } = await site.admin.post('/v1/plants/check', plant({}, 'HOLD'));
    expect([status, body.detail]).toEqual([422, expect.stringContaining('PUMPSELECT_MAX_SECONDS_PER_FILE')]);
  });

  it('says why it cuts off a body that stops arriving', async () => {
    const headers = { authorization: `Bearer ${ADMIN_KEY}`, 'content-length': 1000 };
    const sending = request(`${site.server.url}/v1/batches`, { method: 'POST', headers });
    sending.write('{"plants":[');
    const [answer] = await once(sending, 'response');
    expect(await json(answer)).toMatchObject({
      status: 408,
      detail: expect.stringContaining('PUMPSELECT_MAX_SECONDS_PER_UPLOAD'),
    });
  });

  it('holds each key to its own request rate', async () => {
    const hasty = await site.caller('viewer');
    const answers = await Promise.all(Array.from({ length: 101 }, () => hasty.get('/v1/me')));
    const [refused, ...more] = answers.filter(({ status }) => status !== 200);
    expect([refused.status, more.length]).toEqual([429, 0]);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await new Http(site.server.url, ADMIN_KEY).get('/v1/me')).status).toBe(200);
  });
});
