import { ADMIN_KEY, form } from '../support/installation';
import {
  chartPdf,
  chartPicture,
  chartTracing,
  headOf,
  LAST_FLOWS,
  placeOf,
  pointsOf,
  SIZE,
  worstHeadError,
} from '../support/known-chart';
import { inChromium, type Visit } from './visit';

type Point = { x: number; y: number };

const sheetOf = ({ page }: Visit) => page.getByRole('application');
const itemOf = ({ page }: Visit, name: RegExp) => page.getByRole('group', { name });
const checksOf = ({ page }: Visit) => page.locator('[aria-label=Checks][aria-busy=false]');

/** Where a place of the vendor's page is on the screen. */
function onScreen(visit: Visit, place: Point): Promise<Point> {
  return sheetOf(visit).evaluate((svg: SVGSVGElement, { x, y }) => {
    const point = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
    return { x: point.x, y: point.y };
  }, place);
}

async function click(visit: Visit, ...places: Point[]) {
  for (const place of places) {
    const { x, y } = await onScreen(visit, place);
    await visit.page.mouse.click(x, y);
  }
}

async function drag(visit: Visit, from: Point, to: Point) {
  const [start, end] = [await onScreen(visit, from), await onScreen(visit, to)];
  const { mouse } = visit.page;
  await mouse.move(start.x, start.y);
  await mouse.down();
  await mouse.move(end.x, end.y, { steps: 4 });
  await mouse.up();
}

/** After the button that asks for the two clicks. */
async function setAxis(visit: Visit, marks: Point[], values: number[], unit: string) {
  const { page } = visit;
  await click(visit, ...marks);
  await page.getByLabel('First value').fill(String(values[0]));
  await page.getByLabel('Second value').fill(String(values[1]));
  await page.getByLabel('Unit of the values').selectOption(unit);
  await visit.button('Set the axis').click();
}

