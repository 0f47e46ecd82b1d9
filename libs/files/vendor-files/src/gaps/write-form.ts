import { attributeOf, type PumpData } from '@pumpselect/curves';
import { type OutputCell, type OutputColumn, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import { counted, figure } from '../report/wording';
import { NOT_NEEDED, ON_FILE, SHEETS } from './form';
import { ASKED_ITEMS, type AskedCurve, type AskedItem, gapsOf, type PumpGaps } from './gaps';

const IDENTITY: OutputColumn[] = [
  { header: 'Vendor', width: 20 },
  { header: 'Model', width: 24 },
  { header: 'Speed (rpm)' },
  { header: 'Stages' },
];
const CURVES: Record<AskedCurve, { name: string; answers: string[]; help: string }> = {
  npshr: {
    name: 'NPSHr curve',
    answers: ['NPSHr (m)'],
    help: 'The NPSH required at each flow, for a 3 % drop in head, with no margin added.',
  },
  efficiency: {
    name: 'Efficiency curve',
    answers: ['Efficiency (%)', 'Power (kW)'],
    help: "The pump's own efficiency, or its shaft power, with cold water and without the motor. One of the two is enough.",
  },
};

function identityOf({ vendor, model, speedRpm, stages }: PumpGaps): OutputCell[] {
  return [vendor, model, speedRpm, stages];
}

function helpFor({ field, help }: AskedItem): string {
  const attribute = attributeOf(field);
  return attribute.is === 'choice' ? `One of: ${Object.keys(attribute.choices).join(', ')}` : help!;
}

function guide(pumps: PumpGaps[], curves: AskedCurve[], items: AskedItem[]): OutputSheet {
  const asking = [
    [
      'What we ask',
      `We lack data on ${counted(pumps.length, 'pump')}, listed in the sheet "${SHEETS.summary}". Without NPSHr and efficiency we cannot consider a pump at all, and without its ratings only for mild duties.`,
    ],
    [
      'How to answer',
      'Fill in the empty cells of the sheets named "Fill in", and send this workbook back. Leave empty what you do not know: a part is welcome. Please keep the names of the sheets, and the vendor, model, speed and stages as they are.',
    ],
    [
      'Units',
      'They are in the headers. To use another, change the header, such as to "NPSHr (ft)", or write it after the number. If you change the unit of flow, change the flows too.',
    ],
    ...(curves.length > 0
      ? [
          [
            'Curves',
            'A curve needs at least two points, and should reach the last flow. You may change the flows, and add rows. Where a curve is said to be too short, give the whole of it.',
          ],
        ]
      : []),
    ...curves.map((curve) => [CURVES[curve].name, CURVES[curve].help]),
    ...(items.length > 0
      ? [['Pump data', `"${ON_FILE}" marks what we have already; write over it only to correct it.`]]
      : []),
    ...items.map((item) => [item.header, helpFor(item)]),
  ];
  return {
    name: SHEETS.guide,
    columns: [
      { header: 'Request for pump data', width: 26 },
      { header: '', width: 110, wrap: true },
    ],
    rows: pumps.length > 0 ? asking : [['Nothing is missing', 'None of these pumps has a gap.']],
  };
}

function describeCurves({ curves, estimated }: PumpGaps): string {
  if (estimated)
    return 'Measured curves of head, efficiency and NPSHr, as a file of their own: we have only estimates';
  const described = Object.entries(CURVES).flatMap(([curve, { name }]) => {
    const sizes = curves
      .filter((gap) => gap.curve === curve)
      .map(({ impellerMm, endsAtM3h }) =>
        [impellerMm && `${impellerMm} mm`, endsAtM3h && `too short, ends at ${figure(endsAtM3h)} m³/h`]
          .filter(Boolean)
          .join(' '),
      );
    return sizes.length === 0 ? [] : name + (sizes[0] ? ` (${sizes.join('; ')})` : '');
  });
  return described.join('. ');
}

function summary(pumps: PumpGaps[]): OutputSheet {
  const missing = ['Missing curves', 'Missing data'].map((header) => ({ header, width: 60, wrap: true }));
  return {
    name: SHEETS.summary,
    columns: [...IDENTITY, ...missing],
    rows: pumps.map((pump) => [
      ...identityOf(pump),
      describeCurves(pump),
      pump.missing.map((field) => attributeOf(field).label).join(', '),
    ]),
  };
}

function curveSheet(pumps: PumpGaps[], curve: AskedCurve): OutputSheet {
  function* rows(): Generator<OutputCell[]> {
    for (const pump of pumps) {
      for (const { impellerMm, flowsM3h } of pump.curves.filter((gap) => gap.curve === curve)) {
        for (const flow of flowsM3h) yield [...identityOf(pump), impellerMm, flow];
      }
    }
  }
  const headers = ['Impeller (mm)', 'Flow (m3/h)', ...CURVES[curve].answers];
  return {
    name: SHEETS[curve],
    columns: [...IDENTITY, ...headers.map((header) => ({ header, width: 16 }))],
    rows: rows(),
  };
}

function dataSheet(pumps: PumpGaps[], items: AskedItem[]): OutputSheet {
  const cellOf = ({ missing, onFile }: PumpGaps, { field }: AskedItem): OutputCell =>
    missing.includes(field) ? null : onFile.includes(field) ? ON_FILE : NOT_NEEDED;
  return {
    name: SHEETS.data,
    columns: [
      ...IDENTITY,
      ...items.map(({ header }) => ({ header, width: Math.max(14, header.length + 2) })),
    ],
    rows: pumps
      .filter(({ missing }) => missing.length > 0)
      .map((pump) => [...identityOf(pump), ...items.map((item) => cellOf(pump, item))]),
  };
}

/** A workbook that asks a vendor for what the catalog lacks of these pumps, and that imports when it comes back. */
export async function* gapsWorkbook(
  all: AsyncIterable<PumpData> | Iterable<PumpData>,
): AsyncIterable<Uint8Array> {
  const pumps: PumpGaps[] = [];
  for await (const pump of all) pumps.push(...[gapsOf(pump) ?? []].flat());
  const curves = (['npshr', 'efficiency'] as const).filter((curve) =>
    pumps.some((pump) => pump.curves.some((gap) => gap.curve === curve)),
  );
  const items = ASKED_ITEMS.filter(({ field }) => pumps.some(({ missing }) => missing.includes(field)));
  yield* writeWorkbook([
    guide(pumps, curves, items),
    summary(pumps),
    ...curves.map((curve) => curveSheet(pumps, curve)),
    ...(items.length > 0 ? [dataSheet(pumps, items)] : []),
  ]);
}
