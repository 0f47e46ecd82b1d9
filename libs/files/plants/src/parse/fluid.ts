import {
  type Fluid,
  LIQUID_NAMES,
  liquidOf,
  NAMED_LIQUIDS,
  temperatureRangeOf,
} from '@pumpselect/hydraulics';
import type { FLUID } from '@pumpselect/plant-spec';
import {
  chemistryOf,
  type Service,
  type Solids,
  soundsCorrosive,
  soundsFlammable,
} from '@pumpselect/selection';
import { formatNumber } from '@pumpselect/units';
import { listed, nearest, quote } from '../wording';
import { builtInLiquid, isUnspecifiedOil, type NamedAs, processLiquid, shownName } from './liquid-names';
import type { Place } from './place';
import { centistokesOf, densityOf, propertyTableOf } from './property-table';
import type { Read } from './read-fields';

export type FluidFields = Read<typeof FLUID>;

const NEEDED = ['density', 'viscosity', 'vapourPressure'];
const LARGEST_FINE_MM = 3;

export { builtInLiquid } from './liquid-names';

function statedProperties(fields: FluidFields, place: Place): Fluid {
  const { temperature, vapourPressure, specificHeat } = fields;
  return {
    temperatureC: temperature?.value,
    densityKgM3: densityOf(fields, place),
    vapourPressurePa: vapourPressure?.value,
    specificHeatJKgK: specificHeat?.value,
  };
}

/** Refuses a temperature at which a named or tabled liquid is not known. */
export function isKnownAt(fluid: Fluid, temperatureC: number, place: Place): boolean {
  const range = temperatureRangeOf(fluid);
  if (!range || (temperatureC >= range.minC && temperatureC <= range.maxC)) return true;
  const [from, to, at] = [range.minC, range.maxC, temperatureC].map((value) => formatNumber(value, 1));
  const mend = processLiquid(fluid.name ?? '')
    ? 'give density, viscosity and vapourPressure'
    : 'leave out the name and give density, viscosity and vapourPressure';
  const strength = fluid.concentrationPct ? ` at ${formatNumber(fluid.concentrationPct, 1)} %` : '';
  place.refuse(
    fluid.table
      ? `the liquid's table runs from ${from} to ${to} °C, and is not extrapolated to ${at} °C; ` +
          'correct the temperature, or add a row to fluid.properties'
      : `${fluid.name}${strength} is known from ${from} to ${to} °C, not at ${at} °C; ` +
          `correct the temperature, or ${mend}`,
  );
  return false;
}

function missingProperties(fields: FluidFields): string[] {
  return NEEDED.filter((name) => !(name in fields || (name === 'density' && 'specificGravity' in fields)));
}

/** The built-in liquid that the fields mean, at their concentration. */
function namedAs(fields: FluidFields, place: Place): NamedAs | undefined {
  const text = fields.name ?? '';
  const concentrationPct = fields.concentration?.value;
  const name = builtInLiquid(text);
  if (name) return { name, concentrationPct };
  const meant = missingProperties(fields).length > 0 ? processLiquid(text) : undefined;
  if (!meant || concentrationPct === undefined) return meant;
  if (Math.abs(concentrationPct - (meant.concentrationPct ?? concentrationPct)) > 1e-9) {
    place
      .at('concentration')
      .refuse(`the name ${quote(text)} gives another share; correct one, or leave this out`);
  }
  return { ...meant, concentrationPct };
}

function named(
  { name, concentrationPct }: NamedAs,
  fields: FluidFields,
  stated: Fluid,
  place: Place,
): Fluid | undefined {
  const band = NAMED_LIQUIDS[name].concentration;
  if (stated.temperatureC === undefined) {
    place.at('temperature').refuse(`${name} needs its temperature, such as "20 °C"`);
  }
  if (!band && 'concentration' in fields) {
    return place
      .at('concentration')
      .refuse(
        `${name} is known only pure; for a mixture give density, viscosity and vapourPressure, with no name`,
      );
  }
  if (band && !(concentrationPct && concentrationPct >= band.minPct && concentrationPct <= band.maxPct)) {
    return place
      .at('concentration')
      .refuse(`${name} needs its share in water, from ${band.minPct} to ${band.maxPct} % by mass`);
  }
  if (isUnspecifiedOil(fields.name ?? '')) {
    place.warn(
      'assumed-liquid',
      `${quote(fields.name)} is taken as Therminol 66. Some other oils have a far higher vapour pressure: ` +
        'for one of them, give a table of its properties.',
    );
  }
  const fluid = { ...stated, name, concentrationPct };
  const known =
    stated.temperatureC !== undefined && isKnownAt(fluid, stated.temperatureC, place.at('temperature'));
  return known ? fluid : undefined;
}

