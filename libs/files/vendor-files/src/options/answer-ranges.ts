import type { Problem } from '@pumpselect/input';
import { RANGE_OF, unitFor } from '../vocabulary/roles';
import type { FileOptions, ImportOptions } from './import-options';

/** The figures among the options that no pump has. Found while a file is read, they would be blamed on the file. */
export function impossibleAnswers(options: ImportOptions): Problem[] {
  const all = [...nested('', options)];
  const anyUnit = [options.diameterUnit ?? 'mm', ...all.flatMap(([, one]) => one.diameterUnit ?? [])];
  return all.flatMap(([path, { speed, stages, impeller, diameterUnit, mapping }]) => {
    const units = diameterUnit && path ? [diameterUnit] : anyUnit;
    return [
      ...outOfRange(`${path}speed`, 'speed', speed, ['rpm']),
      ...outOfRange(`${path}stages`, 'stages', stages, ['']),
      ...outOfRange(`${path}impeller`, 'impeller', impeller, units),
      ...(mapping?.columns ?? []).flatMap((column, at) =>
        outOfRange(`${path}mapping.columns[${at}].impeller`, 'impeller', column.impeller, units),
      ),
    ];
  });
}

function* nested(path: string, options: ImportOptions): Generator<[string, FileOptions]> {
  yield [path, options];
  for (const group of ['files', 'worksheets'] as const)
    for (const [name, own] of Object.entries<FileOptions>(options[group] ?? {}))
      yield* nested(`${path}${group}.${name}.`, own);
}

function outOfRange(
  path: string,
  role: keyof typeof RANGE_OF,
  value: number | undefined,
  units: string[],
): Problem[] {
  if (value === undefined) return [];
  const [lowest, highest] = RANGE_OF[role];
  const converted = units.map((unit) => value * (unitFor(role, unit)?.factor ?? 1));
  if (converted.some((one) => one >= lowest && one <= highest)) return [];
  const unit = { speed: ' rpm', stages: '', impeller: ' mm' }[role];
  const hint =
    role === 'impeller' && units[0] === 'mm' && value < lowest
      ? '; for inches, give the unit of diameters'
      : '';
  return [{ path, message: `must be between ${lowest} and ${highest}${unit}${hint}` }];
}
