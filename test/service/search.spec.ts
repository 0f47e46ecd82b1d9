import { type Caller, form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { curves, models, plant, service } from '../support/samples';

const tagged = (name: string, tags: string[], fields = {}) => ({
  ...plant({}, name),
  services: tags.map((tag) => service({ tag, ...fields })),
});
const ODD_TAGS = ['50% "A", {b}\\', 'NULL', 'X_1'];

inBothModes('searching, and the tags of lists', { PUMPSELECT_DEMO: 'false' }, (site) => {
  let north: Caller;
  let batch: string;
  const items = async (path: string, query: Record<string, string>, caller = north) =>
    (await caller.get(`${path}?${new URLSearchParams(query)}`)).body.items;
  const found = async (query: Record<string, string>) =>
    (await items('/v1/evaluations', query)).map(({ name, foundTags }) => [name, ...foundTags.first]);

  beforeAll(async () => {
    const pump = { vendor: 'Müller', model: 'AX 65-160', efficiency: 78, npshr: 4 };
    await site().admin.wait('/v1/catalog/imports', form({ 'one.csv': curves(pump) }));
    north = await site().caller('requester', 'north');
    const plants = [
      tagged('Werk Süd', ['P-101', 'P-102', 'P 1010'], { rankBy: 'efficiency\0' }),
      tagged('Odd', ODD_TAGS),
    ];
    for (const each of plants) await north.wait('/v1/evaluations', each);
    const refused = tagged('Refused', ['p-101b', 'R-7'], { flow: 'lots' });
    const more = ['A', 'B', 'C', 'D'].map((name) => tagged(`Line ${name}`, ['Z-9']));
    batch = (await north.wait('/v1/batches?name=Größe 2', { plants: [...plants, refused, ...more] })).body.id;
    await north.wait('/v1/batches?name=Other', { plants: [plant()] });
  });

  it.each(['p101', 'P 101', 'p-101'])('finds the tag P-101 as %j, in a refused plant too', async (q) => {
    expect(await found({ q })).toEqual([['Werk Süd', 'P-101', 'P 1010']]);
    expect(await found({ q, batch })).toEqual([
      ['Werk Süd', 'P-101', 'P 1010'],
      ['Refused', 'p-101b'],
    ]);
  });

  it('finds a name with or without its accents and spaces, and nothing across two tags', async () => {
    for (const q of ['sud', 'WERKSÜD']) expect(await found({ q })).toEqual([['Werk Süd']]);
    for (const q of ['P-101 P-102', 'Süd P-101']) expect(await found({ q })).toEqual([]);
  });

  it('takes % and _ as plain text, and keeps any tag as it is written', async () => {
    for (const where of [{}, { batch }]) {
      expect(await found({ q: '%', ...where })).toEqual([['Odd', ODD_TAGS[0]]]);
      expect(await found({ q: '_', ...where })).toEqual([['Odd', 'X_1']]);
      expect(await items('/v1/evaluations', { q: 'odd', ...where })).toMatchObject([
        { tags: { first: ODD_TAGS } },
      ]);
    }
  });

  it("finds a batch by its name and by its plants' names and tags, and says which", async () => {
    const search = (q: string, caller = north) => items('/v1/batches', { q }, caller);
    expect((await search('grosse2')).map((each) => [each.id, each.found])).toEqual([[batch, undefined]]);
    expect(await search('r7')).toMatchObject([
      { id: batch, found: { plants: [{ name: 'Refused', foundTags: { first: ['R-7'] } }], hasMore: false } },
    ]);
    expect(await search('sud')).toMatchObject([
      { found: { plants: [{ name: 'Werk Süd', foundTags: { total: 0 } }] } },
    ]);
    expect(await search('z9')).toMatchObject([
      { found: { plants: [{ name: 'Line A' }, { name: 'Line B' }, { name: 'Line C' }], hasMore: true } },
    ]);
    expect([await search('z8'), await search('z9', await site().caller('viewer', 'south'))]).toEqual([
      [],
      [],
    ]);
  });

  it("finds a catalog's pump with or without its accents and spaces", async () => {
    for (const q of ['muller ax65', '65160 MÜLLER'])
      expect(models(await items('/v1/pumps', { q }))).toEqual(['AX 65-160']);
    expect(await items('/v1/pumps', { q: 'a_65' })).toEqual([]);
  });

  it('lists the first fifty tags that found no pump, in their order, and counts them all', async () => {
    const tags = Array.from({ length: 52 }, (_, i) => `D-${52 - i}`);
    const dry = tagged('Dry', tags, { npsha: '1 m' });
    await north.wait('/v1/evaluations', { ...dry, services: [service(), ...dry.services] });
    expect(await items('/v1/evaluations', { unmatched: 'true' })).toMatchObject([
      { tags: { total: 53 }, unmatchedTags: { first: tags.slice(0, 50), total: 52 } },
    ]);
  });

  it('lists the tags that a cancelled batch did not run', async () => {
    site().gate.close();
    const plants = [tagged('Refused', ['R-1'], { flow: 'lots' }), tagged('Held', ['HOLD-1', 'H-2'])];
    const { id } = (await north.post('/v1/batches', { plants })).body;
    await north.post(`/v1/batches/${id}/cancel`);
    site().gate.open();
    expect(await items('/v1/evaluations', { batch: id, status: 'cancelled' })).toMatchObject([
      { name: 'Held', tags: { first: ['HOLD-1', 'H-2'], total: 2 } },
    ]);
  });
});
