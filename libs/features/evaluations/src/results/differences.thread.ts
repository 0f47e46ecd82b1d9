import { type Packed, type PackedPlantResult, unpack } from '@pumpselect/records';
import { diffResults, type PlantResult, type ResultDiff } from '@pumpselect/selection';
import { threadTask } from '@pumpselect/threads';

const byTag = ({ services }: PackedPlantResult): Map<string, Packed> =>
  new Map(services.map((service) => [unpack(service).tag, service]));

const withOnly = (result: PackedPlantResult, service?: Packed): PlantResult => ({
  ...result,
  services: service ? [unpack(service)] : [],
});

/** Gives a ResultDiff, as JSON. Only one service of each result is unpacked at a time. */
export const compare = threadTask(
  ({ before, after }: Record<'before' | 'after', PackedPlantResult>, task) => {
    const [earlier, later] = [byTag(before), byTag(after)];
    const diffs = [...new Set([...later.keys(), ...earlier.keys()])].map((tag) => {
      task.step();
      return diffResults(withOnly(before, earlier.get(tag)), withOnly(after, later.get(tag)));
    });
    const services = diffs.flatMap((diff) => diff.services);
    return JSON.stringify({
      ...diffs[0]!,
      changed: diffs.some(({ changed }) => changed),
      services,
    } satisfies ResultDiff);
  },
);
