import { createCanvas, loadImage } from '@napi-rs/canvas';
import { zipSync } from 'fflate';
import { writeFileSync } from 'node:fs';
import { eventually } from '../support/eventually';
import { ADMIN_KEY, form } from '../support/installation';
import {
  chartPdf,
  chartPicture,
  chartTracing,
  headOf,
  placeOf,
  SIZE,
  worstHeadError,
} from '../support/known-chart';
import { inBothModes } from '../support/modes';
import { THREE_PUMPS } from '../support/samples';

const IMPORTS = '/v1/catalog/imports';
const traced = (...tracings: object[]) => ({ tracings: JSON.stringify(tracings) });

/** Whether an image of a page is dark at a place of that page. */
async function isInkedAt(png: Buffer, { x, y }: { x: number; y: number }) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const scale = image.width / SIZE.width;
  return context.getImageData(Math.floor(x * scale), Math.floor(y * scale), 1, 1).data[0] < 100;
}

inBothModes("reviewing a vendor's sheets", { PUMPSELECT_DEMO: 'false' }, (site) => {
  const upload = async (files, fields = {}, query = '') =>
    (await site().admin.wait(IMPORTS + query, form(files, fields))).body;
  const preview = (files, fields = {}) => upload(files, fields, '?dryRun=true');
  const onCurve = placeOf(50, headOf(50));
  let pdf: Buffer;
  let id: string;
  const page = (rest: string) => `${IMPORTS}/${id}/pages/${rest}`;

  beforeAll(async () => {
    pdf = await chartPdf([null, 'KN 50-200', 'KN 65-200']);
    ({ id } = await preview({ 'range.pdf': pdf }));
  });
  afterEach(() => site().gate.open());

  it('draws the page that is asked for, at the width that is asked for', async () => {
    const [blank, chart] = await Promise.all(
      [1, 2].map((at) => site().admin.get(page(`${at}/image?width=1800`))),
    );
    expect(chart.headers.get('content-type')).toBe('image/png');
    expect(await loadImage(chart.bytes)).toMatchObject({ width: 1800, height: 1280 });
    expect([await isInkedAt(blank.bytes, onCurve), await isInkedAt(chart.bytes, onCurve)]).toEqual([
      false,
      true,
    ]);
  });

  it('draws a file within a zip, by the name that the report gives it', async () => {
    const found = await preview(
      { 'all.zip': zipSync({ 'a/chart ä.png': chartPicture(), 'b.pdf': pdf }) },
      { pages: '1' },
    );
    const files = found.report.pages.map(({ file }) => file);
    expect(files).toEqual(['all.zip/a/chart ä.png', 'all.zip/b.pdf']);
    const image = `${IMPORTS}/${found.id}/pages/1/image`;
    const drawn = await Promise.all(
      files.map((file) => site().admin.get(`${image}?${new URLSearchParams({ file })}`)),
    );
    expect(await Promise.all(drawn.map(({ bytes }) => isInkedAt(bytes, onCurve)))).toEqual([true, false]);
    expect((await site().admin.get(image)).body.errors).toEqual([
      { path: 'file', message: expect.stringContaining('several') },
    ]);
  });

  it.each([
    ['4/image', 'range.pdf', 'its last is 3'],
    ['0/image', 'range.pdf', 'no page 0'],
    ['1/image?width=99999', 'width', '100 to 4000'],
    ['1/image?file=other.pdf', 'file', 'no such PDF'],
  ])('refuses to draw %s', async (rest, path, words) => {
    expect(await site().admin.get(page(rest))).toMatchObject({
      status: 422,
      body: { errors: [{ path, message: expect.stringContaining(words) }] },
    });
  });

  it('traces the line under a click', async () => {
    const { points } = (await site().admin.post(page('2/line'), { x: onCurve.x, y: onCurve.y + 2 })).body;
    const flows = points.map(
      ({ x }) => (140 * (x - placeOf(0, 0).x)) / (placeOf(140, 0).x - placeOf(0, 0).x),
    );
    expect([flows[0] < 3, flows.at(-1) > 117]).toEqual([true, true]);
    const misses = points.map(({ y }, at) => Math.abs(y - placeOf(0, headOf(flows[at])).y));
    expect(Math.max(...misses)).toBeLessThan(3);
  });

  it('finds no line on blank paper, and refuses a place that is no number', async () => {
    expect((await site().admin.post(page('1/line'), onCurve)).body).toEqual({ points: [] });
    expect((await site().admin.post(page('2/line'), { x: 'left', y: 1 })).body.errors[0].path).toBe('x');
  });

  it('checks a tracing by physics, and names the field of one that is malformed', async () => {
    const tracing = chartTracing('Checked', 2, 1500);
    const check = async (body) => (await site().admin.post(page('2/check'), body)).body;
    const sound = await check(tracing);
    expect(sound).toMatchObject({ accepted: true, pumps: [{ model: 'Checked', inDoubt: false }] });
    expect(worstHeadError(sound.pumps[0])).toBeLessThan(0.05);
    const swapped = tracing.curves.map((curve) => ({ ...curve, impellerMm: 380 - curve.impellerMm }));
    expect((await check({ ...tracing, curves: swapped })).accepted).toBe(false);
    const flat = { ...tracing.axes[1], to: tracing.axes[1].from };
    expect((await check({ ...tracing, axes: [tracing.axes[0], flat] })).errors[0].path).toBe(
      'tracing.axes[1]',
    );
    expect((await check({ ...tracing, page: 3 })).errors[0].path).toBe('tracing.page');
    expect((await check('{"page":')).errors[0].message).toBe('is not valid JSON');
  });

  it("keeps an import's pages from all but admins", async () => {
    const requester = await site().caller('requester');
    const calls = [
      requester.get(page('2/image')),
      ...[page('2/line'), page('2/check'), `${IMPORTS}/${id}/previews`, `${IMPORTS}/${id}/cancel`].map(
        (path) => requester.post(path, {}),
      ),
    ];
    expect((await Promise.all(calls)).map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
  });

  it('previews the same files again, with the new options alone', async () => {
    const again = (from: string, body: FormData) => site().admin.wait(`${IMPORTS}/${from}/previews`, body);
    const { body: second } = await again(id, form({}, { pages: '3', ...traced(chartTracing('Again', 3)) }));
    expect(second).toMatchObject({
      dryRun: true,
      files: [{ name: 'range.pdf' }],
      report: { pumps: [{ model: 'Again' }] },
    });
    const { body: third } = await again(second.id, form({}));
    expect([third.options, third.report.pages.length]).toEqual([{}, 3]);
    expect((await again(id, form({ 'new.png': chartPicture() }))).status).toBe(422);
  });

  it('takes the tracings of fifty pages in one field', async () => {
    const pages = Array.from({ length: 50 }, (_, at) => at + 1);
    const files = JSON.stringify({
      'long.pdf': { tracings: pages.map((at) => chartTracing(`L${at}`, at, 500)) },
    });
    expect(files.length).toBeGreaterThan(2_000_000);
    const { report } = await preview({ 'long.pdf': await chartPdf(pages.map(() => null)) }, { files });
    expect(report).toMatchObject({ accepted: true, counts: { pumps: 50 } });
  });

  it('tells how far a PDF is, draws pages and imports tables meanwhile, and cancels it', async () => {
    const { admin, gate } = site();
    gate.close();
    const sent = form({ 'held.pdf': pdf }, { pages: '1-2', ...traced(chartTracing('HOLD', 2)) });
    const path = `${IMPORTS}/${(await admin.post(IMPORTS, sent, { prefer: 'respond-async' })).body.id}`;
    await gate.holding();
    expect((await admin.get(path)).body).toMatchObject({
      status: 'running',
      progress: { file: 'held.pdf', done: 1, total: 2 },
    });
    expect((await admin.get(page('2/image'))).status).toBe(200);
    expect(await upload({ 'three.csv': THREE_PUMPS })).toMatchObject({ status: 'completed' });

    expect((await admin.post(`${path}/cancel`)).body).toMatchObject({ status: 'cancelled', version: null });
    // The gate is still closed, so only stopping the held thread lets the team's next sheet through.
    expect(await preview({ 'next.pdf': pdf }, { pages: '1' })).toMatchObject({ status: 'completed' });
    expect((await admin.get('/v1/pumps?q=HOLD')).body.items).toEqual([]);
  });

  it('shows the pages that are done on the command line', async () => {
    const [file, tracings] = [site().path('slow.pdf'), site().path('tracings.json')];
    writeFileSync(file, pdf);
    writeFileSync(tracings, JSON.stringify([chartTracing('HOLD', 2)]));
    site().gate.close();
    const command = site().spawn(
      ['catalog', 'import', file, '--dry-run', '--pages', '1-2', '--tracings', tracings],
      {
        PUMPSELECT_URL: site().server.url,
        PUMPSELECT_KEY: ADMIN_KEY,
      },
    );
    expect(await eventually(() => command.stderr.includes('1/2 pages of slow.pdf'))).toBe(true);
    site().gate.open();
    expect(await command.ended).toBe(0);
    expect(command.stdout).toContain('Drawn HOLD');
  });

  it("links a pump to its page through a price update, until the page's curves are replaced", async () => {
    const first = await upload({ 'range.pdf': pdf }, { pages: '3', ...traced(chartTracing('Linked', 3)) });
    const pump = `/v1/pumps/${first.report.pumps[0].pumpId}`;
    const viewer = await site().caller('viewer');
    const { revisionId } = (await viewer.get(pump)).body;
    const sources = async (query = '') => (await viewer.get(`${pump}/sources${query}`)).body.items;
    const linked = [{ importId: first.id, file: 'range.pdf', page: 3, quantities: ['head_m'] }];
    expect(await sources()).toMatchObject(linked);

    await upload({ 'prices.csv': 'vendor,model,speed,price,currency\nDrawn,Linked,2900,4200,EUR' });
    expect((await viewer.get(pump)).body.price).toBe(4200);
    expect(await sources()).toMatchObject(linked);
    expect(await isInkedAt((await viewer.get(`${pump}/sources/0/image`)).bytes, onCurve)).toBe(true);
    expect((await viewer.get(`${pump}/sources/1/image`)).status).toBe(404);

    const rows = [200, 180].flatMap((mm) =>
      [0, 30, 60, 90].map((flow) => `${mm},${flow},${headOf(flow, mm) - 1}`),
    );
    const table = ['Impeller (mm),Flow (m3/h),Head (m)', ...rows].join('\n');
    await upload({ 'tested.csv': table }, { vendor: 'Drawn', model: 'Linked', speed: '2900' });
    expect(await sources()).toEqual([]);
    expect(await sources(`?revision=${revisionId}`)).toMatchObject(linked);
  });

  it('says that an import is undone, until that is undone in turn', async () => {
    const done = await upload({ 'range.pdf': pdf }, { pages: '2', ...traced(chartTracing('Undone', 2)) });
    const undo = async (version) =>
      (await site().admin.post(`/v1/catalog/versions/${version}/undo`)).body.version;
    const undoneIn = async () => (await site().admin.get(`${IMPORTS}/${done.id}`)).body.undoneIn;
    expect(await undoneIn()).toBeUndefined();
    const undoing = await undo(done.version);
    expect(await undoneIn()).toBe(done.version + 1);
    expect((await site().admin.get(IMPORTS)).body.items[0].undoneIn).toBe(done.version + 1);
    await undo(undoing);
    expect(await undoneIn()).toBeUndefined();
  });
});
