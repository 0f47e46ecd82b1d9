import { describeProblem, type ErrorList, errorListOf, type Problem } from '@pumpselect/input';
import {
  checkEntry,
  type FaultList,
  type FileWarning,
  type ParseOptions,
  parsePlant,
  type PlantEntry,
  ruleSetNames,
  tagsIn,
  UNNAMED_PLANT,
} from '@pumpselect/plants';
import type { Plant } from '@pumpselect/selection';

const MOST_PROBLEMS = 100;

interface Refusal extends ErrorList {
  code: 'invalid';
  message: string;
}

/** A plant ready to be stored: `spec` and `ruleSets` are JSON. */
export interface CheckedPlant {
  name: string;
  origin: string | null;
  services: number;
  spec: string | null;
  ruleSets: string;
  error: Refusal | null;
  /** Of its services. Where it was refused, as far as they could be read. */
  tags: string[];
  /** About its file, with the first plant only. */
  fileWarnings?: FileWarning[];
}

function accepted(plant: Plant, document: unknown, { ruleSets = {} }: ParseOptions): CheckedPlant {
  return {
    name: plant.name,
    origin: null,
    services: plant.services.length,
    spec: JSON.stringify(document),
    ruleSets: JSON.stringify(
      Object.fromEntries(ruleSetNames(document).map((name) => [name, ruleSets[name]])),
    ),
    error: null,
    tags: plant.services.map(({ tag }) => tag),
  };
}

function refusalOf(problems: Problem[]): Refusal {
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
  return {
    code: 'invalid',
    message: describeProblem(problems[0]!) + more,
    ...errorListOf({ problems, count: problems.length }, MOST_PROBLEMS),
  };
}

/** Throws an InputError. */
export function checkedDocument(document: unknown, options: ParseOptions): CheckedPlant {
  return accepted(parsePlant(document, options), document, options);
}

/** A plant of a batch, which fails alone. All its problems are added to `faults`. */
export function checkedEntry(entry: PlantEntry, options: ParseOptions, faults?: FaultList): CheckedPlant {
  const { origin, name = UNNAMED_PLANT, document, warnings: fileWarnings } = entry;
  const checked = checkEntry(entry, options);
  if ('plant' in checked) return { ...accepted(checked.plant, document, options), origin, fileWarnings };
  faults?.add(checked.problems, origin);
  const error = refusalOf(checked.problems);
  const tags = tagsIn(document).slice(0, options.limits.servicesPerPlant);
  return { name, origin, services: 0, spec: null, ruleSets: '{}', error, tags, fileWarnings };
}
