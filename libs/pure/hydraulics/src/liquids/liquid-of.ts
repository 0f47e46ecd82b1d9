import fits from './fits.json';
import { fittedGlycol, fittedLiquid } from './fitted-liquids';
import type { Fluid, Liquid, LiquidName } from './liquid';
import type { NamedLiquid, Properties, TemperatureRange } from './named-liquid';
import { water } from './water';

const FLAMMABLE = { flammable: true, corrosive: false };

export const NAMED_LIQUIDS: Readonly<Record<LiquidName, NamedLiquid>> = {
  water,
  seawater: fittedLiquid(fits.seawater, { flammable: false, corrosive: true }),
  'ethylene-glycol': fittedGlycol(fits.glycols['ethylene-glycol']),
  'propylene-glycol': fittedGlycol(fits.glycols['propylene-glycol']),
  methanol: fittedLiquid(fits.pure.methanol, FLAMMABLE),
  ethanol: fittedLiquid(fits.pure.ethanol, FLAMMABLE),
  toluene: fittedLiquid(fits.pure.toluene, FLAMMABLE),
  propane: fittedLiquid(fits.pure.propane, FLAMMABLE),
  'n-butane': fittedLiquid(fits.pure['n-butane'], FLAMMABLE),
  ammonia: fittedLiquid(fits.pure.ammonia, FLAMMABLE),
};

/** Where a named liquid's properties are known; undefined for any other. */
export function temperatureRangeOf({ name, concentrationPct = 0 }: Fluid): TemperatureRange | undefined {
  return name && NAMED_LIQUIDS[name].range(concentrationPct);
}

function builtIn({ name, temperatureC, concentrationPct = 0 }: Fluid): Properties | undefined {
  if (!name) return undefined;
  const liquid = NAMED_LIQUIDS[name];
  const { minPct = 0, maxPct = 0 } = liquid.concentration ?? {};
  if (!(concentrationPct >= minPct && concentrationPct <= maxPct)) {
    throw new RangeError(`${name} is not known at a concentration of ${concentrationPct} %`);
  }
  const { minC, maxC } = liquid.range(concentrationPct);
  if (temperatureC === undefined || !(temperatureC >= minC && temperatureC <= maxC)) {
    throw new RangeError(`${name} is known from ${minC} to ${maxC} °C, not at ${temperatureC}`);
  }
  return liquid.properties(temperatureC, concentrationPct);
}

/** Throws a RangeError outside a named liquid's range: nothing is extrapolated. */
export function liquidOf(fluid: Fluid): Liquid {
  const known = builtIn(fluid);
  const densityKgM3 = fluid.densityKgM3 ?? known?.densityKgM3;
  const viscosityCst = fluid.viscosityCst ?? (known && (1e6 * known.viscosityPaS) / known.densityKgM3);
  const vapourPressurePa = fluid.vapourPressurePa ?? known?.vapourPressurePa;
  if (densityKgM3 === undefined || viscosityCst === undefined || vapourPressurePa === undefined) {
    throw new RangeError('a liquid without a name needs its density, viscosity and vapour pressure');
  }
  const liquid: Liquid = { densityKgM3, viscosityCst, vapourPressurePa };
  const specificHeatJKgK = fluid.specificHeatJKgK ?? known?.specificHeatJKgK;
  if (specificHeatJKgK !== undefined) liquid.specificHeatJKgK = specificHeatJKgK;
  if (fluid.temperatureC !== undefined) liquid.temperatureC = fluid.temperatureC;
  return liquid;
}

/**
 * A named liquid at another temperature. Each stated property changes in proportion to the built-in one, so that a
 * stated vapour pressure still rises as the liquid warms.
 */
export function fluidAt(fluid: Fluid, temperatureC: number): Fluid {
  const { name, concentrationPct } = fluid;
  if (!name) throw new RangeError('only a named liquid is known at another temperature');
  const changed = { ...fluid, temperatureC };
  for (const property of ['densityKgM3', 'viscosityCst', 'vapourPressurePa'] as const) {
    const stated = fluid[property];
    if (stated === undefined) continue;
    const at = (degrees?: number): number =>
      liquidOf({ name, concentrationPct, temperatureC: degrees })[property];
    changed[property] = stated * (at(temperatureC) / at(fluid.temperatureC));
  }
  return changed;
}
