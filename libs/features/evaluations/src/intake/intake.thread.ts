import type { InputFile } from '@pumpselect/input';
import { applyChange, describePlant, type ParseOptions, parsePlant, readDocument } from '@pumpselect/plants';
import { type AcceptedPlant, acceptedOptions, checkedDocument, specOf } from '@pumpselect/records';
import { type Change, vendorWarnings } from '@pumpselect/selection';
import { type Task, threadTask } from '@pumpselect/threads';

interface PlantInput {
  file: InputFile;
  options: ParseOptions;
}

export interface VendorsHost {
  vendors(): Promise<string[]>;
}

export const readPlant = threadTask(({ file, options }: PlantInput) =>
  checkedDocument(readDocument(file, options.limits), options),
);

/** Gives a PlantDescription, as JSON. */
export const describe = threadTask(async ({ file, options }: PlantInput, { host }: Task<VendorsHost>) => {
  const plant = parsePlant(readDocument(file, options.limits), options);
  const description = describePlant(plant);
  let names: string[] | undefined;
  const vendors = async (): Promise<string[]> => (names ??= await host.vendors());
  for (const [index, { rules }] of plant.services.entries()) {
    description.services[index]!.warnings.push(...(await vendorWarnings(rules, { vendors })));
  }
  return JSON.stringify(description);
});

export const changePlant = threadTask(
  ({ plant, tag, change }: { plant: AcceptedPlant; tag?: string; change?: Change }) => {
    const [spec, options] = [specOf(plant), acceptedOptions(plant.ruleSets)];
    return checkedDocument(
      tag !== undefined && change ? applyChange(spec, tag, change, options) : spec,
      options,
    );
  },
);
