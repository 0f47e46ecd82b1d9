import { IsInt, IsString, Min } from 'class-validator';
import fc from 'fast-check';
import { Validated, validateFields } from './validate-fields';

class Order {
  @Validated({ fix: 'write a name', required: true }, IsString()) name!: string;
}

class BulkOrder extends Order {
  @Validated({ fix: (written) => `${written} is too few`, convert: Number }, IsInt(), Min(10))
  boxCount?: number;
}

describe('validating fields', () => {
  it('converts what passes, under the declared names', () => {
    const entries = Object.entries({ NAME: 'a', boxcount: '12' });
    expect(validateFields(BulkOrder, entries, { spelling: (name) => name.toLowerCase() })).toEqual({
      fields: { name: 'a', boxCount: 12 },
      problems: [],
    });
  });

  it('lists unknown names, refused values and missing fields, each at its path', () => {
    const entries = Object.entries({ boxCount: '3', nam: 'a' });
    expect(validateFields(BulkOrder, entries, { path: 'order' }).problems).toEqual([
      { path: 'order.nam', message: 'is not known; did you mean "name"?' },
      { path: 'order.boxCount', message: '3 is too few' },
      { path: 'order.name', message: 'is required; write a name' },
    ]);
  });

  it("knows neither a subclass's fields nor those of every object", () => {
    const document = JSON.parse('{ "name": "a", "boxCount": 12, "__proto__": {}, "constructor": 1 }');
    const { fields, problems } = validateFields(Order, Object.entries(document));
    expect(fields).toEqual({ name: 'a' });
    expect(problems.map(({ path }) => path)).toEqual(['boxCount', '__proto__', 'constructor']);
  });

  it('either keeps a value or reports it, whatever it is', () => {
    const property = fc.property(fc.jsonValue(), (name) => {
      const { fields, problems } = validateFields(Order, [['name', name]]);
      expect([fields, problems.length]).toEqual(typeof name === 'string' ? [{ name }, 0] : [{}, 1]);
    });
    fc.assert(property, { seed: 1 });
  });
});
