import { MOST_HOURS } from '@pumpselect/plant-spec';
import { type OperatingCase, type Service, SERVICE_DEFAULTS } from '@pumpselect/selection';
import { quote } from '../wording';
import { type Conditions, flowM3hOf } from './conditions';
import type { Place } from './place';
import type { ServiceFields } from './read-fields';

export function casesOf(
  fields: ServiceFields,
  conditions: Conditions,
  place: Place,
): Pick<Service, 'cases' | 'hoursPerYear'> {
  const dutyM3h = fields.flow ? flowM3hOf(fields.flow, conditions) : NaN;
  const cases: OperatingCase[] = [];
  for (const [index, written] of (fields.cases ?? []).entries()) {
    if (!written) continue;
    const { name = `case ${index + 1}`, flow, hoursPerYear = 0 } = written;
    const at = place.at('cases').at(index);
    if (name === 'duty' || cases.some((other) => other.name === name)) {
      at.at('name').refuse(`${quote(name)} is taken; give each case a name of its own, other than "duty"`);
    }
    if (!flow) {
      at.at('flow').refuse('a case needs its flow, such as "60 %" or "80 m3/h"');
      continue;
    }
    const flowM3h = flow.dimension === 'percent' ? (dutyM3h * flow.value) / 100 : flowM3hOf(flow, conditions);
    cases.push({ name, flowM3h, hoursPerYear });
  }
  const caseHours = cases.reduce((sum, each) => sum + each.hoursPerYear, 0);
  const hoursPerYear = fields.hoursPerYear ?? (caseHours > 0 ? 0 : SERVICE_DEFAULTS.hoursPerYear);
  if (hoursPerYear + caseHours > MOST_HOURS) {
    place
      .at('hoursPerYear')
      .refuse(
        `the duty and the cases add up to ${hoursPerYear + caseHours} hours; a year has at most ${MOST_HOURS}`,
      );
  }
  return { cases, hoursPerYear };
}
