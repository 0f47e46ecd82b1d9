// A service whose own `control` names `throttle` accepts a valve on coarse solids. Only its user may say that.
import { FORM_UNITS } from '@pumpselect/units';
import { listOf, valueAt, withValue } from '../form/document';
import type { Field } from '../form/field';
import { metresOf } from '../form/quantity';
import type { Draft, DraftService } from './draft';

const LARGEST_FINE_M = 0.003;

function hasCoarseSolids(service: DraftService | undefined): boolean {
  const solids = valueAt(service, ['fluid', 'solids']);
  if (solids !== true && solids !== undefined) return solids === 'coarse';
  const sizeM = metresOf(valueAt(service, ['fluid', 'particleSize']), FORM_UNITS.diameter);
  return sizeM === undefined ? solids === true : sizeM > LARGEST_FINE_M;
}

const withoutValve = <T>(controls: readonly T[]): T[] => controls.filter((name) => name !== 'throttle');

/** On coarse solids the valve starts unticked, so that ticking another way does not accept it. */
export function controlsFor(service: DraftService, field: Field<'choices'>): Field {
  if (!hasCoarseSolids(service)) return field;
  return {
    ...field,
    defaults: withoutValve(field.defaults ?? []),
    hint: 'Coarse solids may block a valve. Tick it only if you accept that.',
  };
}

/** After an edit of a service's liquid: a valve that was ticked before the solids became coarse is unticked. */
export function withValveAsAccepted(draft: Draft, next: Draft, index: number): Draft {
  if (hasCoarseSolids(draft.services[index]) || !hasCoarseSolids(next.services[index])) return next;
  const control = ['services', index, 'control'];
  const others = withoutValve(listOf(valueAt(next, control)));
  return others.length > 0 ? (withValue(next, control, others) as Draft) : next;
}
