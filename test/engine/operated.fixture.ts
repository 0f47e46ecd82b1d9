// Services that are staged, cycled, branched and started cold, for the property tests.
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { piped, rarely, sometimes, water } from './properties.fixture';

const lowerCase = fc.record({
  flow: between(15, 95).map((pct) => `${pct} %`),
  hoursPerYear: fc.constantFrom(0, 1500),
});
const ownCase = fc.record({
  pct: between(50, 110),
  headPct: sometimes(between(60, 130)),
  npsha: sometimes(between(3, 9)),
  fluid: sometimes(fc.constantFrom({ temperature: 5 }, { viscosity: 60 })),
  hoursPerYear: fc.constantFrom(0, 1000),
});
function dischargeOf({ level, loss }, kind) {
  const branches = [
    { flow: '60 %', level, loss: loss / 4 },
    { flow: '40 %', level: level - 2, loss: loss / 2 },
  ];
  return {
    plain: { level, loss },
    valve: { level, loss, controlValve: { loss: 3 } },
    crest: { level, loss, highPoint: level + 6 },
    header: { loss: loss / 2, branches },
  }[kind];
}

export const operated = fc
  .record({
    spec: piped(water),
    lower: fc.array(lowerCase, { minLength: 1, maxLength: 2 }),
    own: rarely(ownCase),
    kind: fc.constantFrom('plain', 'plain', 'valve', 'crest', 'header'),
    maxParallel: fc.constantFrom(1, 2, 3),
    turndown: fc.constantFrom('valve', 'on-off'),
    minimumFlowLine: sometimes(fc.constant(true)),
    rise: rarely(between(0.5, 4)),
    testGrade: rarely(fc.constantFrom('1U', '2B', '3B')),
    motorKw: rarely(fc.constantFrom(15, 45)),
  })
  .map(({ spec, lower, own, kind, maxParallel, rise, testGrade, motorKw, ...more }) => {
    const { level, loss } = spec.discharge;
    const { pct, headPct, ...state } = own ?? {};
    const head = headPct && ((level - spec.suction.level + loss) * headPct) / 100;
    return {
      ...spec,
      ...more,
      hoursPerYear: 2000,
      discharge: dischargeOf(spec.discharge, kind),
      cases: [...lower, ...(own ? [{ flow: `${pct} %`, head, ...state }] : [])],
      arrangement: { maxParallel },
      storage: more.turndown === 'on-off' ? { volume: spec.flow / 35 } : undefined,
      ranges: rise && {
        level: { max: spec.suction.level + rise },
        dischargeLevel: kind === 'header' ? undefined : { min: level - rise },
      },
      motor: motorKw && { power: motorKw },
      rules: { ...spec.rules, testGrade },
    };
  });
