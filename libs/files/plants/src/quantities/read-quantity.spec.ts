import { DIAMETER, FLOW, HEAD, POWER } from '@pumpselect/fields';
import { ALL_UNITS } from '@pumpselect/units';
import { readList } from '../pump-list/pump-list.fixture';
import { readQuantity } from './read-quantity';

describe("units in a plant's file", () => {
  it.each([
    ['volumeFlow', FLOW],
    ['length', HEAD],
    ['pressure', HEAD],
    ['power', POWER],
  ] as const)('are read in every spelling of a %s', (dimension, kind) => {
    for (const unit of ALL_UNITS.filter((each) => each.dimension === dimension)) {
      const values = unit.spellings.map((spelling) => readQuantity(`2 ${spelling}`, kind));
      for (const value of values) expect(value).toMatchObject({ value: expect.closeTo(2 * unit.size, 3) });
    }
  });

  it.each([
    ['25 litres/s', FLOW, 90],
    ['90 mc/h', FLOW, 90],
    ['6 Zoll', DIAMETER, 0.1524],
    ['10 CV', POWER, 7.3549875],
  ])("include a vendor's %s", (text, kind, value) => {
    expect(readQuantity(text, kind)).toMatchObject({ value });
  });

  it('do not include a nominal size', () => {
    expect(readQuantity('150 DN', DIAMETER)).toMatch(/has a unit that is not known/);
  });

  it('are not taken from a word that ends a header', async () => {
    const { plants, said } = await readList(
      'Tag,Flow,Head,NPSHa,Suction pressure Ps,Head ratio\nA,9,40,3,2,1.1',
    );
    expect(plants).toHaveLength(1);
    expect(said('unread-columns')).toMatch(/Suction pressure Ps.*Head ratio/);
  });
});
