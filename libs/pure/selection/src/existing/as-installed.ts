// An existing pump has its own impeller and speed, however far they are from the duty.
import { type Cut, cutOfSize, nameOfPump, performanceOf, type Pump } from '@pumpselect/curves';
import { asRun } from '../controls/as-run';
import type { Regulation, Supplied } from '../controls/control';
import { Configuration } from '../operation/configuration';
import { Demand } from '../operation/demand';
import { PumpSet } from '../operation/pump-set';
import { staging } from '../running/staging';
import type { ExistingPump, Service } from '../service/service';
import { Words } from '../words';

/** Its impeller, or why the catalog cannot tell how that runs. */
export function installedCut({ impellerMm }: ExistingPump, pump: Pump, { units }: Service): Cut | string {
  const words = new Words(units);
  const { impellers } = pump;
  const name = nameOfPump(pump.data);
  if (impellers.length === 0) return `The catalog has no head curve of ${name}.`;
  const cut = cutOfSize(pump, impellerMm);
  if (cut) return cut;
  const sizes = `The catalog has ${name} with impellers of ${impellers.map((each) => words.of(each.impellerMm!, 'diameter')).join(', ')}`;
  return impellerMm === null
    ? `${sizes}; give the existing impeller's diameter.`
    : `${sizes}, which do not tell how one of ${words.of(impellerMm, 'diameter')} runs. Correct the existing impeller's diameter, or ask the vendor for its curve.`;
}

/** The existing set with this impeller, run in this way. Undefined where it cannot meet the duty. */
export function installed(
  service: Service,
  pump: Pump,
  cut: Cut,
  regulation: Regulation,
): Configuration | undefined {
  const { parallel, series, speedRpm, heldBy } = service.existing!;
  const speedRatio = (speedRpm ?? pump.data.speedRpm) / pump.data.speedRpm;
  const { rules } = service;
  const asItIs: Service = {
    ...service,
    turndown: heldBy === 'valve' ? 'valve' : service.turndown,
    // A drive's range is counted from the speed of the motor that is there.
    rules: {
      ...rules,
      minSpeedPct: rules.minSpeedPct * speedRatio,
      maxSpeedPct: rules.maxSpeedPct * speedRatio,
    },
  };
  const set = new PumpSet(new Demand(asItIs), parallel, series);
  const supplied: Supplied = { pump, cut, performanceIn: (cst) => performanceOf(pump, cut, cst, speedRatio) };
  const running = regulation.run(supplied, set.sizing);
  const configuration =
    running && new Configuration(pump, regulation, set, { cut, running, speedRatio }, staging);
  return configuration?.runsAtDuty ? configuration : undefined;
}

/** Throws a RangeError for a pump whose impeller is not known. */
export function existingConfiguration(service: Service, pump: Pump): Configuration {
  const cut = installedCut(service.existing!, pump, service);
  if (typeof cut === 'string') throw new RangeError(cut);
  return installed(service, pump, cut, asRun(service.existing!.heldBy))!;
}
