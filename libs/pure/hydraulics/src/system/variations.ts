// Changed copies of an installation, for the corners of a range and for remedies. Each keeps a stated head true to
// the change, and throws a RangeError where the change has no meaning.
import { headPressure, pressureHead } from '../head';
import { fluidAt, liquidOf } from '../liquids/liquid-of';
import type { Installation, PipedSide, SurfacePressure } from './installation';
import { surfacePressurePa, systemOf } from './system-of';

function pipedSuction({ suction }: Installation): PipedSide {
  if (suction.form === 'stated') throw new RangeError('the short form describes no suction vessel or line');
  return suction;
}

/** The head that the suction vessel gives the pump with no flow, measured from the air's pressure. */
function vesselHead(installation: Installation): number {
  const suction = pipedSuction(installation);
  const liquid = liquidOf(installation.fluid);
  const gaugePa = surfacePressurePa(suction, liquid) - installation.atmosphericPressurePa;
  return pressureHead(gaugePa, liquid) + suction.levelM;
}

/** What the suction vessel gives less, a stated head must give more. A piped discharge sees to that itself. */
function keepingHeadTrue(before: Installation, after: Installation): Installation {
  const { discharge } = after;
  if (discharge.form === 'piped' || after.closedLoop) return after;
  const lost = vesselHead(before) - vesselHead(after);
  return {
    ...after,
    discharge: { ...discharge, headM: discharge.headM + lost, staticHeadM: discharge.staticHeadM + lost },
  };
}

/** The suction surface at another level (piped suction only): NPSHa and static head both change. */
export function withLevel(installation: Installation, levelM: number): Installation {
  return keepingHeadTrue(installation, {
    ...installation,
    suction: { ...pipedSuction(installation), levelM },
  });
}

/** Piped suction only. */
export function withSuctionPressure(installation: Installation, pressurePa: SurfacePressure): Installation {
  const suction = { ...pipedSuction(installation), surfacePressurePa: pressurePa };
  return keepingHeadTrue(installation, { ...installation, suction });
}

/** The pump set lower, in either form: NPSHa rises, and the system curve stays. */
export function withPumpLowered(installation: Installation, metres: number): Installation {
  const { suction, discharge } = installation;
  const deeper = (pressurePa: number | undefined): number | undefined =>
    pressurePa === undefined ? undefined : pressurePa + headPressure(metres, liquidOf(installation.fluid));
  const lowered = { ...installation, maxSuctionPressurePa: deeper(installation.maxSuctionPressurePa) };
  if (suction.form === 'stated') {
    return {
      ...lowered,
      suction: { ...suction, npshaM: suction.npshaM + metres, pressurePa: deeper(suction.pressurePa) },
    };
  }
  return {
    ...lowered,
    suction: { ...suction, levelM: suction.levelM + metres },
    discharge: discharge.form === 'piped' ? { ...discharge, levelM: discharge.levelM + metres } : discharge,
  };
}

/**
 * Named liquids only. A stated NPSHa falls as vapour pressure rises, but gains nothing from cooling: the short form
 * does not say whether the vessel's pressure would fall too.
 */
export function withTemperature(installation: Installation, temperatureC: number): Installation {
  const { fluid, suction } = installation;
  const changed = { ...installation, fluid: fluidAt(fluid, temperatureC) };
  if (suction.form === 'piped') return keepingHeadTrue(installation, changed);
  const liquid = liquidOf(changed.fluid);
  const lost = pressureHead(liquid.vapourPressurePa - liquidOf(fluid).vapourPressurePa, liquid);
  return { ...changed, suction: { ...suction, npshaM: suction.npshaM - Math.max(lost, 0) } };
}

export function withFouling(installation: Installation, factor: number): Installation {
  return { ...installation, foulingFactor: factor };
}

/** Every suction pipe narrower than this is widened to it. A stated head falls by the loss that is saved. */
export function withSuctionPipe(installation: Installation, diameterMm: number): Installation {
  const { discharge, flowM3h } = installation;
  const suction = pipedSuction(installation);
  const pipes = suction.pipes.map((pipe) => (pipe.diameterMm < diameterMm ? { ...pipe, diameterMm } : pipe));
  const widened = { ...installation, suction: { ...suction, pipes } };
  if (discharge.form === 'piped') return widened;
  const cleanLoss = (of: Installation): number => systemOf(withFouling(of, 1)).suctionLoss(flowM3h);
  const headM = Math.max(
    discharge.headM - cleanLoss(installation) + cleanLoss(widened),
    discharge.staticHeadM,
  );
  return { ...widened, discharge: { ...discharge, headM } };
}
