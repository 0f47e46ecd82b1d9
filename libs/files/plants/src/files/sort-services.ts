import { InputError, type Problem } from '@pumpselect/input';
import type { Plant } from '@pumpselect/selection';
import { isText } from '../parse/field-checks';
import { type ParseOptions, parsePlant, tagsIn } from '../parse/plant';
import { listedWithMore } from '../pump-list/place-lists';
import { excerpt } from '../wording';
import { checkEntry } from './check-entry';
import { heldByPlantField, heldByTag, type JudgedService } from './held-back';
import type { PlantEntry } from './plant-entry';
import type { ServiceOutcome } from './row-account';

const MOST_NAMED = 10;
const IN_SERVICE = /^services\[(\d+)\]/;

interface Accepted {
  plant: Plant;
  document: unknown;
  origin: string;
}

export interface SortedServices {
  /** One for each of the plant's services. */
  outcomes: ServiceOutcome[];
  /** What can be run: the whole plant, or its good services. */
  accepted?: Accepted;
  /** Why the rest cannot. */
  problems: Problem[];
}

/** `fields` are the paths, in the document, of what is wrong with it. */
function judged({ document, rows }: PlantEntry, fields: string[]): JudgedService[] {
  const wrong = new Set(fields.map((field) => Number(IN_SERVICE.exec(field)?.[1])));
  const ofPlant = new Set(fields.filter((field) => !IN_SERVICE.test(field)));
  const spansSheets = rows?.some(({ sheet }) => sheet !== rows[0]!.sheet);
  return tagsIn(document).map((tag, index) => {
    const row = rows?.[index];
    if (!row)
      return { tag, isWrong: wrong.has(index), place: `services[${index}]`, name: `service ${index + 1}` };
    const isWrong =
      wrong.has(index) || row.hasProblem || [...row.plantFields.keys()].some((field) => ofPlant.has(field));
    const name = `row ${row.number}${spansSheets ? ` of sheet "${excerpt(row.sheet ?? '')}"` : ''}`;
    return { tag, isWrong, place: row.place, name, row };
  });
}

/** The plant with only its accepted services, saying what it lacks. Undefined if that is not valid either. */
function remainderOf(
  entry: PlantEntry,
  services: JudgedService[],
  outcomes: ServiceOutcome[],
  options: ParseOptions,
): Accepted | undefined {
  const whole = entry.document as { services: unknown[]; incomplete?: unknown };
  const missing = services.filter((_, index) => outcomes[index] !== 'accepted');
  const names = missing.slice(0, MOST_NAMED).map(({ tag, name }) => (tag ? `${name} (${tag})` : name));
  const list = listedWithMore(names, missing.length - names.length);
  const share = `${missing.length} of its ${services.length} ${entry.rows ? 'rows' : 'services'}`;
  const lack = `errors in its file kept out ${share}: ${list}`;
  const document = {
    ...whole,
    incomplete: isText(whole.incomplete, Infinity) ? `${whole.incomplete}; ${lack}` : lack,
    services: whole.services.filter((_, index) => outcomes[index] === 'accepted'),
  };
  try {
    return { plant: parsePlant(document, options), document, origin: `${entry.origin}, without ${list}` };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Checks a plant, and tells its good services from the wrong. One wrong service refuses them all, unless `keepGoodRows`. */
export function sortServices(entry: PlantEntry, options: ParseOptions, keepGoodRows = false): SortedServices {
  const checked = checkEntry(entry, options);
  if ('plant' in checked) {
    const { plant } = checked;
    const accepted = { plant, document: entry.document, origin: entry.origin };
    return { outcomes: plant.services.map(() => 'accepted'), accepted, problems: [] };
  }
  const { problems, fields } = checked;
  const services = judged(entry, fields);
  const refused = services.map(({ isWrong }): ServiceOutcome => (isWrong ? 'wrong' : 'heldBack'));
  const isPlantWrong = fields.some((field) => !IN_SERVICE.test(field));
  if (!keepGoodRows || isPlantWrong || !refused.includes('heldBack')) return { outcomes: refused, problems };
  const ofAll = heldByPlantField(services);
  if (ofAll) return { outcomes: refused, problems: [...problems, ofAll] };
  const held = heldByTag(services);
  const outcomes = refused.map((outcome, index) =>
    outcome === 'wrong' || held.has(index) ? outcome : 'accepted',
  );
  const accepted = remainderOf(entry, services, outcomes, options);
  return { outcomes: accepted ? outcomes : refused, accepted, problems: [...problems, ...held.values()] };
}
