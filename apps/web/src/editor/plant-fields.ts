import { PLANT as PLANT_FIELDS, SERVICE as SERVICE_FIELDS } from '@pumpselect/plant-spec';
import { inputsOf, inSections } from '../form/described';
import { nameOf, textOf, valueAt } from '../form/document';
import { type Alternatives, type Field, placed } from '../form/field';
import type { Draft } from './draft';

const BORE: Alternatives = {
  label: 'Bore given by',
  ways: {
    'Inner diameter': ['diameter'],
    'Size and schedule': ['size', 'schedule'],
    'Outer diameter': ['outerDiameter', 'wall', 'sdr'],
  },
};

/** Fields that are folded away under their neighbours, by their place in a service. */
const FOLDS: [place: RegExp, title: string][] = [
  [/^(suction|discharge)Pressure$/, 'Pressures at the flanges'],
  [/^discharge\.(highPoint|controlValve\.loss)$/, 'High point and control valve'],
  [/^discharge\.branches$/, 'Branches of a header'],
  [/pipes\.(roughness|hazenWilliamsC|k)$/, 'Roughness, Hazen-Williams and further losses'],
  [/^fluid\.properties$/, 'A table of properties by temperature'],
  [/^cases\.(head|staticHead|npsha)$/, 'Its own head or NPSHa'],
  [/^cases\.fluid\.\w+$/, 'Its own liquid'],
];

function arranged(input: Field, within = ''): Field {
  const place = within + input.key;
  const fold = FOLDS.find(([pattern]) => pattern.test(place))?.[1];
  if (input.is !== 'list') return { ...input, fold };
  const fields = input.fields.map((inner) => arranged(inner, `${place}.`));
  if (place.endsWith('.properties')) return { ...input, fold, fields, noun: 'row of properties' };
  if (!place.endsWith('.pipes')) return { ...input, fold, fields };
  // The bore follows the choice of how it is given.
  const ofBore = Object.values(BORE.ways).flat();
  const order = ({ key }: Field): number => Number(!ofBore.includes(key));
  return { ...input, fold, fields: fields.toSorted((a, b) => order(a) - order(b)), alternatives: BORE };
}

const SERVICE_INPUTS = inputsOf(SERVICE_FIELDS)
  .filter(({ key }) => key !== 'unreadColumns')
  .map((input) => arranged(input));

/** The fields of a service, in the groups in which the form shows them. */
export const SERVICE = inSections(SERVICE_INPUTS, {
  duty: 'tag flow fluid.name fluid.temperature',
  statedHead: 'head staticHead',
  statedSuction: 'npsha suctionLoss suctionPressure dischargePressure',
  suction: 'suction.level suction.*',
  discharge: 'discharge.level discharge.*',
  choosing: 'control rankBy arrangement.*',
  running: 'arrangement.staging turndown storage.* minimumFlowLine',
  loop: 'closedLoop setPoint',
  liquid:
    'fluid.density fluid.specificGravity fluid.viscosity fluid.vapourPressure fluid.* fluid.solids fluid.particleSize',
  cases: 'hoursPerYear normalFlow cases',
  ranges: 'ranges.*',
  installation:
    'installation maxSuctionPressure bore allowance submergence suction.footValve suction.intakeDiameter suction.allowance *',
  process: 'designPressure designTemperature sealPlan areaClass',
  motor: 'motor.*',
  existing: 'existing.*',
  rules: 'ruleSet rules.*',
  economics: 'economics.*',
  output: 'limit motorStandard units notes',
});

/** A service has its own `units`, and `$schema` is not for people to type. */
const PLANT_INPUTS = inputsOf(PLANT_FIELDS).filter(
  ({ key }) => !['units', '$schema', 'services'].includes(key),
);

export const PLANT = inSections(PLANT_INPUTS, {
  site: 'name site.altitude site.frequency',
  more: 'site.* * project.* economics.*',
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
