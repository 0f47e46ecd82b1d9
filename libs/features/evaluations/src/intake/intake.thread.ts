import type { InputFile, Limits } from '@pumpselect/input';
import { applyChange, describePlant, parsePlant, readDocument } from '@pumpselect/plants';
import {
  type AcceptedPlant,
  acceptedOptions,
  checkedDocument,
  type CheckedPlant,
  NamedRuleSets,
  type RuleSetSource,
  serviceOf,
  specOf,
} from '@pumpselect/records';
import { type Change, describeChange, vendorWarnings } from '@pumpselect/selection';
import { type Task, threadTask } from '@pumpselect/threads';
import type { AppliedRemedy } from '../variants/variant.dto';

export type ChangedPlant = CheckedPlant & { remedy?: AppliedRemedy };

interface PlantInput {
  file: InputFile;
  limits: Limits;
}

export interface DescriptionHost extends RuleSetSource {
  vendors(): Promise<string[]>;
}

export const readPlant = threadTask(async ({ file, limits }: PlantInput, { host }: Task<RuleSetSource>) => {
  const document = readDocument(file, limits);
  return checkedDocument(document, await new NamedRuleSets(host, limits).optionsFor(document));
});

/** Gives a PlantDescription, as JSON. */
export const describe = threadTask(async ({ file, limits }: PlantInput, { host }: Task<DescriptionHost>) => {
  const document = readDocument(file, limits);
  const plant = parsePlant(document, await new NamedRuleSets(host, limits).optionsFor(document));
  const description = describePlant(plant);
  let names: string[] | undefined;
  const vendors = async (): Promise<string[]> => (names ??= await host.vendors());
  for (const [index, { rules }] of plant.services.entries()) {
    description.services[index]!.warnings.push(...(await vendorWarnings(rules, { vendors })));
  }
  return JSON.stringify(description);
});

export const changePlant = threadTask(
  ({ plant, tag, change }: { plant: AcceptedPlant; tag?: string; change?: Change }): ChangedPlant => {
    const [spec, options] = [specOf(plant), acceptedOptions(plant.ruleSets)];
    if (tag === undefined || !change) return checkedDocument(spec, options);
    const changed = checkedDocument(applyChange(spec, tag, change, options), options);
    return { ...changed, remedy: { tag, change, message: describeChange(change, serviceOf(plant, tag)) } };
  },
);
