import { InputError, type Problem } from '@pumpselect/input';
import { closest } from 'fastest-levenshtein';
import { designFlowM3h, eulerHeadM } from './impeller-performance';

/**
 * A radial impeller. Blade angles are measured from the tangent.
 *
 * @example { "speedRpm": 2900, "impellerMm": 200, "outletWidthMm": 14, "outletAngleDeg": 25, "blades": 6, "eyeMm": 90, "inletAngleDeg": 17 }
 */
export interface GeometrySpec {
  vendor?: string;
  model?: string;
  speedRpm: number;
  /** Default 1. */
  stages?: number;
  /** The outer diameter. */
  impellerMm: number;
  /** The width of the passage at the outer diameter; both halves of a double-suction impeller. */
  outletWidthMm: number;
  outletAngleDeg: number;
  blades: number;
  /** The diameter of the inlet. */
  eyeMm: number;
  /** The diameter of the hub or shaft in the eye. Default 0. */
  hubMm?: number;
  doubleSuction?: boolean;
  /** At the eye's rim; it sets the design flow. Give this or `designFlowM3h`. */
  inletAngleDeg?: number;
  designFlowM3h?: number;
  /** At the design flow. Default: what is typical for the size and specific speed. */
  efficiencyPct?: number;
  /** λ in NPSHr = c₁²/2g + λw₁²/2g: 0.2 for a good inlet, 0.4 for a poor one. Default 0.3. */
  cavitationFactor?: number;
}

type Check = (value: unknown) => string | undefined;

function between(low: number, high: number, kind: 'number' | 'whole number' = 'number'): Check {
  const isKind = kind === 'number' ? Number.isFinite : Number.isInteger;
  return (value) =>
    typeof value === 'number' && isKind(value) && value >= low && value <= high
      ? undefined
      : `write a ${kind} from ${low} to ${high}, without a unit`;
}

const name: Check = (value) =>
  typeof value === 'string' && value.trim() !== '' && value.length <= 200
    ? undefined
    : 'write a name of 1 to 200 characters';

const FIELDS: Record<keyof GeometrySpec, Check> = {
  vendor: name,
  model: name,
  speedRpm: between(100, 30_000),
  stages: between(1, 100, 'whole number'),
  impellerMm: between(20, 5000),
  outletWidthMm: between(1, 2000),
  outletAngleDeg: between(10, 60),
  blades: between(2, 16, 'whole number'),
  eyeMm: between(5, 4000),
  hubMm: between(0, 2000),
  doubleSuction: (value) => (typeof value === 'boolean' ? undefined : 'write true or false'),
  inletAngleDeg: between(5, 45),
  designFlowM3h: between(0.1, 100_000),
  efficiencyPct: between(15, 92),
  cavitationFactor: between(0.05, 0.6),
};
const REQUIRED = ['speedRpm', 'impellerMm', 'outletWidthMm', 'outletAngleDeg', 'blades', 'eyeMm'];
/** Past this fall of Euler's head from shut-off to the design flow, the machine is no radial pump. */
const LEAST_HEAD_RATIO = 0.4;

function fieldProblems(given: Record<string, unknown>): Problem[] {
  const known = Object.keys(FIELDS);
  const problems: Problem[] = Object.keys(given)
    .filter((path) => !known.includes(path))
    .map((path) => ({ path, message: `unknown field; did you mean "${closest(path, known)}"?` }));
  for (const [path, check] of Object.entries(FIELDS)) {
    const missing = given[path] === undefined;
    const fix = missing && !REQUIRED.includes(path) ? undefined : check(given[path]);
    if (fix) problems.push({ path, message: missing ? `is required; ${fix}` : fix });
  }
  if ((given.inletAngleDeg === undefined) === (given.designFlowM3h === undefined)) {
    problems.push({
      path: 'inletAngleDeg',
      message: 'give either inletAngleDeg or designFlowM3h, not both or neither',
    });
  }
  for (const [inner, outer] of [
    ['eyeMm', 'impellerMm'],
    ['hubMm', 'eyeMm'],
  ] as const) {
    const [innerMm, outerMm] = [given[inner], given[outer]];
    if (typeof innerMm === 'number' && typeof outerMm === 'number' && innerMm > 0.9 * outerMm) {
      problems.push({ path: inner, message: `must be at most 90 % of ${outer}, which is ${outerMm}` });
    }
  }
  return problems;
}

/** Throws an InputError with all that is wrong. */
export function parseGeometry(document: unknown): GeometrySpec {
  if (typeof document !== 'object' || document === null || Array.isArray(document)) {
    throw InputError.at('', `write an object with ${REQUIRED.join(', ')} and inletAngleDeg`);
  }
  const problems = fieldProblems(document as Record<string, unknown>);
  if (problems.length > 0) throw new InputError(problems);

  const spec = { ...document } as GeometrySpec;
  const flow = designFlowM3h(spec);
  if (eulerHeadM(spec, flow) < LEAST_HEAD_RATIO * eulerHeadM(spec, 0)) {
    throw InputError.at(
      'outletWidthMm',
      `the outlet is too narrow for the design flow of ${Number(flow.toPrecision(3))} m³/h; ` +
        'widen it, raise outletAngleDeg or lower the design flow',
    );
  }
  return spec;
}
