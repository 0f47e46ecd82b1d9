import { indexedSource, passingOffers } from '@pumpselect/selection';
import { parseStandardisationRequest, standardise } from '@pumpselect/standardisation';
import {
  HEADER,
  ON_OFF,
  STAGED,
  THROTTLED,
  PIPED,
  PLAIN,
  plainPump,
  sourceOf,
  STARVED,
  US,
} from '../reports.fixture';
import { resultTable } from './result-table';
import { standardisationTable } from './standardisation-table';

const tableOf = async (service = {}, pump = {}) =>
  resultTable((await sourceOf([{ ...PLAIN, ...service }], { catalog: [plainPump(pump)] })).result);

describe('the table of a result', () => {
  it('gives the duty and each pump with its margin', async () => {
    const table = await tableOf();
    expect(table).toContain('P-1: 100 m³/h at 40.0 m, NPSHa 8.00 m, water at 25 °C');
    expect(table).toMatch(/1 +Acme A1 +\w+ +2,900 +200.0 +100 +40.0 +80.0 +13.6 +\d+ +8.00 +3.00 +5.00\n/);
  });

  it('gives the margin in the worst case beside that at the duty', async () => {
    const table = await tableOf({
      head: 36,
      control: ['throttle'],
      npsha: undefined,
      suction: { level: 0 },
      ranges: { level: { min: -2 } },
    });
    const [, duty, worst] = /Acme.* (\S+) +(\S+)\n/.exec(table);
    expect(duty - worst).toBeCloseTo(2, 1);
  });

  it('shows a set with its stand-by', async () => {
    const table = await tableOf({ flow: '200 m3/h', arrangement: { maxParallel: 2, standby: 1 } });
    expect(table).toMatch(/Total power.*\+1 stand-by.*2 parallel/s);
  });

  it('says how the first choice is run in each case', async () => {
    expect(await tableOf(STAGED)).toMatch(
      /duty: 2 of 2 running, free.*\n +night: 1 of 2 running, a valve burns 15 m \(Kv 82.[45]\)/,
    );
    expect(await tableOf(ON_OFF)).toContain('average: on and off, 25 % run time, up to 5.0 starts an hour');
  });

  it('counts the pumps that run at the duty, not those of the set', async () => {
    const cases = [{ name: 'peak', flow: '200 m3/h', hoursPerYear: 100 }];
    expect(await tableOf({ ...STAGED, flow: '100 m3/h', head: '25 m', cases })).toContain('1 of 2 parallel');
  });

  it("gives a header's branches and what the plant states", async () => {
    const { result, plant } = await sourceOf([HEADER], { catalog: [plainPump({ maxPressureBar: 16 })] });
    const table = resultTable(result, { plant, width: 200 });
    expect(table).toMatch(
      /Given motor: 22 kW, 2-pole. Control valve, least loss: 10.0 m.*In cold start: water at 5 °C/,
    );
    expect(table).toMatch(/Reactor \(governs\) +60.0 +40.0 +0.0\n.* 40.0 +30.0 +10.0\n/);
  });

  it('gives an existing pump with its faults and its retrofits', async () => {
    expect(await tableOf({ head: '30 m', npsha: '3 m', existing: THROTTLED })).toMatch(
      /Existing pump: Acme A1: As installed.*a valve burns 10 m.*Fault: NPSHa.*Retrofit: Fit a drive/s,
    );
  });

  it('gives the reason for each doubt', async () => {
    expect(await tableOf()).toContain(
      'To check: ratings (unknown): all. The vendor gives no pressure rating, temperature rating or casing material',
    );
  });

  it('says why a shortlist is empty, and what would help', async () => {
    expect(await tableOf({ npsha: '3 m' })).toMatch(
      /No pump: .*Try: .*admits 1 pump.*Near misses.*Why: .*Fix: /s,
    );
  });

  it.each([80, 100, 140])(
    'fits %i columns, and keeps the margin and the mark of a synthetic pump',
    async (width) => {
      const table = resultTable((await sourceOf([PIPED, US, STARVED])).result, { width });
      expect(Math.max(...table.split('\n').map((line) => line.length))).toBeLessThanOrEqual(width);
      expect(table).toMatch(/Margin\n.* ft\n.*Demo .* \*/);
      expect(table).toContain('* Synthetic pumps');
    },
  );

  it('lets no control character of a name reach the terminal', async () => {
    expect(await tableOf({}, { model: 'Насос\u001b[2J\r\nA' })).toContain('Acme Насос [2J A');
  });
});

it('prints a standardisation: its totals, the pump of each service, and those left out', async () => {
  const { plant, pumps } = await sourceOf([PLAIN, { ...PLAIN, tag: 'P-2', units: 'us' }, STARVED], {
    catalog: [plainPump({ synthetic: true })],
  });
  const offers = await Promise.all(
    plant.services.map(async (service) => ({
      plant: plant.name,
      tag: service.tag,
      offers: await passingOffers(service, indexedSource([...pumps.values()])),
    })),
  );
  const table = standardisationTable(await standardise(offers, parseStandardisationRequest()));
  expect(table).toMatch(/Acme A1 \(synthetic\) +2,900 +2 +2\n/);
  expect(table).toMatch(/P-2 +Acme A1 \(synthetic\) .* 80.0 +0.0\n/);
  expect(table).toMatch(/P-1 .* 200 mm.*\nP-2 .* 7.87 in/);
  expect(table).toContain('Left out: P-103');
});
