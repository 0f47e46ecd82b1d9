// How a set is run, and what the plant already has.
import {
  type Arrangement,
  type ExistingPump,
  type GivenMotor,
  type ProcessData,
  type Service,
  SERVICE_DEFAULTS,
} from '@pumpselect/selection';
import { PA_PER_BAR } from '@pumpselect/units';
import { absolutePaOf, type Conditions, millimetresOf } from './conditions';
import type { Place } from './place';
import { given, type ServiceFields } from './read-fields';

type Operation = Pick<
  Service,
  | 'arrangement'
  | 'namesThrottle'
  | 'turndown'
  | 'storage'
  | 'minimumFlowLine'
  | 'motor'
  | 'existing'
  | 'processData'
>;

function arrangementOf({ arrangement = {} }: ServiceFields, place: Place): Arrangement {
  const { minParallel = 1, maxParallel = minParallel } = arrangement;
  if (minParallel > maxParallel) {
    place
      .at('minParallel')
      .refuse(`${minParallel} is above maxParallel, which is ${maxParallel}; correct one of them`);
  }
  return { ...SERVICE_DEFAULTS.arrangement, ...given(arrangement), maxParallel };
}

function motorOf({ motor }: ServiceFields, place: Place): GivenMotor | null {
  if (!motor) return null;
  const { power, poles = null } = motor;
  if (!power) place.at('power').refuse('a motor needs its rated output, such as "45 kW"');
  if (poles !== null && poles % 2 === 1)
    place.at('poles').refuse(`a motor has an even number of poles, not ${poles}`);
  return { powerKw: power?.value ?? NaN, poles };
}

function existingOf({ existing, arrangement }: ServiceFields, place: Place): ExistingPump | null {
  if (!existing) return null;
  const { vendor = '', model = '', impeller, speed, stages = null, series = 1, heldBy = 'free' } = existing;
  if (!vendor) place.at('vendor').refuse('an existing pump needs its vendor, as the catalog names it');
  if (!model) place.at('model').refuse('an existing pump needs its model, as the catalog names it');
  return {
    vendor,
    model,
    stages,
    impellerMm: impeller ? millimetresOf(impeller) : null,
    speedRpm: speed?.value ?? null,
    parallel: existing.parallel ?? arrangement?.minParallel ?? 1,
    series,
    heldBy,
  };
}

function processDataOf(fields: ServiceFields, conditions: Conditions): ProcessData {
  const { designPressure, designTemperature, sealPlan, areaClass } = fields;
  const gaugePa = designPressure && absolutePaOf(designPressure, conditions) - conditions.airPa;
  const designPressureBar = gaugePa && Number((gaugePa / PA_PER_BAR).toPrecision(12));
  return given({ designPressureBar, designTemperatureC: designTemperature?.value, sealPlan, areaClass });
}

export function operationOf(fields: ServiceFields, conditions: Conditions, place: Place): Operation {
  const { turndown = SERVICE_DEFAULTS.turndown, storage, minimumFlowLine = false, control } = fields;
  if (storage && turndown !== 'on-off') {
    place.warn(
      'unused-storage',
      'The storage is not used, since a valve meets the lower flows. To use it, meet them by starting and stopping ("on-off").',
    );
  }
  return {
    arrangement: arrangementOf(fields, place.at('arrangement')),
    namesThrottle: control?.includes('throttle') ?? false,
    turndown,
    storage: {
      ...SERVICE_DEFAULTS.storage,
      ...given({ volumeM3: storage?.volume?.value, maxStartsPerHour: storage?.maxStartsPerHour }),
    },
    minimumFlowLine,
    motor: motorOf(fields, place.at('motor')),
    existing: existingOf(fields, place.at('existing')),
    processData: processDataOf(fields, conditions),
  };
}
