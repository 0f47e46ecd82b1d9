import { ATTRIBUTES } from '@pumpselect/curves';
import { parse } from 'csv-parse/sync';
import { revisionOf } from '..';
import { changesBetween } from '../pumps/merge';
import { exported, pumpsWith, read } from '../vendor-files.fixture';
import { labelOf } from './label';

const RELEASED_HEADER =
  'vendor,model,speed_rpm,impeller_mm,stages,suction_mm,discharge_mm,quantity,flow_m3h,value,type,impeller_type,' +
  'material,max_pressure_bar,min_temperature_c,max_temperature_c,free_passage_mm,min_flow_m3h,self_priming,' +
  'npsh_basis_pct,price,currency,lead_time_weeks,min_impeller_mm,trimmable,efficiency_includes_motor,' +
  'motor_efficiency_pct,outer_diameter_mm,min_submergence_m,synthetic,estimated,material_name,suction_eyes';

function valuesOf(attribute) {
  switch (attribute.is) {
    case 'number':
      return attribute.range;
    case 'choice':
      return Object.keys(attribute.choices);
    case 'count':
      return Object.keys(attribute.choices).map(Number);
    case 'flag':
      return [true, false];
    case 'currency':
      return ['EUR'];
    case 'material':
      return attribute.field === 'material' ? ['bronze'] : ['CF8M'];
  }
}

/** A report lists a pump's attributes even where the checks of its curves refuse it. */
async function reportOf(attributes) {
  const { report } = await read(await exported([{ ...pumpsWith()[0], ...attributes }]));
  return report;
}

it('keeps the released columns of the export, and puts new ones after them', async () => {
  const [header] = parse((await exported(pumpsWith())).bytes, { bom: true });
  const released = RELEASED_HEADER.split(',');
  expect(header.slice(0, released.length)).toEqual(released);
});

describe.each(ATTRIBUTES.map((attribute) => [attribute.field, attribute]))(
  'the attribute %s',
  (field, attribute) => {
    it('owns its column and each of its header words', () => {
      const headers = [attribute.header, ...attribute.headerWords.split(',').map((words) => words.trim())];
      const roles = Object.fromEntries(headers.map((header) => [header, labelOf(header).role]));
      expect(roles).toEqual(Object.fromEntries(headers.map((header) => [header, attribute.role])));
    });

    it.each(valuesOf(attribute))('reads %s back from an export', async (value) => {
      expect((await reportOf({ [field]: value })).pumps[0].attributes[field]).toBe(value);
    });

    it("changes the revision's id, and is named among the changes", async () => {
      const [stored] = pumpsWith();
      const value = valuesOf(attribute).find((one) => one !== stored[field]);
      const changed = { ...stored, [field]: value };
      expect(revisionOf(changed).revisionId).not.toBe(revisionOf(stored).revisionId);
      expect(changesBetween(stored, changed)).toEqual([
        `${attribute.header} from ${stored[field] ?? 'none'} to ${value}`,
      ]);
    });
  },
);

it.each(ATTRIBUTES.filter(({ is }) => is === 'number'))(
  'refuses $field above its range',
  async ({ field, range }) => {
    const { findings } = await reportOf({ [field]: 2 * range[1] });
    expect(findings).toContainEqual(
      expect.objectContaining({
        code: 'impossible-value',
        message: expect.stringContaining(`between ${range[0]} and ${range[1]}`),
      }),
    );
  },
);
