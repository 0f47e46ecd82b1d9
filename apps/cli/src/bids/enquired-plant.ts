import { InputError, type Limits } from '@pumpselect/input';
import type { Plant, Project, Service } from '@pumpselect/selection';
import { type PlantsFile, plantsOf } from '../selection/inputs';

const MOST_NAMED = 20;

export interface EnquiredPlant {
  plant: Plant;
  /** Those that were asked for. */
  services: Service[];
  heading: { name: string; plant: string; project: Project };
}

/** The one plant of a file that has these tags. With no tags, all its services are asked for. */
export async function enquiredPlant(
  file: PlantsFile,
  { tags, name }: { tags: readonly string[]; name?: string },
  limits: Limits,
): Promise<EnquiredPlant> {
  const plants = (await plantsOf(file, { limits })).map(({ plant }) => plant);
  const known = plants.flatMap(({ services }) => services.map(({ tag }) => tag));
  const unknown = tags.find((tag) => !known.includes(tag));
  if (unknown !== undefined) {
    const choices = known.slice(0, MOST_NAMED).map((tag) => `"${tag}"`);
    const more = known.length > MOST_NAMED ? ' …' : '';
    throw InputError.at('--tag', `no service has the tag "${unknown}"; choose ${choices.join(', ')}${more}`);
  }
  const isAsked = ({ tag }: Service): boolean => tags.length === 0 || tags.includes(tag);
  const [plant, ...others] = plants.filter(({ services }) => services.some(isAsked));
  if (!plant || others.length > 0)
    throw InputError.at(
      file.name,
      'an enquiry is for one plant; give a file of one, or a --tag that only one has',
    );
  return {
    plant,
    services: plant.services.filter(isAsked),
    heading: { name: name ?? plant.name, plant: plant.name, project: plant.project ?? {} },
  };
}
