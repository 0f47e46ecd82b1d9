import { exported, pumpsOf, pumpsWith, read } from '../vendor-files.fixture';

const PUMP = 'Vendor,Acme\nModel,NX 32\nSpeed,2900\n';
const table = (header = '', cells = []) =>
  `Flow (m3/h),Head (m)${header}\n${['0,58', '70,57', '220,48'].map((row, at) => [row, ...cells.slice(at, at + 1)]).join('\n')}`;

describe("a pump's motor rating", () => {
  it.each([
    ['Motor rating,45 kW\n' + table(), 45],
    ['Rated motor power (hp),60\n' + table(), 44.742],
    ['Motor rating,45 kW,Make,WEG\n' + table(), 45],
    ['Motor rating: 45 kW; Speed: 1450\n' + table(), 45],
    [table(',motor_kw', [45]), 45],
    [table(',Motor rating (kW)', [30, 37, 45]), undefined],
    [table(',Motor rating', [45]), undefined],
    ['Motor rating,IP55\n' + table(), undefined],
    [table(',Motor (kW)', [45, 45, 45]), undefined],
    [table(',Motor power (kW)', [30, 37, 45]), undefined],
  ])('in %j is %s, and changes nothing else', async (text, motorKw) => {
    const [plain] = await pumpsOf(PUMP + table());
    expect(await pumpsOf(PUMP + text)).toEqual([{ ...plain, motorKw }]);
  });

  it('comes back unchanged from an export', async () => {
    const pumps = pumpsWith().map((pump) => ({ ...pump, motorKw: 18.5 }));
    expect((await read(await exported(pumps))).pumps).toEqual(pumps);
  });
});
