import { readFileSync } from 'node:fs';
import { unitNamed, unitOf } from '@pumpselect/units';
import { describeSetLimits } from '../describe/set-limits';
import { DEFAULT_RULES, EASED_RULES, LIMITS } from './rules';

const RELEASED = JSON.parse(readFileSync('test/releases/1.0.0/openapi.json', 'utf8')).components.schemas;

describe("the descriptors of a team's limits", () => {
  it('mark each limit that the results of the first release lack', () => {
    const unmarked = LIMITS.filter(({ sinceEngine }) => !sinceEngine).map(({ appliedKey }) => appliedKey);
    expect(unmarked.sort()).toEqual(
      [...RELEASED.AppliedRules.required].filter((key) => key !== 'npsh').sort(),
    );
  });

  it('let a remedy ease all that the first release did, and never the NPSH margin', () => {
    expect(EASED_RULES).toEqual(expect.arrayContaining(RELEASED.EasedRule.enum));
    expect(EASED_RULES.filter((key) => /npsh/i.test(key))).toEqual([]);
  });

  it("give a quantity only its measure's dimension", () => {
    for (const { of, measure } of LIMITS.filter((limit) => limit.is === 'quantity')) {
      expect(Object.keys(of.within)).toEqual([unitNamed(unitOf(measure, 'si')).dimension]);
    }
  });

  it('end each band at a limit that exists', () => {
    const ends = LIMITS.flatMap((limit) => (limit.is === 'number' && limit.notAbove) || []);
    expect(Object.keys(DEFAULT_RULES)).toEqual(expect.arrayContaining(ends));
  });
});

describe('the limits that a team has set', () => {
  const described = (rules, units = 'si' as 'si' | 'us') =>
    describeSetLimits({ ...DEFAULT_RULES, ...rules }, units, 'EUR').map(({ text }) => text);

  it('leave out the defaults, and a limit that an older result lacks', () => {
    expect(described({ excludeVendors: [], minSpeedPct: 50, materials: undefined })).toEqual([]);
  });

  it("are worded in the reader's units", () => {
    expect(
      described({ maxSpeedRpm: 1500, maxPowerKw: 74.57, maxPrice: 12_500, runOut: false }, 'us'),
    ).toEqual([
      'Check run-out: no',
      'Highest speed: 1500 rpm',
      'Highest shaft power: 100 hp',
      'Highest price: 12,500 EUR',
    ]);
  });

  it('cut a long list short', () => {
    expect(described({ vendors: [...'ABCDEFGHIJKL'] })).toEqual([
      'Only these vendors: A, B, C, D, E, F, G, H, I, J and 2 more',
    ]);
  });
});
