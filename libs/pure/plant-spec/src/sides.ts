import {
  DIAMETER,
  type FieldSet,
  LENGTH,
  LEVEL,
  LOSS,
  ROUGHNESS,
  VESSEL_PRESSURE,
  type Written,
} from '@pumpselect/fields';
import { FITTINGS, PIPE_MATERIALS, type PipeMaterial } from '@pumpselect/hydraulics';
import { inWords } from '@pumpselect/wording';

const MATERIALS = Object.keys(PIPE_MATERIALS) as PipeMaterial[];

export type PipeSpec = Written<typeof PIPE>;
export const PIPE = {
  name: 'PipeSpec',
  description: 'A run of pipe of one bore. No entrance or exit loss is added unless it is listed.',
  fields: {
    length: { is: 'quantity', of: LENGTH, required: true, label: 'Length', description: 'Of the run.' },
    diameter: {
      is: 'quantity',
      of: DIAMETER,
      required: true,
      label: 'Inner diameter',
      description: 'The inner one.',
    },
    material: {
      is: 'choice',
      of: MATERIALS,
      typeName: 'PipeMaterial',
      default: 'steel',
      label: 'Material',
      description: 'Gives the roughness.',
    },
    roughness: {
      is: 'quantity',
      of: ROUGHNESS,
      label: 'Roughness',
      description: "Absolute; it overrides the material's. Default: 0.045 mm.",
      placeholder: 'By material',
    },
    fittings: {
      is: 'table',
      noun: 'fitting',
      example: '{ elbow-90: 2, gate-valve: 1 }',
      labels: Object.fromEntries(
        Object.entries(FITTINGS).map(([name, k]) => [name, `${inWords(name)} (K ${k})`]),
      ),
      label: 'Fittings',
      description: 'How many of each fitting.',
    },
    k: {
      is: 'number',
      within: [0, 1e6],
      unit: 'ΣK',
      default: 0,
      label: 'Further losses',
      description: 'A sum of loss coefficients, added to those of `fittings`.',
    },
  },
} as const satisfies FieldSet;

/** Each side puts its name before these labels. */
const EITHER_SIDE = {
  pressure: {
    is: 'quantity',
    of: VESSEL_PRESSURE,
    label: 'vessel pressure',
    description:
      'On the liquid\'s surface: gauge or absolute, such as "2 barg" or "30 psia", or "saturated" for a boiling liquid. ' +
      'Default: open to the air; on the discharge side, only if the suction side is open too.',
    hint: 'Type “saturated” for a boiling liquid',
    placeholder: 'Open to air',
  },
  level: {
    is: 'quantity',
    of: LEVEL,
    label: 'level',
    description: "The surface above the pump's datum; negative is below it. Needed except in a closed loop.",
    hint: 'Surface above the pump; negative if below',
  },
  pipes: {
    is: 'groups',
    of: PIPE,
    most: 'pipesPerSide',
    noun: 'pipe',
    example: '{ length: 30 m, diameter: 150 mm }',
    label: 'pipes',
    description: 'In the direction of flow.',
  },
  loss: {
    is: 'quantity',
    of: LOSS,
    default: 0,
    label: 'equipment loss',
    description:
      'Of equipment, at the duty flow, as a head or a pressure; it grows with the square of the flow.',
    hint: 'At the duty flow',
  },
} as const satisfies FieldSet['fields'];

function onSide(side: 'suction' | 'discharge'): typeof EITHER_SIDE {
  const named = Object.entries(EITHER_SIDE).map(([key, field]) => [
    key,
    {
      ...field,
      label: `${inWords(side)} ${field.label}`,
      ...('noun' in field && { noun: `${side} ${field.noun}` }),
    },
  ]);
  return Object.fromEntries(named) as typeof EITHER_SIDE;
}

export type SideSpec = Written<typeof DISCHARGE>;
export const DISCHARGE = {
  name: 'SideSpec',
  description: 'One side of the pump: its vessel, and the line between the two.',
  fields: onSide('discharge'),
} as const satisfies FieldSet;

export type SuctionSpec = Written<typeof SUCTION>;
export const SUCTION = {
  name: 'SuctionSpec',
  description:
    'The vessel that the pump draws from, and its line. In a closed loop it is the expansion vessel.',
  fields: {
    ...onSide('suction'),
    footValve: {
      is: 'flag',
      label: 'Foot valve',
      description:
        'The line keeps its prime under a lift. Default: true if a foot valve is among its fittings.',
      placeholder: 'As in the fittings',
    },
    intakeDiameter: {
      is: 'quantity',
      of: DIAMETER,
      label: 'Mouth of the intake',
      description: "Of the intake's mouth, for the submergence that it needs. Default: the first pipe's.",
      placeholder: 'First pipe',
    },
    allowance: {
      is: 'quantity',
      of: LOSS,
      label: 'Allowance on the suction side',
      description: "The service's `allowance` may stand here instead.",
      hint: 'The same as the NPSH allowance; give one',
    },
  },
} as const satisfies FieldSet;
