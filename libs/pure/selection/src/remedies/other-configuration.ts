import { formatQuantity } from '@pumpselect/units';
import type { Configuration } from '../operation/configuration';
import { bestOf, type Candidate } from '../search/ranking';
import type { ControlName } from '../service/service';

const CONTROL_WORDS: Record<ControlName, string> = {
  fixed: 'no control',
  throttle: 'a throttling valve',
  trim: 'a trimmed impeller',
  speed: 'a variable-speed drive',
  bypass: 'a bypass',
};

function inWords({ control, duty, set, service: { units } }: Configuration): string {
  const { impellerMm } = duty.performance;
  const size = impellerMm && formatQuantity(impellerMm, 'diameter', units, units === 'us' ? 2 : 1);
  return [
    CONTROL_WORDS[control.name],
    size && `impeller ${size}`,
    set.parallel > 1 && `${set.parallel} in parallel`,
    set.series > 1 && `${set.series} in series`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A sentence to add to a remedy, if the pump then passes only otherwise than it is shown. */
export function otherConfiguration(shown: Configuration, changed: readonly Candidate[]): string {
  const passing = changed.filter(({ passes }) => passes);
  const best = bestOf(passing);
  if (!best || passing.some(({ configuration }) => inWords(configuration) === inWords(shown))) return '';
  return ` It then passes in another configuration: ${inWords(best.configuration)}.`;
}
