import { DEFAULT_LIMITS } from '@pumpselect/input';
import { readTables } from '@pumpselect/tables';
import { ADMIN_KEY, form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { plant, THREE_PUMPS } from '../support/samples';

const project = { number: '4711', revision: 'B', preparedBy: 'Ann', checkedBy: 'Bo' };

inBothModes('workbooks that are sent on', { PUMPSELECT_DEMO: 'false' }, (site) => {
  async function sheetsAt(path: string) {
    const response = await fetch(site().server.url + path, {
      headers: { authorization: `Bearer ${ADMIN_KEY}` },
    });
    const bytes = new Uint8Array(await response.arrayBuffer());
    const tables = await readTables({ name: 'book.xlsx', bytes }, DEFAULT_LIMITS);
    return Object.fromEntries(tables.map(({ sheet, rows }) => [sheet, [...rows].map(({ cells }) => cells)]));
  }

  beforeAll(() => site().admin.wait('/v1/catalog/imports', form({ 'three.csv': THREE_PUMPS })));

  it('compares the pumps that were chosen, a near miss among them', async () => {
    const { id, result } = (await site().admin.wait('/v1/evaluations', { ...plant(), project })).body;
    const [{ tag, shortlist, rejected }] = result.services;
    const report = `/v1/evaluations/${id}/report`;
    const chosen = `pumps=${shortlist[1].pumpId},${rejected[0].pumpId}`;
    const { [tag]: rows } = await sheetsAt(`${report}?format=xlsx&${chosen}`);
    expect(rows[0].slice(2)).toEqual(['Testwerk Plain', 'Testwerk Thirsty (near miss)']);
    expect(rows.find(([label]) => label === 'Checked by').at(-1)).toBe('Bo');
    for (const query of [`format=pdf&${chosen}`, `format=xlsx&pumps=${id}`, 'format=xlsx&pumps=Good']) {
      const { status, body } = await site().admin.get(`${report}?${query}`);
      expect([status, body.errors[0].path]).toEqual([422, 'pumps']);
    }
  });

  it('writes the sentences in the units that are asked for, as it does the figures', async () => {
    const { admin } = site();
    const { id, result } = (await admin.wait('/v1/evaluations', plant())).body;
    const [{ tag, rejected }] = result.services;
    const batch = (await admin.wait('/v1/batches', { plants: [plant()] })).body;
    const paths = [
      `/v1/evaluations/${id}/report?format=xlsx&tag=${tag}&pumps=${rejected[0].pumpId}`,
      `/v1/batches/${batch.id}/results?format=xlsx`,
    ];
    for (const path of paths) {
      expect(JSON.stringify(await sheetsAt(path))).toMatch(/NPSHa is [\d.]+ m\b/);
      const inUs = JSON.stringify(await sheetsAt(`${path}&units=us`));
      expect(inUs).toMatch(/NPSHa is [\d.]+ ft\b/);
      expect(inUs).not.toMatch(/\d m\b/);
    }
  });

  it('names the tags that a cancelled batch did not run', async () => {
    const { admin, gate } = site();
    gate.close();
    const [service] = plant().services;
    const services = ['HOLD-1', 'H-2'].map((tag) => ({ ...service, tag }));
    const { id } = (await admin.post('/v1/batches', { plants: [{ name: 'Held', services }] })).body;
    await admin.post(`/v1/batches/${id}/cancel`);
    gate.open();
    const { Summary: rows } = await sheetsAt(`/v1/batches/${id}/results?format=xlsx`);
    expect(rows.slice(1).map((row) => row.slice(1, 4))).toEqual([
      ['Held', 'HOLD-1', 'cancelled'],
      ['Held', 'H-2', 'cancelled'],
    ]);
  });

  it('finds and counts the rows that a plant ran without, and gives their faults in plain words', async () => {
    const { admin } = site();
    const list = [
      'Plant,Tag,Liquid,Temperature (°C),Flow (m3/h),Head (m),Static head (m),NPSHa (m)',
      'A,G-1,water,20,100,30,20,6',
      'A,W-1,watr,20,100,30,20,6',
      'A,W-2,water,20,100,3.048,30.48,6',
    ].join('\n');
    const { id } = (await admin.wait('/v1/batches?keepGoodRows=true', form({ 'list.csv': list }))).body;
    const { items } = (await admin.get(`/v1/evaluations?batch=${id}&q=w2`)).body;
    expect(items).toMatchObject([{ foundTags: { first: ['W-2'] } }]);
    const { result } = (await admin.wait(`/v1/batches/${id}/standardisations`)).body;
    expect(result.message).toContain('errors in the file: 2 services');
    const sheets = await sheetsAt(`/v1/batches/${id}/results?format=xlsx&units=us`);
    for (const name of ['Errors', 'File faults'])
      expect(sheets[name].join()).toMatch(/and vapour pressure.*100 ft/);
  });

  it("gives the projects of a batch's plants", async () => {
    const plants = [plant(), { ...plant(), project }].map((each) => JSON.stringify(each)).join('\n');
    const { id } = (await site().admin.wait('/v1/batches', form({ 'plants.ndjson': plants }))).body;
    const { Projects: rows } = await sheetsAt(`/v1/batches/${id}/results?format=xlsx`);
    expect(rows.slice(1)).toEqual([[2, 'Test works', '4711', 'B', 'Ann', 'Bo']]);
  });
});
