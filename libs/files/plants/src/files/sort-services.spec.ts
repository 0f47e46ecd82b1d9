import { Readable } from 'node:stream';
import { DEFAULT_LIMITS, describeProblem } from '@pumpselect/input';
import fc from 'fast-check';
import { readPlants, RowTally, sortServices } from '..';
import { workbookOf } from '../pump-list/pump-list.fixture';

async function sorted(content: string | Uint8Array, keepGoodRows = true, name = 'f') {
  const tally = new RowTally();
  const all = [];
  for await (const entry of readPlants(
    { name, stream: Readable.from([Buffer.from(content)]) },
    DEFAULT_LIMITS,
  )) {
    const each = sortServices(entry, { limits: DEFAULT_LIMITS }, keepGoodRows);
    tally.add(entry, each.outcomes);
    all.push(each);
  }
  const accepted = all.flatMap((each) => each.accepted ?? []);
  return {
    accepted,
    tags: accepted.flatMap(({ plant }) => plant.services.map(({ tag }) => tag)),
    problems: all.flatMap(({ problems }) => problems.map(describeProblem)).join('\n'),
    account: tally.account(),
    ranges: tally.ranges(),
  };
}

const HEADER = 'Plant,Tag,Flow,Head,NPSHa,Altitude';
const list = (...rows: string[]) => [HEADER, ...rows].join('\n');

describe('a plant with a wrong row', () => {
  const LIST = list(
    'North,P-1,100,30,6,',
    ',P-2,lots,30,6,',
    ',P-3,100,30,6,',
    'South,P-4,100,30,6,',
    'Total,,300',
  );

  it('holds its good rows back by default, and counts them', async () => {
    const { tags, account } = await sorted(LIST, false);
    expect(tags).toEqual(['P-4']);
    expect(account).toEqual({
      ...{ of: 'rows', read: 5, accepted: 1, wrong: 1, heldBack: 2, skipped: 1 },
      numbers: { accepted: '5', wrong: '3', heldBack: '2 and 4', skipped: '6' },
    });
  });

  it('keeps them on request, and says in its origin and in each service what it lacks', async () => {
    const { tags, accepted } = await sorted(LIST);
    expect(tags).toEqual(['P-1', 'P-3', 'P-4']);
    expect(accepted.map(({ origin }) => origin)).toEqual(['f, rows 2–4, without row 3 (P-2)', 'f, row 5']);
    const said = accepted.flatMap(({ plant }) =>
      plant.services.map(({ warnings }) => warnings.find(({ code }) => code === 'incomplete-plant')?.message),
    );
    const message = 'This plant is incomplete: errors in its file kept out 1 of its 3 rows: row 3 (P-2).';
    expect(said).toEqual([message, message, undefined]);
  });

  it.each([
    ['alone gives the altitude', 'North,P-1,100,30,6,', 'North,P-2,lots,30,6,2000', /row 3: .* its altitude/],
    ['gives another altitude', 'North,P-1,100,30,6,0', 'North,P-2,100,30,6,2000', /row 3: .* its altitude/],
    [
      'has an altitude that shows an error',
      'North,P-1,100,30,6,0',
      'North,P-2,100,30,6,#REF!',
      /its altitude/,
    ],
    [
      'has an altitude that is no length',
      'North,P-1,100,30,6,',
      'North,P-2,100,30,6,high',
      /row 3, column F/,
    ],
    ['has cells that may have moved', 'North,P-1,100,30,6,', 'North,P-2,100,30,6,,2000', /its altitude/],
    ['names units', 'North,P-1,100,30,6,', 'North,,all heads in ft,,,', /its units/],
    ['repeats a tag', 'North,P-1,100,30,6,', 'North,P-1,120,30,6,', /row 2: .* row 3 .* same tag/],
    ['is a further case of a tag', 'North,P-1,100,30,6,', 'North,p 1 (max),120,,,', /row 2: .* same tag/],
    ['has no tag', 'North,P-1,100,30,6,', 'North,,120,30,4,', /row 2: .* may continue this one/],
  ])('does not run a good row beside a wrong one that %s', async (_, good, wrong, reason) => {
    const { tags, account, problems } = await sorted(list(good, wrong));
    expect(tags).toEqual([]);
    expect(account.numbers).toMatchObject({ heldBack: '2', wrong: '3' });
    expect(problems).toMatch(reason);
  });

  it('runs at the altitude that a good row gives too', async () => {
    const { tags, accepted } = await sorted(
      list('North,P-1,lots,30,6,2000', ',P-10,100,30,6,2000', ',P-1A,100,30,6,'),
    );
    expect(tags).toEqual(['P-10', 'P-1A']);
    expect(accepted[0].document).toMatchObject({ name: 'North', site: { altitude: 2000 } });
  });

  it('names the sheet of a row where there are several', async () => {
    const header = ['Plant', 'Tag', 'Flow', 'Head', 'NPSHa'];
    const { account, accepted } = await sorted(
      await workbookOf({
        Old: [header, ['North', 'P-1', 100, 30, 6]],
        New: [header, ['North', 'P-2', 'lots', 30, 6], ['North', 'P-3', 100, 30, 6]],
      }),
    );
    expect(account.numbers).toMatchObject({ accepted: 'Old!2 and New!3', wrong: 'New!2' });
    expect(accepted[0].origin).toContain('without row 2 of sheet "New" (P-2)');
  });
});

