// The services that the search is timed on.
import { type GeneratedPlant, generatePlants } from '@pumpselect/demo';
import { parsePlant } from '@pumpselect/plants';
import { CONTROLS, describeDuty, type Service } from '@pumpselect/selection';
import type { Duty } from './epanet';

type Spec = GeneratedPlant['services'][number];

/** With `fieldsFor`, each gains those fields, or is left out if there are none. */
export function generatedServices(
  plants: number,
  seed: number,
  fieldsFor: (spec: Spec) => object | undefined = () => ({}),
): Service[] {
  return [...generatePlants({ plants, seed })].flatMap(({ services: [spec], ...plant }) => {
    const fields = fieldsFor(spec!);
    return fields ? parsePlant({ ...plant, services: [{ ...spec, ...fields }] }).services : [];
  });
}

/** Undefined for a short form whose liquid is known at one temperature only, which can have no second range. */
export function threeCasesTwoRanges(spec: Spec): object | undefined {
  const { suction, fluid } = spec as {
    suction?: { level: number };
    fluid: { name?: string; temperature: number };
  };
  if (!suction && !fluid.name) return undefined;
  const range = suction
    ? { level: { max: suction.level + 2 } }
    : { temperature: { max: fluid.temperature + 10 } };
  return {
    hoursPerYear: 3000,
    cases: [
      { name: 'low', flow: '70 %', hoursPerYear: 2000 },
      { name: 'high', flow: '110 %', hoursPerYear: 1000 },
    ],
    ranges: { ...range, fouling: { max: 1.2 } },
  };
}

export function dutyOf(service: Service): Duty {
  const { flowM3h, headM, staticHeadM } = describeDuty(service).duty;
  return { flowM3h, headM, staticHeadM };
}

export function serviceAt({ flowM3h, headM, staticHeadM }: Duty, rest: object): Service {
  const spec = { tag: 'P', flow: flowM3h, head: headM, staticHead: staticHeadM, ...rest };
  return parsePlant({ services: [spec] }).services[0]!;
}

/** Every control and 3 × 2 pumps, with so little NPSHa that none passes. */
export function hopelessAt(duty: Duty): Service {
  return serviceAt(duty, { npsha: 0.3, control: CONTROLS, arrangement: { maxParallel: 3, maxSeries: 2 } });
}
