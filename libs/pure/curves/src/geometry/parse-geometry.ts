import { InputError, type Problem, validateFields } from '@pumpselect/input';
import { isObject } from 'class-validator';
import { GeometryFields, type GeometrySpec } from './geometry-spec';
import { designFlowM3h, eulerHeadM } from './impeller-performance';

/** Past this fall of Euler's head from shut-off to the design flow, the machine is no radial pump. */
const LEAST_HEAD_RATIO = 0.4;

/** Throws an InputError with all that is wrong. */
export function parseGeometry(document: unknown): GeometrySpec {
  if (!isObject<Record<string, unknown>>(document)) {
    const needed = 'speedRpm, impellerMm, outletWidthMm, outletAngleDeg, blades, eyeMm and inletAngleDeg';
    throw InputError.at('', `write an object with ${needed}`);
  }
  const { fields, problems } = validateFields(GeometryFields, Object.entries(document));
  problems.push(...conflictsIn(document));
  if (problems.length > 0) throw new InputError(problems);

  const spec = fields as GeometrySpec;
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

function conflictsIn(given: Record<string, unknown>): Problem[] {
  const problems: Problem[] = [];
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
