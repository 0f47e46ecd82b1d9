import { PLANT as PLANT_FIELDS, SERVICE as SERVICE_FIELDS } from '@pumpselect/plant-spec';
import { inputsOf, inSections } from '../form/described';
import { nameOf, textOf, valueAt } from '../form/document';
import { type Field, placed } from '../form/field';
import type { Draft } from './draft';

/** The form shows these only where they are needed. */
const NEEDED_IN_SHORT_FORM = ['head', 'npsha'];

const SERVICE_INPUTS = inputsOf(SERVICE_FIELDS)
  .filter(({ key }) => key !== 'unreadColumns')
  .map((input) => (NEEDED_IN_SHORT_FORM.includes(input.key) ? { ...input, required: true } : input));

/** The fields of a service, in the groups in which the form shows them. */
export const SERVICE = inSections(SERVICE_INPUTS, {
  duty: 'tag flow fluid.name fluid.temperature',
  statedHead: 'head staticHead',
  statedSuction: 'npsha suctionLoss',
  statedSuctionMore: 'suctionPressure submergence',
  suction: 'suction.level suction.*',
  suctionMore: 'suction.footValve suction.intakeDiameter suction.allowance',
  discharge: 'discharge.level discharge.*',
  loop: 'closedLoop',
  choosing: 'control rankBy arrangement.*',
  liquid:
    'fluid.density fluid.specificGravity fluid.viscosity fluid.vapourPressure fluid.* fluid.solids fluid.particleSize',
  cases: 'hoursPerYear cases',
  ranges: 'ranges.*',
  installation: 'installation maxSuctionPressure bore allowance *',
  rules: 'ruleSet rules.*',
  economics: 'economics.*',
  output: 'limit motorStandard units notes',
});

/** The switch of units sets `units`, and `$schema` is not for people to type. */
const PLANT_INPUTS = inputsOf(PLANT_FIELDS).filter(
  ({ key }) => !['units', '$schema', 'services'].includes(key),
);

export const PLANT = inSections(PLANT_INPUTS, {
  site: 'name site.altitude site.frequency',
  more: 'site.* * economics.*',
  rules: 'ruleSet rules.*',
});

/** Of a plant or of a service. */
export function ruleFields(savedSets: readonly string[]): Field[] {
  return PLANT.rules.map((input) =>
    input.key === 'ruleSet'
      ? { ...input, is: 'choice', options: savedSets.map((name) => [name, name]) }
      : input,
  );
}

export const ALL_FIELDS: Field[] = [
  ...Object.values(PLANT).flat(),
  { is: 'list', key: 'services', label: 'Services', noun: 'service', fields: Object.values(SERVICE).flat() },
];

/** A field as the form names it, after its service if there are several; by its path if the form has none. */
export function labelOf(draft: Draft, name: string): string {
  for (const [path, { label }] of placed(draft, [], ALL_FIELDS)) {
    if (nameOf(path) !== name) continue;
    const tag =
      path[0] === 'services' &&
      draft.services.length > 1 &&
      textOf(valueAt(draft, [...path.slice(0, 2), 'tag']));
    return tag ? `${tag}, ${label}` : label;
  }
  return name;
}
