import { describeProblem, type ErrorList, errorListOf, type Problem } from '@pumpselect/input';
import {
  type FaultList,
  type FileWarning,
  type ParseOptions,
  parsePlant,
  type PlantEntry,
  type RowTally,
  ruleSetNames,
  sortServices,
  tagsIn,
  UNNAMED_PLANT,
} from '@pumpselect/plants';
import type { Plant } from '@pumpselect/selection';

const MOST_PROBLEMS = 100;

interface Refusal extends ErrorList {
  code: 'invalid';
  message: string;
}

/** Why a batch accepted a plant without some of its services. */
export interface RefusedPart extends Refusal {
  /** Of those services, as far as they could be read. */
  tags: string[];
}

/** A plant ready to be stored: `spec` and `ruleSets` are JSON. */
export interface CheckedPlant {
  name: string;
  origin: string | null;
  services: number;
  spec: string | null;
  ruleSets: string;
  error: Refusal | null;
  refusedPart?: RefusedPart;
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

interface EntryOptions {
  keepGoodRows?: boolean;
  /** Told of all the plant's problems. */
  faults: FaultList;
  /** Told what became of each of its rows. */
  rows: RowTally;
}

/** A plant of a batch, which fails alone. */
export function checkedEntry(
  entry: PlantEntry,
  options: ParseOptions,
  { keepGoodRows, faults, rows }: EntryOptions,
): CheckedPlant {
  const { origin, name = UNNAMED_PLANT, document, warnings: fileWarnings } = entry;
  const { outcomes, accepted: part, problems } = sortServices(entry, options, keepGoodRows);
  rows.add(entry, outcomes);
  faults.add(problems, origin);
  const kept = part && { ...accepted(part.plant, part.document, options), origin: part.origin, fileWarnings };
  if (kept && problems.length === 0) return kept;
  const refusal = refusalOf(problems);
  const tags = tagsIn(document)
    .slice(0, options.limits.servicesPerPlant)
    .filter((_, index) => outcomes[index] !== 'accepted');
  if (kept) return { ...kept, refusedPart: { ...refusal, tags } };
  return { name, origin, services: 0, spec: null, ruleSets: '{}', error: refusal, tags, fileWarnings };
}