describe('a plant in JSON', () => {
  const good = { tag: 'A', flow: 100, head: 30, npsha: 6 };
  const json = (plant: object) => sorted(JSON.stringify(plant), true, 'f.json');

  it('keeps its good services', async () => {
    const { tags, account, accepted } = await json({
      services: [good, { ...good, tag: 'B', flow: -1 }, 'C'],
    });
    expect(tags).toEqual(['A']);
    expect(account).toEqual({ of: 'services', read: 3, accepted: 1, wrong: 2, heldBack: 0, skipped: 0 });
    expect(accepted[0].origin).toBe('f.json, without service 2 (B) and service 3');
  });

  it('keeps none where a field of its own is wrong', async () => {
    const { account } = await json({ site: { altitude: 'high' }, services: [good] });
    expect(account).toMatchObject({ accepted: 0, wrong: 0, heldBack: 1 });
  });
});

describe('the account of any list', () => {
  const kinds = ['good', 'good', 'good', 'wrong', 'high', 'wrong high', 'repeat', 'untagged'];
  const line = fc.record({
    plant: fc.constantFrom('North', 'South', 'East'),
    kind: fc.constantFrom(...kinds, 'empty', 'total', 'header'),
  });

  /** The rows, each with the outcome that the manual gives it. */
  function planned(lines: { plant: string; kind: string }[], keepGoodRows: boolean) {
    const rows = [];
    for (const [index, { plant, kind }] of lines.entries()) {
      const number = index + 2;
      const other = { empty: '', total: 'Total,,500,,,', header: HEADER }[kind];
      if (other !== undefined) {
        rows.push({ number, text: other, outcome: kind === 'empty' ? undefined : 'skipped' });
        continue;
      }
      const above = rows.findLast((row) => row.plant === plant && row.tag);
      const repeats = kind === 'repeat' && above;
      const tag = kind === 'untagged' ? '' : repeats ? above.tag : `P-${number}`;
      const isHigh = kind.includes('high');
      const isWrong = Boolean(kind.includes('wrong') || !tag || repeats);
      const text = [plant, tag, kind.includes('wrong') ? 'lots' : 100, 30, 6, isHigh ? 900 : ''].join();
      rows.push({ number, text, plant, tag, isHigh, isWrong, bearsOn: tag ? tag : above?.tag });
    }
    for (const row of rows.filter(({ plant }) => plant)) {
      const own = rows.filter(({ plant }) => plant === row.plant);
      const wrong = own.filter(({ isWrong }) => isWrong);
      const lacksAltitude =
        wrong.some(({ isHigh }) => isHigh) && !own.some((each) => each.isHigh && !each.isWrong);
      const isHeld = keepGoodRows
        ? lacksAltitude || wrong.some(({ bearsOn }) => bearsOn === row.tag)
        : wrong.length > 0;
      row.outcome = row.isWrong ? 'wrong' : isHeld ? 'heldBack' : 'accepted';
    }
    return rows;
  }

  it('gives every row one outcome, and runs exactly the accepted rows', () =>
    fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 25, size: 'max' }), fc.boolean(), async (lines, keep) => {
        const rows = planned([{ plant: 'North', kind: 'good' }, ...lines], keep);
        const { account, ranges, tags } = await sorted(list(...rows.map(({ text }) => text)), keep);
        const filled = rows.filter(({ outcome }) => outcome);
        const listed = ranges.flatMap(({ first, last, outcome }) =>
          Array.from({ length: last - first + 1 }, (_, i) => [first + i, outcome]),
        );
        expect(listed).toEqual(filled.map(({ number, outcome }) => [number, outcome]));
        const having = (outcome: string) => rows.filter((row) => row.outcome === outcome);
        for (const outcome of ['accepted', 'wrong', 'heldBack', 'skipped'])
          expect(account[outcome]).toBe(having(outcome).length);
        expect(account.read).toBe(filled.length);
        expect(tags.toSorted()).toEqual(
          having('accepted')
            .map(({ tag }) => tag)
            .sort(),
        );
      }),
      { seed: 20270102, numRuns: 300 },
    ));

  it('counts remarks between empty rows exactly, in a bounded number of ranges', async () => {
    const { account, ranges } = await sorted(list('North,P-1,100,30,6,', 'Note: see above\n\n'.repeat(1500)));
    expect(account).toMatchObject({ read: 1501, skipped: 1500 });
    expect(ranges).toHaveLength(1001);
  });
});