inChromium("an admin with a vendor's sheets", { PUMPSELECT_DEMO: 'false' }, (stage) => {
  const stored = async (model: string) => {
    const { admin } = stage.site;
    const [pump] = (await admin.get(`/v1/pumps?q=${model}`)).body.items;
    return (await admin.get(`/v1/pumps/${pump.id}`)).body;
  };
  /** The review of a preview that starts from these tracings. */
  const review = async (files: Record<string, Uint8Array>, tracings: object[], page = 1) => {
    const sent = form(files, { tracings: JSON.stringify(tracings) });
    const { body } = await stage.site.admin.wait('/v1/catalog/imports?dryRun=true', sent);
    const admin = await stage.visit(`/catalog/imports/${body.id}/review?page=${page}`, ADMIN_KEY);
    await checksOf(admin).waitFor();
    return admin;
  };
  const commit = async (admin: Visit, label = 'Import 1 pump') => {
    await admin.button(label).click();
    await admin.sees('Imported as version');
  };

  it('takes a picture to a committed pump, and mends an axis on the way', async () => {
    const admin = await stage.visit('/catalog/imports', ADMIN_KEY);
    const { page } = admin;
    // Its heads are printed ten times too high.
    const buffer = chartPicture((head) => 10 * head);
    await page.locator('input[type=file]').setInputFiles({ name: 'scan.png', mimeType: 'image/png', buffer });
    for (const [name, answer] of Object.entries({ vendor: 'Drawn', model: 'Scanned', speed: '2900' }))
      await admin.field(name).fill(answer);
    await admin.button('Read it again').click();
    await admin.card('Say what the file does not').waitFor({ state: 'detached' });
    await admin.link('Review 1 page').click();
    await admin.sees(/Fails|In doubt/, checksOf(admin));

    await itemOf(admin, /^Head, 0 to 600 m/)
      .getByRole('button', { name: 'Set by two clicks' })
      .click();
    await setAxis(admin, [placeOf(0, 0), placeOf(0, 60)], [0, 60], 'm');
    await admin.sees('Passes', checksOf(admin));
    await admin.inspect('review-axis');

    await click(admin, placeOf(50, headOf(50, 180)));
    await admin.button('Remove the curve').click();
    await admin.button('Trace').click();
    await click(admin, placeOf(50, headOf(50, 180)));
    await page.locator('[aria-label=Impeller]:focus').fill('180');
    await admin.sees('2 impellers', checksOf(admin));
    await admin.button('It matches the page').click();
    await commit(admin);

    const pump = await stored('Scanned');
    expect(pump).toMatchObject({ inDoubt: false, impellersMm: [180, 200] });
    expect(Math.abs(pump.lastFlowM3h - LAST_FLOWS[200])).toBeLessThan(0.02 * 140);
    expect(worstHeadError(pump)).toBeLessThan(0.01 * 60);
  });

  it('draws a chart by hand, keeps the work over a reload, and finds the page from the pump', async () => {
    const admin = await review({ 'blank.png': chartPicture() }, [{ page: 1 }]);
    const { page } = admin;
    await admin.inspect('review-empty');
    await admin.button('Flow').click();
    await setAxis(admin, [placeOf(0, 0), placeOf(140, 0)], [0, 140], 'm3/h');
    await admin.button('Head').click();
    await setAxis(admin, [placeOf(0, 10), placeOf(0, 60)], [10, 60], 'm');
    await page.keyboard.press('d');
    for (const impellerMm of [200, 180]) {
      await click(admin, ...pointsOf(impellerMm, 7));
      await page.keyboard.press('Enter');
    }
    await page.keyboard.press('Escape');
    const label = async (...diameters: string[]) => {
      await itemOf(admin, /^1\. Head/)
        .getByLabel('Impeller')
        .selectText();
      for (const diameter of diameters) {
        await page.keyboard.press('Control+A');
        await page.keyboard.type(`${diameter}\n`);
      }
    };
    await label('180', '200');
    await admin.sees('The vendor is not plainly stated', checksOf(admin));
    for (const [label, text] of [
      ['Vendor', 'Drawn'],
      ['Model', 'ByHand'],
      ['Speed, rpm', '2900'],
    ])
      await page.getByLabel(label, { exact: true }).fill(text);
    await admin.sees('Fails', checksOf(admin));
    await label('200', '180');
    await admin.sees('Passes', checksOf(admin));

    await page.reload();
    await admin.sees('Drawn ByHand, 2,900 rpm: 2 impellers, Head', checksOf(admin));
    await click(admin, placeOf(50, headOf(50)));
    await admin.inspect('review');
    await admin.link('← Import').click();
    await admin.sees('You have changed 1 page');
    await admin.link('Review 1 page').click();
    await admin.button('It matches the page').click();
    await admin.sees('Ready to import');
    await admin.inspect('import-pages');
    await commit(admin);
    const pump = await stored('ByHand');
    expect(pump).toMatchObject({
      inDoubt: false,
      impellersMm: [180, 200],
      lastFlowM3h: expect.closeTo(120, 0),
    });
    expect(worstHeadError(pump)).toBeLessThan(0.3);

    await page.goto(`/catalog/pumps/${pump.id}`);
    await admin.link('blank.png, page 1').waitFor();
    await admin.inspect('pump-source');
    await admin.link('Review the tracing').click();
    await admin.sees('Drawn ByHand', checksOf(admin));
  });

  it('picks a line, and drags, adds and removes points, by pointer and by keyboard, with undo and redo', async () => {
    const tracing = chartTracing('Mended', 1, 7);
    const [upper, lower] = tracing.curves;
    const right = [...upper.points];
    const off = (at: number, by: number) => (upper.points[at] = { x: right[at].x, y: right[at].y + by });
    const [low, stray] = [off(2, 40), off(4, -50)];
    tracing.curves = [{ points: lower.points.slice(4) }, upper, { points: lower.points.slice(0, 4) }];
    const admin = await review({ 'chart.png': chartPicture() }, [{ ...tracing, seen: false }]);
    const { page } = admin;
    const pointCount = () => sheetOf(admin).locator('.handle').count();

    await click(admin, lower.points[3]);
    await itemOf(admin, /^3\. Head/).waitFor();
    await page.keyboard.type('180');
    await page.keyboard.down('Shift');
    await click(admin, lower.points[5]);
    await page.keyboard.up('Shift');
    expect(await pointCount()).toBe(7);
    await admin.button('Zoom in').click();
    await drag(admin, placeOf(60, 25), placeOf(65, 20));
    await click(admin, low);
    await drag(admin, low, right[2]);
    await click(admin, right[3]);
    await page.keyboard.press('.');
    await page.keyboard.press('Delete');
    expect(await pointCount()).toBe(6);
    await page.keyboard.press('Control+Z');
    expect(await sheetOf(admin).locator(`.handle[cy="${stray.y}"]`).count()).toBe(1);
    await admin.button('Redo').click();
    await admin.button('Add points').click();
    await click(admin, placeOf(70, headOf(70)));
    expect(await pointCount()).toBe(7);
    await page.keyboard.press('Control+Enter');
    await commit(admin);

    const pump = await stored('Mended');
    expect(pump.curves.map(({ flowsM3h }) => flowsM3h.map(Math.round))).toContainEqual([
      0, 20, 40, 60, 70, 100, 120,
    ]);
    expect(pump.impellersMm).toEqual([180, 200]);
    expect(worstHeadError(pump)).toBeLessThan(0.3);
  });

  it('corrects the pages of one layout at once, and goes from page to page', async () => {
    const models = ['Alike-1', 'Alike-2', 'Alike-3'];
    const tracings = models.map((model, at) => {
      const { pump, axes, curves } = chartTracing(model);
      return {
        page: at + 1,
        pump: { ...pump, vendor: undefined },
        axes: axes.with(1, { ...axes[1], unit: 'ft' }),
        curves,
      };
    });
    const admin = await review({ 'range.pdf': await chartPdf(models) }, tracings);
    const { page } = admin;
    const states = () => page.getByLabel('Page', { exact: true }).locator('option').allInnerTexts();
    await page.getByLabel('Vendor').fill('Drawn');
    await admin.button('Head, 0 to 60 ft').click();
    await page.getByLabel('Unit', { exact: true }).selectOption('m');
    await admin.button('Apply to 2 pages of this layout…').click();
    await admin.sees('The axis of Head is in m');
    await admin.inspect('review-same-layout');
    await admin.button('Change 2 pages').click();
    await admin.button('It matches the page').click();
    await admin.sees('Drawn Alike-2', checksOf(admin));
    expect(await states()).toEqual(['Page 1: reviewed', 'Page 2: changed', 'Page 3: changed']);
    await admin.button('Leave it out').click();
    await admin.sees('Drawn Alike-3', checksOf(admin));
    await admin.button('It matches the page').click();
    await admin.sees('Reviewed: 2. Left out: 1.');
    await commit(admin, 'Import 2 pumps');
    expect(worstHeadError(await stored('Alike-3'))).toBeLessThan(0.05);
    expect((await stage.site.admin.get('/v1/pumps?q=Alike-2')).body.items).toEqual([]);
  });

  it('draws a curve with the keyboard alone', async () => {
    const admin = await review({ 'keys.png': chartPicture() }, [{ ...chartTracing('Keys'), curves: [] }]);
    const press = async (...keys: string[]) => {
      for (const key of keys) await admin.page.keyboard.press(key);
    };
    await admin.tabTo(sheetOf(admin));
    await press('d', 'Space');
    for (let point = 0; point < 3; point++)
      await press('Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowDown', 'Space');
    await press('Enter', 'Escape');
    await admin.sees('Drawn Keys, 2,900 rpm: Head', checksOf(admin));
    const points = await sheetOf(admin).locator('.curve').getAttribute('points');
    expect(points.split(' ')).toHaveLength(4);
    expect(points).toMatch(new RegExp(`^${SIZE.width / 2},${SIZE.height / 2} `));
  });

  it('asks whether a new file is a corrected one, and shows an undone import as undone', async () => {
    const table = (head: number) =>
      ['Flow (m3/h);Head (m)', `0;${head}`, '20;47', '40;42', '60;33'].join('\n');
    const sent = form({ 'a.csv': table(500) }, { vendor: 'Kept', model: 'K1', speed: '2900' });
    const { body } = await stage.site.admin.wait('/v1/catalog/imports?dryRun=true', sent);
    const admin = await stage.visit(`/catalog/imports/${body.id}`, ADMIN_KEY);
    await admin.drop('a.csv', table(49));
    await admin.sees('(Kept, K1, 2900 rpm)');
    await admin.inspect('import-keep-answers');
    await admin.button('Another file: start afresh').click();
    await admin.sees('It cannot be read yet');
    await admin.page.goBack();
    await admin.page.getByText('It cannot be read yet').waitFor({ state: 'detached' });
    await admin.drop('a-corrected.csv', table(50));
    await admin.button('A corrected file: keep the answers').click();
    await admin.sees('a-corrected.csv');
    await commit(admin);
    expect(await stored('K1')).toMatchObject({ vendor: 'Kept', maxHeadM: 50 });

    const { version } = (await stage.site.admin.get('/v1/catalog')).body;
    await stage.site.admin.post(`/v1/catalog/versions/${version}/undo`);
    await admin.page.reload();
    await admin.sees(`Undone in version ${version + 1}`);
    await admin.button('Preview it again').click();
    await admin.sees('Ready to import');
  });

  it('sees how far a PDF has been read, and cancels it', async () => {
    const { admin: api, gate } = stage.site;
    gate.close();
    const tracings = JSON.stringify([chartTracing('HOLD', 2)]);
    const sent = form({ 'long.pdf': await chartPdf([null, null]) }, { tracings });
    const { body } = await api.post('/v1/catalog/imports?dryRun=true', sent, { prefer: 'respond-async' });
    const admin = await stage.visit(`/catalog/imports/${body.id}`, ADMIN_KEY);
    await admin.sees('long.pdf: 1 of 2 pages read');
    expect(await admin.page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('50');
    await admin.inspect('import-reading');
    await admin.button('Cancel').click();
    await admin.sees('Cancelled');
    gate.open();
    await admin.button('Start again').click();
    await admin.sees('Ready to import');
  });
});
