import { AIR_PRESSURE, ALTITUDE, type FieldSet, FREQUENCY, type Written } from '@pumpselect/fields';
import { OF_BOTH, SERVICE } from './service';

export const UNNAMED_PLANT = 'Unnamed plant';

export type SiteSpec = Written<typeof SITE>;
export const SITE = {
  name: 'SiteSpec',
  description: 'Where the plant stands.',
  fields: {
    altitude: {
      is: 'quantity',
      of: ALTITUDE,
      default: 0,
      label: 'Altitude',
      description: "Above sea level; it gives the air's pressure.",
      placeholder: 'Sea level',
      headers: 'elevation|site elevation|aufstellhohe|altitudine|altitud',
    },
    atmosphericPressure: {
      is: 'quantity',
      of: AIR_PRESSURE,
      label: 'Air pressure',
      description: 'In place of `altitude`: absolute, with its unit, such as "0.98 bar".',
      hint: 'In place of the altitude',
    },
    frequency: {
      is: 'quantity',
      of: FREQUENCY,
      labels: { 50: '50 Hz', 60: '60 Hz' },
      label: 'Supply',
      description: 'Of the supply: 50 or 60 Hz. Default: any, with a warning.',
      placeholder: 'Any frequency',
      headers: 'hz|supply frequency|frequenz|frequenza|frecuencia|frequence|frequencia',
    },
  },
} as const satisfies FieldSet;

export type ProjectSpec = Written<typeof PROJECT>;
export const PROJECT = {
  name: 'ProjectSpec',
  description: 'What the documents print in their title block.',
  fields: {
    number: { is: 'text', label: 'Project number', description: 'Such as "4711".' },
    revision: { is: 'text', label: 'Project revision', description: 'Of the documents, such as "B".' },
    preparedBy: {
      is: 'text',
      label: 'Prepared by',
      description: 'Who prepared the documents.',
      headers: 'prepared by',
    },
    checkedBy: { is: 'text', label: 'Checked by', description: 'Who checked them.', headers: 'checked by' },
  },
} as const satisfies FieldSet;

export type PlantSpec = Written<typeof PLANT>;
export const PLANT = {
  name: 'PlantSpec',
  description: 'A plant: one or more pumping duties, each of which gets its own shortlist.',
  fields: {
    $schema: {
      is: 'text',
      longest: 2000,
      label: 'Schema',
      description: "For an editor: the address of this document's JSON Schema.",
    },
    name: {
      is: 'text',
      default: UNNAMED_PLANT,
      label: 'Name',
      description: 'In results and documents.',
      headers: 'plant|plant name|site|facility|project|anlage|werk|impianto|planta|usine|instalacao',
    },
    notes: { ...OF_BOTH.notes, label: 'Notes on the plant' },
    incomplete: {
      is: 'text',
      longest: 10_000,
      label: 'What it lacks',
      description:
        'Why the plant is not whole. A batch sets it where it keeps only the good rows. Every result warns of it.',
      hint: 'Every result warns of this. Clear it once the plant is whole',
    },
    project: {
      is: 'group',
      of: PROJECT,
      example: '{ number: "4711", revision: B }',
      label: 'Project',
      description: 'Printed on the documents.',
    },
    site: {
      is: 'group',
      of: SITE,
      example: '{ altitude: 300 m, frequency: 50 }',
      hasShortHeaders: true,
      label: 'Site',
      description: 'Default: sea level, any frequency.',
    },
    units: {
      ...OF_BOTH.units,
      description: "Of the result's messages. Default: for each service, those of its `flow`.",
    },
    ruleSet: {
      ...OF_BOTH.ruleSet,
      description: 'The name of a rule set that the team saved, for all the services.',
    },
    rules: { ...OF_BOTH.rules, description: 'For all the services. They override the rule set, one by one.' },
    economics: { ...OF_BOTH.economics, description: 'For all the services.' },
    services: {
      is: 'groups',
      of: SERVICE,
      required: true,
      most: 'servicesPerPlant',
      noun: 'service',
      example: '{ tag: P-101, flow: 100 m3/h, head: 30 m, npsha: 6 m }',
      label: 'Services',
      description: 'At least one.',
    },
  },
} as const satisfies FieldSet;