function tabled(fields: FluidFields, stated: Fluid, place: Place): Fluid | undefined {
  const table = fields.properties && propertyTableOf(fields.properties, place.at('properties'));
  if (stated.temperatureC === undefined) {
    return place
      .at('temperature')
      .refuse('a liquid with a table needs its pumping temperature, such as "20 °C"');
  }
  const fluid = { ...stated, table };
  return table && isKnownAt(fluid, stated.temperatureC, place.at('temperature')) ? fluid : undefined;
}

function unnamed(fields: FluidFields, stated: Fluid, place: Place): Fluid | undefined {
  const missing = missingProperties(fields);
  if (missing.length === NEEDED.length) {
    const meant = fields.name && nearest(fields.name, LIQUID_NAMES);
    const start = fields.name ? `${quote(fields.name)} is not a built-in liquid` : 'the liquid is not named';
    const names = meant ? `"${meant}"` : `one of ${listed(LIQUID_NAMES)}`;
    return place.at('name').refuse(`${start}; write ${names}, or give its ${listed(NEEDED, 'and')}`);
  }
  for (const name of missing)
    place.at(name).refuse(`a liquid that is not built in needs its ${name}; add it`);
  return stated.densityKgM3 && fields.viscosity && fields.vapourPressure ? stated : undefined;
}

/** Undefined where the liquid's properties cannot be told. */
export function fluidOf(fields: FluidFields, place: Place): Fluid | undefined {
  const stated = statedProperties(fields, place);
  const meant = namedAs(fields, place);
  let fluid: Fluid | undefined;
  if ('properties' in fields) fluid = tabled(fields, { ...stated, ...meant }, place);
  else fluid = meant ? named(meant, fields, stated, place) : unnamed(fields, stated, place);
  if ('concentration' in fields && !fields.name) {
    place
      .at('concentration')
      .refuse('a concentration needs the name of the liquid; add it, or leave this out');
  }
  const { viscosity } = fields;
  if (!fluid || !viscosity) return fluid;
  const densityKgM3 = fluid.densityKgM3 ?? liquidOf(fluid).densityKgM3;
  return { ...fluid, viscosityCst: centistokesOf(viscosity, densityKgM3) };
}

function solidsOf({ solids, particleSize }: FluidFields, place: Place): Solids | null {
  const sizeMm = particleSize ? 1000 * particleSize.value : null;
  if (solids === 'fine' || solids === 'coarse') return { kind: solids, sizeMm };
  if (solids === true || (solids === undefined && sizeMm !== null)) {
    return { kind: sizeMm !== null && sizeMm <= LARGEST_FINE_MM ? 'fine' : 'coarse', sizeMm };
  }
  if (particleSize)
    place.at('particleSize').refuse('a liquid with no solids has no particle size; leave one out');
  return null;
}

/** A liquid with its own table keeps the plant's name for it. */
function liquidNameOf(fields: FluidFields, fluid: Fluid | undefined): string | null {
  if (!fluid?.name || fluid.table) return fields.name ?? null;
  return shownName({ name: fluid.name, concentrationPct: fluid.concentrationPct });
}

export function hazardsOf(
  fields: FluidFields,
  fluid: Fluid | undefined,
  place: Place,
): Pick<Service, 'liquidName' | 'chemistry' | 'flammable' | 'mayBeFlammable' | 'corrosive' | 'solids'> {
  const known = fluid?.name && NAMED_LIQUIDS[fluid.name];
  const liquidName = liquidNameOf(fields, fluid);
  const corrosive = fields.corrosive ?? known?.corrosive ?? soundsCorrosive(liquidName ?? '');
  if (fluid && !known && fields.flammable === undefined && fields.corrosive === undefined) {
    const liquid = fields.name ? quote(fields.name) : 'The liquid';
    place.warn(
      'unstated-hazards',
      corrosive
        ? `${liquid} is taken as corrosive, by its name, and as not flammable. If that is wrong, say so where the liquid is given.`
        : `${liquid} is taken as neither flammable nor corrosive. If it is either, say so where the liquid is given.`,
    );
  }
  return {
    liquidName,
    chemistry: chemistryOf(
      fluid?.name ?? liquidName ?? '',
      fluid?.concentrationPct ?? fields.concentration?.value,
    ),
    flammable: fields.flammable ?? known?.flammable ?? false,
    mayBeFlammable: !known && fields.flammable === undefined && soundsFlammable(liquidName ?? ''),
    corrosive,
    solids: solidsOf(fields, place),
  };
}
