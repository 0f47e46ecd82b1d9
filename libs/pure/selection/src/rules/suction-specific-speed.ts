import { suctionEyesOf, suctionSpecificSpeed as suctionSpecificSpeedOf, reaches } from '@pumpselect/curves';
import { US_PER_METRIC_SPECIFIC_SPEED } from '@pumpselect/units';
import { apart, grouped } from '../words';
import { goesBySubmergence } from './npsh-margin';
import { type Rule, verdict } from './rule';

/** 11,000 in US units: above it, pumps fail more often away from their best point (Hallam, 1982). */
const CAUTION = 213;

export const suctionSpecificSpeed: Rule = {
  name: 'suction-specific-speed',
  isConstant: true,
  check(_point, configuration) {
    if (goesBySubmergence(configuration)) return undefined;
    const stated = configuration.service.rules.maxSuctionSpecificSpeed;
    const limit = stated ?? CAUTION;
    const actual = suctionSpecificSpeedOf(configuration.pump);
    if (actual === undefined) {
      return verdict('unknown', () => "NPSHr at the largest impeller's best point is not known.", { limit });
    }
    const eyes = suctionEyesOf(configuration.pump.data) > 1 ? ' for each of its two eyes' : '';
    const isWithin = reaches(limit, actual);
    return verdict(
      isWithin ? 'pass' : stated === null ? 'warn' : 'fail',
      () =>
        `Its suction specific speed is ${apart(actual, limit, !isWithin, 0)[0]} (${grouped(actual * US_PER_METRIC_SPECIFIC_SPEED)} in US units)${eyes}, ` +
        (isWithin ? `within ${limit}.` : `above ${limit}: its inlet recirculates early at part load.`),
      { actual, limit, eased: { rule: 'maxSuctionSpecificSpeed', value: actual } },
    );
  },
};
