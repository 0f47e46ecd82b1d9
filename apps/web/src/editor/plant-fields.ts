import { FITTINGS, LIQUID_NAMES, PIPE_MATERIALS } from '@pumpselect/hydraulics';
import { SERVICE_DEFAULTS } from '@pumpselect/selection';
import { CONTROL_LABELS, inWords, RANKING_LABELS } from '@pumpselect/wording';
import { nameOf, textOf, valueAt } from '../form/document';
import type { Draft } from './draft';
import { placed, choice, type Field, flag, number, type Option, quantity, text } from '../form/field';
import { UNITS, type Units } from '../form/quantity';
import { ECONOMICS_FIELDS, optionsOf, RULE_FIELDS, under } from '../form/rule-fields';

const required = true;
const isSmall = true;

const PIPE: Field[] = [
  quantity('length', 'Length', UNITS.length, { required }),
  quantity('diameter', 'Inner diameter', UNITS.diameter, { required }),
  choice('material', 'Material', optionsOf(Object.keys(PIPE_MATERIALS)), { fallback: 'Default (steel)' }),
  quantity('roughness', 'Roughness', UNITS.diameter, { fallback: 'By material' }),
  number('k', 'Further losses', { unit: 'ΣK', fallback: '0' }),
  {
    is: 'table',
    key: 'fittings',
    label: 'Fittings',
    noun: 'fitting',
    options: Object.entries(FITTINGS).map(([name, k]): Option => [name, `${inWords(name)} (K ${k})`]),
  },
];

function side(name: 'suction' | 'discharge'): Field[] {
  const title = inWords(name);
  return under(name, [
    quantity('level', `${title} level`, UNITS.length, { hint: 'Surface above the pump; negative if below' }),
    quantity('pressure', `${title} vessel pressure`, UNITS.vessel, {
      fallback: 'Open to air',
      hint: 'Type “saturated” for a boiling liquid',
    }),
    quantity('loss', `${title} equipment loss`, UNITS.head, { fallback: '0', hint: 'At the duty flow' }),
    { is: 'list', key: 'pipes', label: `${title} pipes`, noun: `${name} pipe`, fields: PIPE },
  ]);
}

function range(key: string, noun: string, units: Units): Field[] {
  return under(`ranges.${key}`, [
    quantity('min', `Lowest ${noun}`, units),
    quantity('max', `Highest ${noun}`, units),
  ]);
}

const COUNT = { fallback: '1', unit: 'pumps' };

