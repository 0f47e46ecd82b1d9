// Services that the vetoes and the bounds over several cases bear on.
import { PUMP_TYPES } from '@pumpselect/curves';
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { logBetween, pumps, rarely, shortForm, sometimes } from './properties.fixture';

const vendors = fc.subarray([...new Set(pumps.map(({ data }) => data.vendor)), 'Nobody'], { minLength: 1 });

const limits = fc.record({
  vendors: rarely(vendors),
  types: rarely(fc.subarray([...PUMP_TYPES], { minLength: 1 })),
  materials: rarely(fc.constantFrom(['cast iron'], ['stainless steel', 'duplex'])),
  minEfficiencyPct: rarely(between(40, 80)),
  minBepFlowPct: rarely(between(0, 90)),
  maxBepFlowPct: rarely(between(95, 200)),
  maxExcessFlowPct: rarely(between(0, 60)),
  maxExcessHeadPct: rarely(between(0, 150)),
  minSpeedPct: rarely(between(20, 90)),
  npshMargin: rarely(between(0, 2)),
  npshRatio: rarely(between(1, 2)),
  maxPrice: rarely(logBetween(2000, 30_000)),
  acceptUnrated: rarely(fc.constant(true)),
});

const surroundings = fc.constantFrom(
  {},
  {},
  { fluid: { name: 'seawater', temperature: 20 } },
  { fluid: { name: 'water', temperature: 130 }, suctionPressure: '6 barg' },
  { fluid: { name: 'water', temperature: 20, solids: 'coarse', particleSize: 30 } },
  { suctionPressure: '12 barg' },
  { designPressure: '20 barg', designTemperature: '150 °C' },
  { installation: 'submerged', submergence: 2 },
  { motor: { power: 11 } },
  { motorStandard: 'nema', hoursPerYear: 0 },
);

export const restricted = fc
  .tuple(shortForm, limits, surroundings, sometimes(fc.constant({ USD: 0.9 })))
  .map(([spec, rules, more, exchangeRates]) => ({
    ...spec,
    ...more,
    rules: { ...spec.rules, ...rules },
    economics: { currency: 'EUR', exchangeRates, driveCost: 800, installationCost: 500, upkeepPerYear: 100 },
  }));

export const withCases = fc.tuple(shortForm, between(25, 95), between(90, 120)).map(([spec, low, high]) => ({
  ...spec,
  hoursPerYear: 2000,
  cases: [
    { name: 'low', flow: `${low} %`, hoursPerYear: 4000 },
    { name: 'peak', flow: `${high} %`, hoursPerYear: 500 },
  ],
}));
