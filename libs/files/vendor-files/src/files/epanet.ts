// The pump curves of an EPANET network (.inp).
import { Pchip } from '@pumpselect/curves';
import { InputError, type InputFile } from '@pumpselect/input';
import { cleanText, decodeText, type TableRow } from '@pumpselect/tables';
import type { TableOptions } from '../options/import-options';
import type { MappedColumn } from '../options/mapping';
import { readTable } from '../reading/read-table';
import type { Reading } from '../reading/source';
import type { TableReading } from '../report/import-report';
import { quoted } from '../report/wording';
import { type CurvePoint, type Network, parseNetwork } from './epanet-network';

const SAMPLE_BYTES = 4096;
const SECTION =
  /^[ \t]*\[(?:TITLE|JUNCTIONS|RESERVOIRS|TANKS|PIPES|PUMPS|CURVES|ENERGY|OPTIONS)\][ \t]*(?:;.*)?$/im;
/** The steps at which a three-point curve is compared with EPANET's, and the part of its head that they may differ by. */
const [STEPS, TOLERANCE] = [8, 0.01];

/** By EPANET's word: the unit of flow, the factor that brings the file's flows to it, and the unit of head. */
const UNITS = new Map<string, [flow: string, factor: number, head: string]>([
  ['CFS', ['ft3/s', 1, 'ft']],
  ['GPM', ['gpm', 1, 'ft']],
  ['MGD', ['MGD', 1, 'ft']],
  ['IMGD', ['m3/d', 4546.09, 'ft']],
  ['AFD', ['m3/d', 1233.48184, 'ft']],
  ['LPS', ['l/s', 1, 'm']],
  ['LPM', ['l/min', 1, 'm']],
  ['MLD', ['MLD', 1, 'm']],
  ['CMH', ['m3/h', 1, 'm']],
  ['CMD', ['m3/d', 1, 'm']],
  ['CMS', ['m3/s', 1, 'm']],
]);

/** The pumps of a network that have the same curves. */
interface Model {
  name: string;
  head: CurvePoint[];
  efficiency: CurvePoint[];
}

export function isEpanet({ bytes }: InputFile): boolean {
  return SECTION.test(decodeText(bytes.subarray(0, SAMPLE_BYTES)));
}

/** Reads the curves that the network's pumps use. Each is a model, named by its ID. */
export function readEpanet(file: InputFile, given: TableOptions, reading: Reading): TableReading {
  const { findings, drafts } = reading;
  const place = { file: file.name };
  const network = parseNetwork(cleanText(decodeText(file.bytes)), file.name);
  const units = UNITS.get(network.units ?? 'GPM');
  if (!units) {
    const known = [...UNITS.keys()].join(', ');
    throw InputError.at(
      file.name,
      `${quoted(network.units!)} is not one of EPANET's units; write one of ${known}`,
    );
  }
  if (!network.units)
    findings.warn(
      'unit-assumed',
      `it states no units, so it is in EPANET's default, gpm and ft; if it is not, add a line such as "Units LPS" under [OPTIONS]`,
      place,
    );
  const models = modelsOf(network, file.name, reading);
  if (models.length === 0)
    throw InputError.at(
      file.name,
      'no pump under [PUMPS] has a head curve of two or more points; add one, or send the curves as a table',
    );

  const [flowUnit, factor, headUnit] = units;
  const nameOf = ({ name }: Model): string => (models.length === 1 && given.model) || name;
  for (const model of models) if (nameOf(model) !== given.model) drafts.assumedModels.set(model.name, place);
  const rows = models.flatMap((model): TableRow[] => [
    ...withPowerLaw(model.head).map(({ line, x, y }) => ({
      number: line,
      cells: [nameOf(model), x * factor, y, ''],
    })),
    ...model.efficiency.map(({ line, x, y }) => ({
      number: line,
      cells: [nameOf(model), x * factor, '', y, 'true'],
    })),
  ]);
  const columns: MappedColumn[] = [
    { column: 1, role: 'model' },
    { column: 2, role: 'flow', unit: flowUnit },
    { column: 3, role: 'head', unit: headUnit },
  ];
  if (models.some(({ efficiency }) => efficiency.length > 0)) {
    columns.push(
      { column: 4, role: 'efficiency', unit: '%' },
      { column: 5, role: 'efficiencyIncludesMotor' },
    );
    findings.warn(
      'efficiency-includes-motor',
      "EPANET's efficiency is from wire to water, and is read as including the motor; if these curves are the pump's alone, import efficiency_includes_motor as false afterwards",
      place,
    );
  }
  const options = { ...given, mapping: { firstRow: 1, columns } };
  const alone = { names: [], oneOfSeveral: false, oneOfSeveralSheets: false, records: true, cover: {} };
  const { table } = readTable({ table: { ...place, rows }, place, options, ...alone }, reading);
  return { ...place, layout: 'epanet', columns: table.columns, points: table.points };
}

