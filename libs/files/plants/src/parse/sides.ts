import { FITTINGS, type Pipe, PIPE_MATERIALS, type PipedSide } from '@pumpselect/hydraulics';
import type { PIPE, SUCTION } from '@pumpselect/plant-spec';
import { excerpt, quote, suggestion } from '../wording';
import { type Conditions, metresOf, millimetresOf } from './conditions';
import type { Place } from './place';
import type { Read } from './read-fields';
import { surfacePressureOf } from './surface';

type PipeFields = Read<typeof PIPE>;
export type SideFields = Read<typeof SUCTION>;

const LOSS_COEFFICIENTS = new Map<string, number>(Object.entries(FITTINGS));
const MOST_FITTINGS = 10_000;
/** The roughest pipe of the Moody chart. */
const MOST_RELATIVE_ROUGHNESS = 0.05;

function fittingsK(fittings: Record<string, unknown>, place: Place): number {
  let k = 0;
  for (const [name, count] of Object.entries(fittings)) {
    const each = LOSS_COEFFICIENTS.get(name);
    const at = place.at(excerpt(name));
    if (each === undefined) {
      at.refuse(`this fitting is not known; ${suggestion(name, [...LOSS_COEFFICIENTS.keys()])}`);
    } else if (typeof count !== 'number' || !Number.isInteger(count) || count < 0 || count > MOST_FITTINGS) {
      at.refuse(`${quote(count)} is not a count of fittings; write a whole number, such as 2`);
    } else {
      k += each * count;
    }
  }
  return k;
}

function pipeOf(fields: PipeFields, place: Place): Pipe {
  const { length, diameter, roughness, material = 'steel', fittings = {}, k = 0 } = fields;
  if (!length) place.at('length').refuse('a pipe needs its length, such as "30 m"');
  if (!diameter) place.at('diameter').refuse('a pipe needs its inner diameter, such as "150 mm"');
  const diameterMm = diameter ? millimetresOf(diameter) : NaN;
  const roughnessMm = roughness ? millimetresOf(roughness) : PIPE_MATERIALS[material];
  if (roughnessMm > MOST_RELATIVE_ROUGHNESS * diameterMm) {
    place
      .at(roughness ? 'roughness' : 'diameter')
      .refuse(
        `a roughness of ${roughnessMm} mm is more than 5 % of a bore of ${diameterMm} mm; check their units`,
      );
  }
  return {
    lengthM: length?.value ?? NaN,
    diameterMm,
    roughnessMm,
    k: k + fittingsK(fittings, place.at('fittings')),
  };
}

/** The side's line, with no vessel of its own. */
export function lineOf(
  { pipes = [], loss }: SideFields,
  conditions: Conditions,
  place: Place,
): Pick<PipedSide, 'form' | 'pipes' | 'lossM'> {
  return {
    form: 'piped',
    pipes: pipes.flatMap((pipe, index) => (pipe ? pipeOf(pipe, place.at('pipes').at(index)) : [])),
    lossM: loss ? metresOf(loss, conditions) : 0,
  };
}

export function sideOf(fields: SideFields, conditions: Conditions, place: Place): PipedSide {
  return {
    ...lineOf(fields, conditions, place),
    surfacePressurePa: surfacePressureOf(fields.pressure, conditions, place.at('pressure')),
    levelM: fields.level?.value ?? 0,
  };
}

export function hasFootValve({ footValve, pipes = [] }: SideFields): boolean {
  return (
    footValve ?? pipes.some((pipe) => pipe?.fittings?.['foot-valve'] || pipe?.fittings?.['foot-valve-hinged'])
  );
}
