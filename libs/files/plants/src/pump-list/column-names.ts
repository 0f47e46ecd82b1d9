import { plainWords } from '@pumpselect/tables';
import type { FieldPath } from '../set-field';
import { type Field, fieldsOf, type SpecClass } from '../spec/field';
import { PlantSpec } from '../spec/plant-spec';
import { ServiceSpec } from '../spec/service-spec';
import { squeezed } from '../wording';

/** The field that a column fills. */
export interface Target {
  of: 'plant' | 'service';
  path: FieldPath;
  field: Field;
}

/** How many pipes on a side, and further cases, a row can hold. */
const MOST_ITEMS = 9;
/** Their fields are told apart without the group's name: "Temperature", "NPSH margin", "Altitude". */
const PLAIN_GROUPS = new Set<unknown>(['fluid', 'rules', 'arrangement', 'economics', 'site']);

/** Other words for a field, in English, German, Italian, Spanish, French and Portuguese. */
const OTHER_WORDS: Record<string, string> = {
  'plant:name': 'plant|plant name|site|facility|project|anlage|werk|impianto|planta|usine|instalacao',
  'plant:site.altitude': 'elevation|site elevation|aufstellhohe|altitudine|altitud',
  'plant:site.frequency': 'hz|supply frequency|frequenz|frequenza|frecuencia|frequence|frequencia',
  tag: 'tag no|tag number|pump tag|pump no|item|item no|equipment no|equipment tag|position|pos|sigla|repere',
  notes:
    'note|description|service description|remarks|remark|comment|comments|bemerkung|beschreibung|descrizione',
  'fluid.name':
    'liquid|fluid|product|liquid pumped|liquid name|medium|pumped liquid|fordermedium|liquido|fluido|liquide|fluide',
  'fluid.temperature': 'temperatur|temperatura',
  'fluid.density': 'dichte|densita|densidad|masse volumique|massa especifica',
  'fluid.specificGravity': 'sg|relative density',
  'fluid.viscosity':
    'kinematic viscosity|dynamic viscosity|viskositat|viscosita|viscosidad|viscosite|viscosidade',
  'fluid.vapourPressure':
    'pv|vp|dampfdruck|tensione di vapore|presion de vapor|pression de vapeur|pressao de vapor',
  flow: 'q|flow rate|capacity|design flow|mass flow|forderstrom|volumenstrom|portata|caudal|debit|vazao',
  head: 'h|total head|tdh|total dynamic head|design head|total differential head|differential head|differential pressure|forderhohe|prevalenza|altura|hauteur|hmt',
  staticHead: 'geodatische hohe|prevalenza geodetica|altura estatica|hauteur statique|hauteur geometrique',
  npsha:
    'npsh available|available npsh|npshd|npsh vorhanden|npsh disponibile|npsh disponible|npsh disponivel',
  control: 'controls',
  hoursPerYear: 'hours|operating hours|running hours',
};

const ABBREVIATIONS = new Map(
  Object.entries({
    avail: 'available',
    cap: 'capacity',
    dens: 'density',
    dia: 'diameter',
    diff: 'differential',
    disch: 'discharge',
    freq: 'frequency',
    gr: 'gravity',
    grav: 'gravity',
    press: 'pressure',
    sp: 'specific',
    spec: 'specific',
    stat: 'static',
    suct: 'suction',
    temp: 'temperature',
    vap: 'vapour',
    vapor: 'vapour',
    visc: 'viscosity',
  }),
);
/** "Rated capacity" and "Viscosity at P.T." are the duty's own. A "design temperature" is not: it is the casing's. */
const OF_THE_DUTY =
  /^(rated|duty|pumping|operating|required|liquid|fluid) | (rated|required|at (p ?t|pumping temperature))$/g;
/** "Operating limit", "Operating years" and "Units required" are not the shortlist's length, the life or the unit system. */
const NOT_OF_THE_DUTY = new Set(['limit', 'years', 'units', 'position', 'item', 'currency']);

function spelledOut(header: string): string {
  return plainWords(header).replace(/\p{L}+/gu, (word) => ABBREVIATIONS.get(word) ?? word);
}

function keyOf(words: string): string {
  return squeezed(spelledOut(words));
}

function* leaves(spec: SpecClass, path: FieldPath): Generator<[FieldPath, Field]> {
  for (const [name, field] of fieldsOf(spec)) {
    if (field.is === 'group') yield* leaves(field.of, [...path, name]);
    else if (field.is !== 'groups') yield [[...path, name], field];
    else if (field.of !== ServiceSpec) {
      for (let index = 0; index < MOST_ITEMS; index++) yield* leaves(field.of, [...path, name, index]);
    }
  }
}

/** `suction.pipes[1].length` is "suction pipe 2 length"; the first pipe needs no number. */
function namesOf({ of, path }: Target): string[] {
  const dotted = `${of === 'plant' ? 'plant:' : ''}${path.join('.')}`;
  const names = OTHER_WORDS[dotted]?.split('|') ?? [];
  if (path.at(-1) === 'name' && path.length === 1) return names;
  const full = path
    .map((key) => (typeof key === 'number' ? key + 1 : key.replace(/^(pipe|case)s$/, '$1')))
    .join(' ');
  names.push(full, full.replace(' 1 ', ' '));
  if (PLAIN_GROUPS.has(path[0]) && path[1] !== 'name') names.push(path.slice(1).join(' '));
  if (path[0] === 'ranges') names.push(`${path[1]} ${path[2]}`, `${path[2]} ${path[1]}`);
  return names;
}

function allTargets(): Map<string, Target[]> {
  const targets: Target[] = [];
  for (const [path, field] of leaves(ServiceSpec, [])) {
    if (path[0] !== 'unreadColumns') targets.push({ of: 'service', path, field });
  }
  for (const [path, field] of leaves(PlantSpec, [])) {
    if (path[0] === 'name' || path[0] === 'site') targets.push({ of: 'plant', path, field });
  }
  const byName = new Map<string, Target[]>();
  for (const target of targets) {
    for (const key of new Set(namesOf(target).map(keyOf)))
      byName.set(key, [...(byName.get(key) ?? []), target]);
  }
  return byName;
}

const TARGETS = allTargets();

/** Two for "Suction pressure" and "Suction loss": the field of the piped form, then that of the short form. */
export function targetsOf(header: string): Target[] {
  const exact = TARGETS.get(keyOf(header));
  if (exact) return exact;
  const name = keyOf(spelledOut(header).replace(OF_THE_DUTY, ''));
  return NOT_OF_THE_DUTY.has(name) ? [] : (TARGETS.get(name) ?? []);
}
