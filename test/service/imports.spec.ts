import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { curves, models, plant, THREE_PUMPS } from '../support/samples';

inBothModes('catalog imports', { PUMPSELECT_DEMO: 'false' }, (site) => {
  const upload = (files, fields = {}, query = '') =>
    site().admin.wait(`/v1/catalog/imports${query}`, form(files, fields));
  const catalog = async () => (await site().admin.get('/v1/catalog')).body;
  const shortlist = async () =>
    models((await site().admin.wait('/v1/evaluations', plant())).body.result.services[0].shortlist);

  beforeAll(() => upload({ 'three.csv': THREE_PUMPS }));

  it('keeps the uploaded file, and changes nothing when it comes again', async () => {
    const before = await catalog();
    const { body } = await upload({ 'Kennlinien ä.csv': THREE_PUMPS });
    expect(body).toMatchObject({ status: 'completed', version: null, files: [{ name: 'Kennlinien ä.csv' }] });
    expect((await site().admin.get(`/v1/catalog/imports/${body.id}/files/0`)).body).toBe(THREE_PUMPS);
    expect(await catalog()).toEqual(before);
  });

  it('stores nothing of a refused import, unless asked to skip the faulty pumps', async () => {
    const before = await catalog();
    const file = curves(
      { vendor: 'Half', model: 'Sound', efficiency: 60, npshr: 9 },
      { vendor: 'Half', model: 'Magic', efficiency: 130, npshr: 9 },
    );
    const refused = await upload({ 'half.csv': file });
    expect(refused).toMatchObject({ status: 422, body: { report: { accepted: false } } });
    expect(refused.body.errors[0].path).toMatch(/half\.csv, row \d+/);
    expect(await catalog()).toEqual(before);
    await upload({ 'half.csv': file }, { skipFaulty: 'true' });
    expect(models((await site().admin.get('/v1/pumps?vendor=Half')).body.items)).toEqual(['Sound']);
  });

  it('previews a change, commits it, marks older results as outdated, and undoes it', async () => {
    const older = (await site().admin.wait('/v1/evaluations', plant())).body;
    const preview = (
      await upload({ 'new.csv': curves({ model: 'good', efficiency: 78, npshr: 5.9 }) }, {}, '?dryRun=true')
    ).body;
    expect(preview.affected.items).toContainEqual(
      expect.objectContaining({ evaluationId: older.id, tag: 'P-1' }),
    );
    expect(await shortlist()).toEqual(['Good', 'Plain']);

    const { version } = (await site().admin.wait(`/v1/catalog/imports/${preview.id}/commit`)).body;
    expect(await shortlist()).toEqual(['Plain']);
    const { result, outdated } = (await site().admin.get(`/v1/evaluations/${older.id}`)).body;
    expect(result).toEqual(older.result);
    expect(outdated).toMatchObject({
      catalogVersion: version,
      pumps: [{ model: 'Good', change: 'changed' }],
    });
    const again = (await site().admin.wait(`/v1/evaluations/${older.id}/rerun`)).body;
    const { offers } = (await site().admin.get(`/v1/evaluations/${again.id}/differences`)).body.services[0];
    expect(offers).toContainEqual(expect.objectContaining({ model: 'Good', change: 'removed' }));

    expect((await site().admin.post(`/v1/catalog/versions/${version}/undo`)).body.version).toBe(version + 1);
    expect(await shortlist()).toEqual(['Good', 'Plain']);
  });

  it('lists a pump with its best point', async () => {
    const [plain] = (await site().admin.get('/v1/pumps?q=testwerk+plain')).body.items;
    expect([plain.bepFlowM3h, plain.bepHeadM, plain.bepEfficiencyPct].map(Math.round)).toEqual([100, 30, 70]);
  });

  it('retires a vendor', async () => {
    await upload({ 'gone.csv': curves({ vendor: 'Gone Ltd', model: 'Best', efficiency: 84, npshr: 2 }) });
    expect(await shortlist()).toContain('Best');
    await site().admin.post('/v1/catalog/retirements', { vendor: 'gone  ltd' });
    expect(await shortlist()).not.toContain('Best');
  });

  it('ends two imports at once well, and shows each evaluation one version', async () => {
    const pair = (vendor) =>
      curves(...['A', 'B'].map((letter) => ({ vendor, model: vendor + letter, efficiency: 60, npshr: 2 })));
    const importing = Promise.all([upload({ 'x.csv': pair('X') }), upload({ 'y.csv': pair('Y') })]);
    const seen = [];
    let ended = false;
    void importing.finally(() => (ended = true));
    for (let last = false; !last;) {
      last = ended;
      seen.push((await site().admin.wait('/v1/evaluations', plant())).body.result);
    }
    const [x, y] = (await importing).map(({ body }) => body.version);
    expect(Math.abs(x - y)).toBe(1);
    for (const { catalogVersion, services } of seen) {
      const expected = [
        ...(catalogVersion >= x ? ['XA', 'XB'] : []),
        ...(catalogVersion >= y ? ['YA', 'YB'] : []),
      ];
      expect(
        models(services[0].shortlist)
          .filter((model) => /^[XY]/.test(model))
          .sort(),
      ).toEqual(expected);
    }
  });

  it('keeps names as text in every export, which imports as no change', async () => {
    const names = ['=1+1', '<b>', "O'Brien; Ünal"];
    await upload({
      'odd.csv': curves(...names.map((model) => ({ vendor: 'Odd', model, efficiency: 50, npshr: 9 }))),
    });
    expect(models((await site().admin.get('/v1/pumps?vendor=Odd')).body.items).sort()).toEqual(
      names.toSorted(),
    );
    const [csv, xlsx] = await Promise.all(
      ['csv', 'xlsx'].map(
        async (format) => (await site().admin.get(`/v1/catalog/export?format=${format}`)).bytes,
      ),
    );
    expect(
      parse(csv, { bom: true })
        .flat()
        .filter((cell) => cell.startsWith('=')),
    ).toEqual([]);
    expect((await readWorkbook(xlsx)).flatMap(({ data }) => data.flat())).toEqual(
      expect.arrayContaining(names),
    );
    for (const bytes of [csv, xlsx])
      expect((await upload({ export: bytes })).body).toMatchObject({ status: 'completed', version: null });
  });

  it('reads a file by a saved mapping', async () => {
    const mapping = {
      firstRow: 2,
      columns: [
        { column: 'A', role: 'flow', unit: 'l/s' },
        { column: 'B', role: 'head', unit: 'm' },
      ],
    };
    expect((await site().admin.send('PUT', '/v1/catalog/mappings/Terse', mapping)).body).toMatchObject({
      name: 'Terse',
    });
    await upload(
      { 'terse.csv': 'u,v\n0,20\n5,18\n10,14\n15,8' },
      { mappingName: 'Terse', vendor: 'Terse', model: 'T', speed: '1450' },
    );
    expect((await site().admin.get('/v1/pumps?vendor=Terse')).body.items).toMatchObject([
      { lastFlowM3h: 54, maxHeadM: 20 },
    ]);
  });

  it('refuses a PDF, an unknown option and a broken form, each with its reason', async () => {
    expect((await upload({ 'curve.pdf': '%PDF-1.7\n' })).body.detail).toMatch(/PDF/);
    expect((await upload({ 'a.csv': THREE_PUMPS }, { vendr: 'x' })).body.errors[0].path).toBe('vendr');
    const broken = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nabc';
    for (const type of ['multipart/form-data; boundary=b', 'multipart/form-data']) {
      expect((await site().admin.post('/v1/catalog/imports', broken, { 'content-type': type })).status).toBe(
        400,
      );
    }
  });
});
