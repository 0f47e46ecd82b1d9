// At 200 mm the pump gives 60 − 0.001 Q² m, and its smaller impeller follows the affinity laws.
import { offerCurves } from '../describe/offer-curves';
import { bestRetrofit } from '../result/existing';
import { better, efficiencyAt, headAt, impeller, pump, select, service } from '../selection.fixture';

const THERE = pump({ curves: [...impeller(160), ...impeller(200)] });
const NAMED = {
  vendor: 'test',
  model: 'a',
  stages: null,
  impellerMm: 200,
  speedRpm: null,
  parallel: 1,
  series: 1,
  heldBy: 'free',
};
const asked = (existing, more) => ({
  flow: 90,
  head: 40.5,
  staticHead: 0,
  existing: { ...NAMED, ...existing },
  ...more,
});
const audit = (existing, more, pumps = [THERE]) => select(asked(existing, more), pumps);
const kw = (flow, head, pct) => (9.80665 * flow * head) / 36 / pct;
const checkOf = ({ checks }, name) => checks.find(({ rule }) => rule === name);

it('runs freely, and its energy is for the volume asked', async () => {
  // The system is 0.005 Q², so it settles at its best point.
  const { existing } = await audit();
  expect(existing).toMatchObject({ flowM3h: 100, headM: 50, heldBy: 'free', offCurve: null });
  expect(existing.energy.kwhPerYear).toBeCloseTo(
    (6000 * 0.9 * kw(100, 50, 80)) / (existing.motor.efficiencyPct / 100),
    -1,
  );
});

it('saves by a trim and a drive what the affinity laws give, against a valve', async () => {
  const economics = { energyPricePerKwh: 0.2, trimCost: 1000, driveCost: 4000 };
  const { existing } = await audit({ heldBy: 'valve' }, { economics });
  const yearly = 6000 / (existing.motor.efficiencyPct / 100);
  const before = kw(90, headAt(90), efficiencyAt(90));
  const [trim, drive] = existing.retrofits;
  expect(existing).toMatchObject({ flowM3h: 90, heldBy: 'valve', valveLossM: 11.4 });
  expect(trim).toMatchObject({ kind: 'trim', impellerMm: 180, passes: true, price: 1000 });
  expect(trim.savingKwhPerYear).toBeCloseTo(yearly * (before - kw(90, 40.5, 80)), -1);
  expect(trim.paybackYears).toBeCloseTo(1000 / (0.2 * trim.savingKwhPerYear), 3);
  expect(drive.speedRpm).toBeCloseTo(2610, 1);
  expect(drive.savingKwhPerYear).toBeCloseTo(
    yearly * (before - kw(90, 40.5, 100 - 20 * 0.9 ** -0.1) / 0.97),
    -1,
  );
});

it('sets each shortlisted pump against it, with a payback only where there is a price', async () => {
  const rival = better('B', 5, { price: 5000 });
  const { existing, shortlist } = await audit(
    {},
    { flow: 100, head: 50, economics: { installationCost: 500 } },
    [THERE, rival],
  );
  const [trim, drive, first, second] = existing.retrofits;
  expect(trim).toMatchObject({ passes: false, savingKwhPerYear: null });
  expect(drive.savingKwhPerYear).toBeLessThan(0);
  expect(first).toMatchObject({ model: 'B', rank: 1, price: 5500 });
  expect(first.savingKwhPerYear).toBeCloseTo(
    existing.energy.kwhPerYear - shortlist[0].energy.kwhPerYear,
    -0.5,
  );
  expect(second).toMatchObject({ price: null, paybackYears: null });
  expect(bestRetrofit(existing)).toBe(first);
});

it('has its own impeller and speed', async () => {
  const { existing } = await audit({ impellerMm: 180, speedRpm: 1450 });
  expect(existing.flowM3h).toBeCloseTo(100 * 0.9 * 0.5, 2);
  expect(existing.motor.poles).toBe(4);
  expect(checkOf(existing, 'operating-range')).toMatchObject({
    outcome: 'fail',
    actual: expect.closeTo(50, 2),
  });
  expect(
    offerCurves(service(asked({ impellerMm: 180, speedRpm: 1450 })), THERE, existing).operatingPoint.flowM3h,
  ).toBeCloseTo(45, 2);
});

it('says where its energy is not what the meter shows', async () => {
  const messages = async (...args) => (await audit(...args)).warnings.map(({ message }) => message).join();
  expect(await messages({ impellerMm: 160 })).toContain(
    `would take it ${((6000 * 90) / 80).toLocaleString('en-US')} hours`,
  );
  expect(await messages({}, { cases: [{ name: 'low', flowM3h: 60, hoursPerYear: 100 }] })).toContain(
    'fair comparison',
  );
});

it('gets every check', async () => {
  const { existing } = await audit({}, { npsha: 3.2 });
  expect(checkOf(existing, 'npsh-margin').outcome).toBe('fail');
});

it.each([
  ['high-flow', { head: 2 }],
  ['low-flow', { head: 70, staticHead: 65 }],
])(
  'says that it has run past the %s end, and gives no figure that needs the curve',
  async (offCurve, more) => {
    const { existing, warnings } = await audit({}, more);
    expect(existing).toMatchObject({ offCurve, energy: null, npshrM: null, efficiencyPct: null });
    expect(checkOf(existing, 'npsh-margin').rejects).toBe(true);
    expect(checkOf(existing, 'operating-range').message).toContain(`${offCurve} end`);
    expect(checkOf(existing, 'stable-curve')?.outcome).not.toBe('pass');
    expect(warnings.map(({ code }) => code)).toContain('existing-off-curve');
    expect(JSON.stringify(existing)).not.toMatch(/NaN|Infinity|undefined/);
    expect(offerCurves(service(asked({}, more)), THERE, existing).head.values.length).toBeGreaterThan(0);
  },
);

it.each([
  [{ vendor: 'Tost' }, /no vendor called "Tost" \(did you mean "Test"/],
  [{ model: 'Z9' }, /no model "Z9"/],
  [{ stages: 3 }, /with 1 stages; give/],
  [{ impellerMm: null }, /160 mm, 200 mm; give the existing impeller's diameter/],
  [{ impellerMm: 210 }, /do not tell how one of 210 mm runs/],
  [{ impellerMm: 100 }, /do not tell how one of 100 mm runs/],
])('is never guessed from %j', async (named, message) => {
  const { existing, warnings, shortlist } = await audit(named);
  expect([existing, shortlist.length]).toEqual([null, 1]);
  expect(warnings.find(({ code }) => code === 'unknown-existing-pump').message).toMatch(message);
});