function modelsOf(
  { pumps, curves, efficiencyCurves }: Network,
  file: string,
  { findings }: Reading,
): Model[] {
  const pointsOf = (id: string | undefined, what: string, row: number): CurvePoint[] => {
    if (id === undefined) return [];
    const points = curves(id);
    if (points.length === 0)
      findings.error('no-such-curve', `the ${what} curve ${quoted(id)} is not under [CURVES]; add it`, {
        file,
        row,
      });
    if (points.length !== 1) return points;
    const message = `the ${what} curve ${quoted(id)} has one point, and is left out: EPANET makes up the rest of such a curve; enter the vendor's points`;
    findings.warn('curve-left-out', message, { file, row: points[0]!.line });
    return [];
  };
  // By head curve, then by efficiency curve: the first such pump.
  const kinds = new Map<string, Map<string | undefined, Network['pumps'][number]>>();
  for (const pump of pumps) {
    if (pump.curve === undefined) {
      const message = `pump ${quoted(pump.id)} has no head curve, and is left out`;
      findings.warn('curve-left-out', message, { file, row: pump.line });
      continue;
    }
    const same = kinds.get(pump.curve) ?? new Map<string | undefined, typeof pump>();
    const efficiency = efficiencyCurves.get(pump.id);
    if (!same.has(efficiency)) kinds.set(pump.curve, same.set(efficiency, pump));
  }
  return [...kinds].flatMap(([curve, same]) => {
    const head = pointsOf(curve, 'head', [...same.values()][0]!.line);
    if (head.length === 0) return [];
    return [...same].map(([efficiency, { id, line }]) => ({
      name: same.size > 1 ? `${curve} (${id})` : curve,
      head,
      efficiency: pointsOf(efficiency, 'efficiency', line),
    }));
  });
}

/**
 * EPANET reads three points that start at zero flow as H = A − B·Q^C. Where the catalog's own interpolation would
 * stray from that, points of it are added between the three. None is added beyond the last.
 */
function withPowerLaw(points: CurvePoint[]): CurvePoint[] {
  const [shutOff, design, last, more] = points;
  if (!shutOff || !design || !last || more || shutOff.x !== 0) return points;
  if (!(design.x > 0 && last.x > design.x && shutOff.y > design.y && design.y > last.y)) return points;
  const exponent = Math.log((shutOff.y - last.y) / (shutOff.y - design.y)) / Math.log(last.x / design.x);
  const between = (from: CurvePoint, to: CurvePoint): CurvePoint[] =>
    Array.from({ length: STEPS - 1 }, (_, step) => {
      const x = from.x + ((to.x - from.x) * (step + 1)) / STEPS;
      return { line: to.line, x, y: shutOff.y - (shutOff.y - design.y) * (x / design.x) ** exponent };
    });
  const all = [shutOff, ...between(shutOff, design), design, ...between(design, last), last];
  const line = new Pchip(
    points.map(({ x }) => x),
    points.map(({ y }) => y),
  );
  return all.some(({ x, y }) => Math.abs(line.nearest(x) - y) > TOLERANCE * shutOff.y) ? all : points;
}
