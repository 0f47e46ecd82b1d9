import { reaches } from '@pumpselect/curves';
import type { System } from '@pumpselect/hydraulics';
import { isWorse, type Rule, type Subject, unrated, type Verdict, verdict } from './rule';

/** Above freezing, a pump needs no stated lower rating. */
const ORDINARY_FROM_C = 0;

/** `subject` begins the message, up to the figure. */
function judge(actual: number | undefined, subject: string, configuration: Subject): Verdict {
  const { minTemperatureC: min, maxTemperatureC: max } = configuration.pump.data;
  const needsLower = actual !== undefined && !reaches(actual, Math.max(ORDINARY_FROM_C, min ?? -Infinity));
  const limit = needsLower ? min : max;
  if (limit === undefined) {
    const what = needsLower ? 'lowest temperature' : 'temperature rating';
    return unrated(configuration, what, { actual, unit: '°C' });
  }
  if (actual === undefined) {
    return verdict(
      'unknown',
      (words) =>
        `It is rated to ${words.of(limit, 'temperature')}; give the liquid's temperature to check it.`,
      { limit, unit: '°C' },
    );
  }
  const room = needsLower ? actual - limit : limit - actual;
  const isWithin = needsLower ? reaches(actual, limit) : reaches(limit, actual);
  return verdict(
    isWithin ? 'pass' : 'fail',
    (words) => {
      const [liquid, rated] = words.against(actual, limit, !isWithin, 'temperature');
      return `${subject} ${liquid}, and the pump is rated ${needsLower ? 'down' : 'up'} to ${rated}.`;
    },
    { actual, limit, unit: '°C', room },
  );
}

function inSystem({ liquid: { temperatureC } }: System, subject: Subject): Verdict {
  const { designTemperatureC } = subject.service.processData;
  const pumped = judge(temperatureC, 'The liquid is at', subject);
  if (designTemperatureC === undefined) return pumped;
  const design = judge(designTemperatureC, 'The design temperature is', subject);
  return temperatureC !== undefined && isWorse(pumped, design) ? pumped : design;
}

export const temperature: Rule = {
  name: 'temperature',
  check: ({ system }, configuration) => inSystem(system, configuration),
  veto: (subject, { system }) => inSystem(system, subject).rejects,
};
