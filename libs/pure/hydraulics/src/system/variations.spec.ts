import { installation, pipe, side } from './installation.fixture';
import { systemOf } from './system-of';
import {
  withFouling,
  withLevel,
  withPumpLowered,
  withSuctionPipe,
  withSuctionPressure,
  withTemperature,
} from './variations';

const piped = installation({
  suction: side(-2, { pipes: [pipe(10, 100, 3)] }),
  discharge: side(25, { lossM: 6 }),
});
const before = systemOf(piped);
const statedHead = { form: 'stated', headM: before.dutyHeadM, staticHeadM: before.staticHeadM };
const short = installation({ suction: { form: 'stated', npshaM: 6, lossM: 1 }, discharge: statedHead });

describe.each([
  ['piping', piped],
  ['a stated head', { ...piped, discharge: statedHead }],
])('an installation with %s', (_, base) => {
  const loss = before.suctionLoss(100);

  it.each([
    ['a higher level', withLevel(base, 1), 3, -3],
    ['a lower pump', withPumpLowered(base, 3), 3, 0],
    ['0.2 bar more on the surface', withSuctionPressure(base, 121_325), 2.043, -2.043],
    ['half as much loss again', withFouling(base, 1.5), -loss / 2, loss / 2 + 3],
    ['a very wide suction pipe', withSuctionPipe(base, 2000), loss, -loss],
  ])('changes NPSHa and head with %s', (_, changed, npsha, head) => {
    const after = systemOf(changed);
    expect(after.dutyNpshaM - before.dutyNpshaM).toBeCloseTo(npsha, 3);
    expect(after.dutyHeadM - before.dutyHeadM).toBeCloseTo(head, 3);
  });

  it('loses NPSHa as it warms', () => {
    const hot = systemOf(withTemperature(base, 80));
    expect(hot.npsha(0)).toBeCloseTo((101_325 - 47_414.5) / (971.766 * 9.80665) - 2, 2);
  });
});

describe('the short form', () => {
  it('loses NPSHa as it warms, and gains none as it cools', () => {
    const lost = (47_414.5 - 2339.3) / (971.766 * 9.80665);
    expect(systemOf(withTemperature(short, 80)).dutyNpshaM).toBeCloseTo(6 - lost, 2);
    expect(systemOf(withTemperature(short, 5)).dutyNpshaM).toBe(6);
  });

  it('can have its pump lowered, but has no level to raise', () => {
    expect(systemOf(withPumpLowered(short, 2)).dutyNpshaM).toBe(8);
    expect(() => withLevel(short, 1)).toThrow(RangeError);
  });
});
