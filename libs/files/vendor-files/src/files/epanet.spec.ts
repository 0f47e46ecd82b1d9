import { Pchip } from '@pumpselect/curves';
import { fuzz } from '../fuzz.fixture';
import { ACME, file, pumpsOf, read, sample, zip } from '../vendor-files.fixture';

const NETWORK = `[TITLE]
Town; with a tank

[JUNCTIONS]
 J1\t700\t0
[PUMPS]
;ID  Node1  Node2  Parameters
 P1  R1  J1  HEAD Big  SPEED 1.2 ;duty
 P2  R1  J1  SPEED 0.9  head Big
 P3  R1  J1  HEAD "Small one"
[CURVES]
;PUMP: the large pumps
 Big  10  50  PUMP
 Big  20  47
 Big  30  41
 Big  40  32
 "Small one"  5  20
 "Small one"  10  15
;VOLUME: the tank
 Tank  0  0
 Tank  10  500
 E1  10  40
 E1  25  68
 E1  40  60
[ENERGY]
 Global Efficiency 75
 Pump P1 Efficiency E1
 Pump P2 Effic E1
[OPTIONS]
 Units  LPS
[END]
`;
const network = (text) => file('town.inp', text);
const onePump = (points, units = 'Units CMH') =>
  network(
    `[PUMPS]\nP1 A B HEAD C\n[CURVES]\n${points.map((point) => `C ${point.join(' ')}`).join('\n')}\n[OPTIONS]\n${units}`,
  );

describe('an EPANET network', () => {
  it("gives its pump's curve in the file's units", async () => {
    const { pumps, report } = await read(sample('network.inp'), ACME);
    expect(pumps).toMatchObject([
      { model: 'C1', curves: [{ flowsM3h: [0, 36, 72], values: [15, 13.5, 10] }] },
    ]);
    expect(report.tables).toMatchObject([{ layout: 'epanet', points: 3 }]);
    expect(await pumpsOf(sample('network.inp'), { ...ACME, model: 'NX' })).toMatchObject([{ model: 'NX' }]);
  });

  it('gives a model for each curve that pumps use, and efficiency from wire to water', async () => {
    const { pumps, warnings } = await read(zip([network(NETWORK.replaceAll('\n', '\r\n'))]), ACME);
    expect(pumps.map(({ model, efficiencyIncludesMotor }) => [model, efficiencyIncludesMotor])).toEqual([
      ['Big', true],
      ['Small one', undefined],
    ]);
    expect(pumps[0].curves).toMatchObject([
      { quantity: 'head_m', flowsM3h: [36, 72, 108, 144], values: [50, 47, 41, 32] },
      { quantity: 'efficiency_pct', flowsM3h: [36, 90, 144], values: [40, 68, 60] },
    ]);
    expect(warnings).toContain('efficiency-includes-motor');
  });

  it('keeps apart pumps that share a head curve and not an efficiency', async () => {
    const pumps = await pumpsOf(network(NETWORK.replace(' Pump P2 Effic E1\n', '')), ACME);
    expect(pumps.map(({ model, curves }) => [model, curves.length])).toEqual([
      ['Big (P1)', 2],
      ['Big (P2)', 1],
      ['Small one', 1],
    ]);
  });

  // One of each unit in m³/h, from the definitions of the gallons, the foot and the acre.
  it.each([
    ['CFS', 101.9406, 0.3048],
    ['GPM', 0.227125, 0.3048],
    ['MGD', 157.7255, 0.3048],
    ['IMGD', 189.4204, 0.3048],
    ['AFD', 51.39508, 0.3048],
    ['LPS', 3.6, 1],
    ['LPM', 0.06, 1],
    ['MLD', 41.66667, 1],
    ['CMH', 1, 1],
    ['CMD', 0.0416667, 1],
    ['cms', 3600, 1],
  ])('reads %s', async (units, m3h, m) => {
    const [{ curves }] = await pumpsOf(
      onePump(
        [
          [1, 100],
          [2, 80],
        ],
        `UNITS ${units}`,
      ),
      ACME,
    );
    expect(curves[0].flowsM3h[0] / m3h).toBeCloseTo(1, 4);
    expect(curves[0].values[0]).toBeCloseTo(100 * m, 4);
  });

  it("warns that a file with no units is in EPANET's default", async () => {
    const { pumps, warnings } = await read(
      onePump(
        [
          [100, 100],
          [200, 80],
        ],
        '',
      ),
      ACME,
    );
    expect(pumps[0].curves[0].values).toEqual([30.48, 24.384]);
    expect(warnings).toContain('unit-assumed');
  });

  it('follows the power law through three points, and ends at the last', async () => {
    const head = (flow) => 50 - 30 * (flow / 100) ** 4;
    const [{ curves }] = await pumpsOf(onePump([0, 50, 100].map((flow) => [flow, head(flow)])), ACME);
    const line = new Pchip(curves[0].flowsM3h, curves[0].values);
    expect([line.min, line.max]).toEqual([0, 100]);
    for (const flow of [20, 40, 65, 80, 90]) expect(line.at(flow)).toBeCloseTo(head(flow), 1);
  });

  it('makes up no curve from one point, or from a power', async () => {
    const text = NETWORK.replace(' "Small one"  5  20\n', '').replace(
      '[CURVES]',
      ' P4 R1 J1 POWER 50\n[CURVES]',
    );
    const { pumps, report } = await read(network(text), ACME);
    expect(pumps.map(({ model }) => model)).toEqual(['Big']);
    expect(
      report.findings.filter(({ code }) => code === 'curve-left-out').map(({ message }) => message),
    ).toEqual([
      expect.stringMatching(/"P4" has no head curve/),
      expect.stringMatching(/"Small one" has one point/),
    ]);
    expect((await read(onePump([[100, 30]]), ACME)).finding('unreadable-file').message).toMatch(
      /two or more points/,
    );
  });

  it.each([
    [['Big  20  47', 'Big  20  47,5'], /town.inp, row 14.*"20 47,5" is not a point/],
    [['HEAD "Small one"', 'HEAD Tiny'], /"Tiny" is not under \[CURVES\]/],
    [['LPS', 'BPD'], /"BPD" is not one of EPANET's units/],
    [['Units', 'FLOW_UNITS'], /SWMM/],
  ])('refuses %j', async ([right, wrong], message) => {
    const { report } = await read(network(NETWORK.replace(right, wrong)), ACME);
    expect(report.accepted).toBe(false);
    expect(`${report.findings[0].file} ${report.findings[0].message}`).toMatch(message);
  });

  it('gives sound curves or clear errors, however it is damaged', () => fuzz([NETWORK], ACME));
});
