// The units that a service is written in settle its motors' standard, and whether a bare number is metric. Typing one
// figure in other units must change neither.
import { FORM_UNITS, type UnitSystem } from '@pumpselect/units';
import { valueAt, withValue } from '../form/document';
import { placed, withUnitsWritten } from '../form/field';
import { isInUsUnits } from '../form/quantity';
import type { Draft, DraftService } from './draft';
import { PLANT, SERVICE } from './plant-fields';
import { missingIn } from './service-fields';

const OF_PLANT = Object.values(PLANT).flat();
const OF_SERVICE = Object.values(SERVICE).flat();
const MOTORS = { si: 'iec', us: 'nema' };

/** By default, of the plant's first service. */
export function unitsOf(draft: Draft, service = draft.services[0]): UnitSystem {
  const stated = service.units ?? draft.units;
  if (stated === 'si' || stated === 'us') return stated;
  return isInUsUnits(service.flow, FORM_UNITS.flow) ? 'us' : 'si';
}

export const motorStandardOf = (draft: Draft, service?: DraftService): string =>
  MOTORS[unitsOf(draft, service)];

/** In such a service a bare number is refused, since it could be feet. */
export function hasUsUnits(draft: Draft, service: DraftService): boolean {
  return (
    unitsOf(draft, service) === 'us' ||
    [...placed(service, [], OF_SERVICE)].some(
      ([path, field]) => field.is === 'quantity' && isInUsUnits(valueAt(service, path), field.units),
    )
  );
}

/** After an edit of one service: if it has just gained a US unit, its bare numbers get the units that they were read in. */
export function keepingBareNumbers(before: Draft, after: Draft, index: number): Draft {
  const [was, is] = [before.services[index], after.services[index]];
  if (!was || !is || hasUsUnits(before, was) || !hasUsUnits(after, is)) return after;
  return withValue(
    withUnitsWritten(after, OF_PLANT),
    ['services', index],
    withUnitsWritten(is, OF_SERVICE),
  ) as Draft;
}

/** After the flow of a service that was complete has changed its units: the motors' standard is written out. */
export function keepingMotorStandard(before: Draft, after: Draft, index: number): Draft {
  const [was, is] = [before.services[index]!, after.services[index]!];
  const changes =
    was.motorStandard === undefined && is.flow !== undefined && unitsOf(before, was) !== unitsOf(after, is);
  if (!changes || missingIn(was).length > 0) return after;
  return withValue(after, ['services', index, 'motorStandard'], motorStandardOf(before, was)) as Draft;
}

/** For a service that is added beside `neighbour`, and will be typed in the `shown` units. */
export function motorsLike(draft: Draft, neighbour: DraftService, shown: UnitSystem): DraftService {
  if (neighbour.motorStandard !== undefined) return { motorStandard: neighbour.motorStandard };
  const wouldDiffer = neighbour.flow !== undefined && unitsOf(draft, neighbour) !== (draft.units ?? shown);
  return wouldDiffer ? { motorStandard: motorStandardOf(draft, neighbour) } : {};
}