/** The fields of a service, in the groups in which the form shows them. */
export const SERVICE = {
  duty: [
    text('tag', 'Tag', { required }),
    quantity('flow', 'Flow', UNITS.flow, { required }),
    text('fluid.name', 'Liquid', { suggestions: LIQUID_NAMES, fallback: 'Choose or name one' }),
    quantity('fluid.temperature', 'Temperature', UNITS.temperature),
  ],
  statedHead: [
    quantity('head', 'Head', UNITS.head, { required, hint: 'All of it, at the duty flow' }),
    quantity('staticHead', 'Static head', UNITS.head, {
      fallback: '0',
      hint: 'The part that stays at no flow',
    }),
  ],
  statedSuction: [
    quantity('npsha', 'NPSHa', UNITS.head, { required, hint: 'Available at the duty flow' }),
    quantity('suctionLoss', 'Suction loss', UNITS.head, {
      fallback: '1 m',
      hint: 'Already allowed for in NPSHa',
    }),
  ],
  statedSuctionMore: [
    quantity('suctionPressure', 'Suction pressure', UNITS.vessel, { hint: 'At the inlet; it limits NPSHa' }),
    quantity('submergence', 'Liquid above a submersible', UNITS.length),
  ],
  suction: side('suction'),
  suctionMore: under('suction', [
    flag('footValve', 'Foot valve', { fallback: 'As in the fittings' }),
    quantity('intakeDiameter', 'Mouth of the intake', UNITS.diameter, { fallback: 'First pipe' }),
    quantity('allowance', 'Allowance on the suction side', UNITS.head, {
      hint: 'The same as the NPSH allowance; give one',
    }),
  ]),
  discharge: side('discharge'),
  loop: [
    flag('closedLoop', 'Closed loop', {
      fallback: 'Default (no)',
      hint: 'The suction vessel is then the expansion vessel',
    }),
  ],
  choosing: [
    {
      is: 'choices',
      key: 'control',
      label: 'Ways to meet the duty',
      options: Object.entries(CONTROL_LABELS),
      defaults: SERVICE_DEFAULTS.controls,
    },
    choice(
      'rankBy',
      'Rank by',
      Object.entries(RANKING_LABELS).map(([key, label]) => [key, inWords(label)]),
      { fallback: 'Default (net efficiency)' },
    ),
    number('arrangement.maxParallel', 'Most in parallel', COUNT),
    number('arrangement.maxSeries', 'Most in series', COUNT),
    number('arrangement.standby', 'Stand-by', { ...COUNT, fallback: '0' }),
  ],
  liquid: under('fluid', [
    quantity('density', 'Density', UNITS.density),
    number('specificGravity', 'Or specific gravity', { isSmall }),
    quantity('viscosity', 'Viscosity', UNITS.viscosity),
    quantity('vapourPressure', 'Vapour pressure', UNITS.absolute),
    quantity('concentration', 'Concentration, by mass', UNITS.percent),
    quantity('specificHeat', 'Specific heat', UNITS.specificHeat),
    flag('flammable', 'Flammable'),
    flag('corrosive', 'Corrosive'),
    choice('solids', 'Solids', optionsOf(['none', 'fine', 'coarse'])),
    quantity('particleSize', 'Largest particle', UNITS.diameter),
  ]),
  cases: [
    number('hoursPerYear', 'Hours at the duty', {
      unit: 'a year',
      hint: `Default ${SERVICE_DEFAULTS.hoursPerYear}, or 0 where cases have hours`,
    }),
    {
      is: 'list',
      key: 'cases',
      label: 'Further cases',
      noun: 'case',
      fields: [
        text('name', 'Name of the case'),
        quantity('flow', 'Flow of the case', UNITS.share, { required }),
        number('hoursPerYear', 'Hours', { unit: 'a year', fallback: '0' }),
      ],
    },
  ],
  ranges: [
    ...range('level', 'suction level', UNITS.length),
    ...range('temperature', 'temperature', UNITS.temperature),
    ...range('pressure', 'vessel pressure', UNITS.vessel),
    number('ranges.fouling.min', 'Least fouling', { unit: '× losses', fallback: '1', isSmall }),
    number('ranges.fouling.max', 'Most fouling', { unit: '× losses', fallback: '1', isSmall }),
  ],
  installation: [
    choice('installation', 'Installation', optionsOf(['dry', 'submerged']), { fallback: 'Default (dry)' }),
    quantity('maxSuctionPressure', 'Highest suction pressure', UNITS.vessel, {
      hint: "Only for the casing's rating",
    }),
    quantity('bore', 'Bore of the well', UNITS.diameter, { fallback: 'Open sump' }),
    quantity('allowance', 'NPSH allowance', UNITS.head, {
      fallback: '0',
      hint: 'Taken off NPSHa, for transients',
    }),
  ],
  output: [
    number('limit', 'Length of the shortlist', { fallback: String(SERVICE_DEFAULTS.limit) }),
    choice(
      'motorStandard',
      'Motor sizes',
      [
        ['iec', 'IEC (kW)'],
        ['nema', 'NEMA (hp)'],
      ],
      { fallback: 'By the units' },
    ),
    choice(
      'units',
      'Units of messages',
      [
        ['si', 'SI'],
        ['us', 'US'],
      ],
      { fallback: "The plant's" },
    ),
    text('notes', 'Notes on the service'),
  ],
} satisfies Record<string, Field[]>;

export const PLANT = {
  site: [
    text('name', 'Name', { fallback: 'Unnamed plant' }),
    quantity('site.altitude', 'Altitude', UNITS.length, { fallback: 'Sea level' }),
    choice(
      'site.frequency',
      'Supply',
      [
        ['50', '50 Hz'],
        ['60', '60 Hz'],
      ],
      { fallback: 'Any frequency' },
    ),
  ],
  more: [
    quantity('site.atmosphericPressure', 'Air pressure', UNITS.absolute, {
      hint: 'In place of the altitude',
    }),
    text('notes', 'Notes on the plant'),
  ],
} satisfies Record<string, Field[]>;

/** Of a plant or of a service. */
export function ruleFields(savedSets: readonly string[]): Field[] {
  return [
    choice(
      'ruleSet',
      'Saved rule set',
      savedSets.map((name) => [name, name]),
      { fallback: 'None' },
    ),
    ...under('rules', RULE_FIELDS),
  ];
}

const SHARED = [...ruleFields([]), ...ECONOMICS_FIELDS];

export const ALL_FIELDS: Field[] = [
  ...Object.values(PLANT).flat(),
  ...SHARED,
  {
    is: 'list',
    key: 'services',
    label: 'Services',
    noun: 'service',
    fields: [...Object.values(SERVICE).flat(), ...SHARED],
  },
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
