import { buffer } from 'node:stream/consumers';
import writeWorkbook from 'write-excel-file/node';
import { parsePlant } from '../parse/plant';
import { readFile } from '../plants.fixture';
import { pumpListTemplate } from './template';

const fluid = { name: 'water', temperature: '20 °C' };
const EXPECTED = [
  {
    name: 'Mühle',
    services: [
      { tag: '10.1', fluid, flow: 1250.5, head: 30, npsha: 6.25 },
      { tag: 'B', fluid, flow: 80, head: 12.5, npsha: 4 },
    ],
  },
  { name: 'Dock', services: [{ tag: 'C', fluid, flow: 9, head: 40, npsha: 3 }] },
].map((plant) => parsePlant(plant));

const HEADER = 'Plant,Tag,Liquid,Temperature (°C),Flow (m³/h),Head (m),NPSHa (m)';
const ROWS = ['Mühle,10.1,water,20,1250.5,30,6.25', 'Mühle,B,water,20,80,12.5,4', 'Dock,C,water,20,9,40,3'];

describe('a pump list', () => {
  it('reads a rule in per cent, and materials between commas', async () => {
    const list = 'Tag,Flow,Head,NPSHa,Min efficiency (%),Materials\nA,9,40,3,70,"duplex, stainless-316"';
    const rules = { minEfficiencyPct: 70, materials: ['duplex', 'stainless-316'] };
    expect(await readFile(list)).toMatchObject([{ services: [{ rules }] }]);
  });

  it.each([
    ['with some units below the header, and a total', [HEADER, ',,,,,m,m', ...ROWS, 'Total,,,,1339.5']],
    [
      'with the abbreviations of the trade',
      [
        'Plant,Tag No.,Fluid,Pumping Temp. (°C),Rated Capacity (m3/hr),Diff. Head (m),NPSH Avail. (m)',
        ...ROWS,
      ],
    ],
    ['with a dash below a header that has its unit', [HEADER, ',,-,-,-,m,m', ...ROWS]],
    ['as in the template', [HEADER, ...ROWS]],
    ["with a plant's rows apart", [HEADER, ROWS[0], ROWS[2], ROWS[1]]],
    [
      'with a title, empty rows and its header again',
      ['Pump list,rev. 2', '', HEADER, ROWS[0], ',,,', HEADER, ...ROWS.slice(1)],
    ],
    [
      'with each plant named once',
      [HEADER, 'Mühle', ...ROWS.slice(0, 2).map((row) => row.replace('Mühle', '')), ROWS[2]],
    ],
    ['with a row of units', ['PLANT,TAG,FLUID,TEMP,Q,TDH,NPSH available', ',,-,°C,[m3/h],m,m', ...ROWS]],
    [
      'with units in its cells',
      [
        'Plant,Service,Liquid,Temperature,Flow,Head,NPSHa',
        'Mühle,10.1,Water,293.15 K,"1,250.5 m3/h",30 m,6250 mm',
        ...ROWS.slice(1),
      ],
    ],
    [
      'in German',
      [
        'Anlage;Pos;Medium;Temperatur [°C];Förderstrom [m³/h];Förderhöhe [m];NPSH vorhanden [m]',
        'Mühle;10.1;Wasser;20;1.250,5;30;6,250',
        'Mühle;B;Wasser;20;80;12,5;4',
        'Dock;C;Wasser;20;9;40;3',
      ],
    ],
  ])('is read %s', async (_, rows) => expect(await readFile(rows.join('\r\n'))).toEqual(EXPECTED));

  it('is read from the sheets of a workbook that hold one', async () => {
    const sheet = (name, rows) => ({
      sheet: name,
      data: rows.map((row) => row.split(',').map((cell) => (isNaN(cell) ? cell : Number(cell)))),
    });
    const sheets = [
      sheet('Notes', ['Read me']),
      sheet('One', [HEADER, ...ROWS.slice(0, 2)]),
      sheet('Two', [HEADER, ROWS[2]]),
    ];
    expect(await readFile(await writeWorkbook(sheets).toBuffer())).toEqual(EXPECTED);
  });

  it("reads a liquid's properties by their abbreviations", async () => {
    const [plant] = await readFile(
      'Tag,Flow,Head,NPSHa,Sp. Gr.,Visc. at P.T. (cSt),Vap. Press. (kPa)\nA,9,9,5,1.5,40,2',
    );
    expect(plant.services[0].installation.fluid).toMatchObject({
      densityKgM3: 1500,
      viscosityCst: 40,
      vapourPressurePa: 2000,
    });
  });

  it("takes the suction pressure of a data sheet's row, and leaves its discharge pressure", async () => {
    const [{ services }] = await readFile(
      'Tag,Flow,Diff. Head (mlc),NPSHa,Suct. Press. (bara),Disch. Press. (barg)\nA,9,20,5,2,3',
    );
    expect(services[0].installation).toMatchObject({
      suction: { pressurePa: 2e5 },
      discharge: { headM: 20 },
    });
  });

  it('reaches any field of the specification', async () => {
    const list = [
      'Tag;Flow;Suction level (ft);Suction pressure (psig);Suction loss (psi);Suction pipe length;Suction pipe diameter (in);Suction pipe fittings;Head;Control;NPSH margin (ft);Case 1 flow;Min level (ft);Max parallel;Run out;Altitude (ft)',
      'P;400 gpm;8;5;1;10 ft;6;elbow-90: 2, entrance;120 ft;Trim / speed;3;60 %;2;2;no;1000',
    ];
    const service = {
      ...{ tag: 'P', flow: '400 gpm', head: '120 ft', control: ['trim', 'speed'], cases: [{ flow: '60 %' }] },
      suction: {
        level: '8 ft',
        pressure: '5 psig',
        loss: '1 psi',
        pipes: [{ length: '10 ft', diameter: '6 in', fittings: { 'elbow-90': 2, entrance: 1 } }],
      },
      ...{
        rules: { npshMargin: '3 ft', runOut: false },
        ranges: { level: { min: '2 ft' } },
        arrangement: { maxParallel: 2 },
      },
    };
    expect(await readFile(list.join('\n'))).toEqual([
      parsePlant({ name: 'P', site: { altitude: '1000 ft' }, services: [service] }),
    ]);
  });

  it('warns of a column that it did not use, and never takes NPSHr for NPSHa', async () => {
    const [plant, other] = await readFile(
      'Tag,Flow,Head,NPSHa,NPSHr,Max lead time (days)\nA,9,9,5,3,30\nB,9,9,,3,',
    );
    expect(plant.services[0].warnings.at(-1).message).toContain('"NPSHr" and "Max lead time (days)"');
    expect(other).toEqual([
      expect.stringMatching(/^f, row 3, column D \("NPSHa"\): .*never assumed/),
      expect.stringContaining('not read: "NPSHr"'),
    ]);
  });

  it.each([
    ['Tag;Flow;Head;NPSHa\nA;1,250;30;4', /row 2, column B .*could be 1.25 or 1250/],
    ['Tag,Flow (gpm),Head,NPSHa (ft)\nA,400,120,12', /row 2, column C .*add its unit/],
    ['Tag,Flow,Head,NPSHa\nA,12,5,30,4', /row 2: this row has more cells/],
    ['Plant,Tag,Flow,Head,NPSHa,Hz\nX,A,9,9,5,50\nX,B,9,9,5,60', /row 3, column F .*make them agree/],
  ])('refuses the row in %j', async (text, reason) =>
    expect(await readFile(text)).toEqual([[expect.stringMatching(reason)]]),
  );

  it.each([
    'All in feet\nTag,Flow (gpm),Head (ft),NPSHa\nA,400,120,12',
    'Flows in l/s\nTag,Flow,Head (m),NPSHa (m)\nA,40,20,5',
    'Tag,Flow,Unit,Head (m),NPSHa (m)\nA,40,l/s,20,5',
    'Tag,Units,Flow,Head,NPSHa\nA,US,400,120,12',
  ])('takes no bare number as metric in %j', async (text) => {
    expect(await readFile(text)).toEqual([
      expect.arrayContaining([expect.stringMatching(/column . .*unit/)]),
    ]);
  });

  it.each([
    [
      'Tag,Flow (m3/h),Head (m),NPSHa (m)\nA,9,9,5\nTag,Flow (gpm),Head (ft),NPSHa (ft)\nB,400,120,12',
      /row 3: .*further header/,
    ],
    ['Tag,Flow,Head,NPSHa\nA,9,9,5\nTag,Flow,NPSHa,Head\nB,9,5,9', /row 3: .*further header/],
    ['Tag,Flow,Head,NPSHa\n,rated,total,min\n,gpm,ft,ft\nA,400,120,12', /row 3: .*row of units/],
    ['Tag,Throughput,Head,NPSHa\nA,9,9,5', /row 1: no column gives the flow/],
  ])('refuses all of %j', (text, reason) => expect(readFile(text)).rejects.toThrow(reason));

  it('takes case 2 as the first where case 1 is blank', async () => {
    const [plant, wrong] = await readFile(
      'Tag,Flow,Head,NPSHa,Case 1 flow,Case 2 flow\nA,10,9,5,,12\nB,10,9,5,,x',
    );
    expect(plant.services[0].cases).toEqual([{ name: 'case 1', flowM3h: 12, hoursPerYear: 0 }]);
    expect(wrong).toEqual([expect.stringContaining('column F')]);
  });

  it('refuses two columns for one field', () =>
    expect(readFile('Tag,Flow,Capacity\nA,1,2')).rejects.toThrow(/columns B .* and C .* same field/));

  it.each(['csv', 'xlsx'] as const)('has a valid template as %s', async (format) => {
    expect(
      (await readFile(await buffer(pumpListTemplate(format)))).map(({ services }) => services.length),
    ).toEqual([2, 1]);
  });
});
