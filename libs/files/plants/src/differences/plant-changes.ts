import { PLANT, type PlantSpec, SERVICE, type ServiceSpec } from '@pumpselect/plant-spec';
import { type ChangedField, changedFields } from './changed-fields';

const MOST_LISTED = 50;
const OWN_FIELDS = {
  fields: Object.fromEntries(
    Object.entries(PLANT.fields).filter(([key]) => key !== 'services' && key !== '$schema'),
  ),
};

export interface FieldChange extends ChangedField {
  /** Of its service, as the later plant has it. Null for a field of the plant itself. */
  tag: string | null;
}

/** How one plant's specification differs from another's. */
export interface PlantChanges {
  /** The first fifty. */
  fields: FieldChange[];
  /** How many fields changed in all. */
  fieldCount: number;
  /** By their tags. */
  servicesAdded: string[];
  servicesRemoved: string[];
}

const byTag = ({ services }: PlantSpec): Map<string, ServiceSpec> =>
  new Map(services.map((service) => [String(service.tag).trim(), service]));

/** A service with a new tag is taken for the one in whose place it stands, if most of that one's fields are kept. */
function isRenamed(before: ServiceSpec, after: ServiceSpec): boolean {
  return 2 * changedFields(SERVICE, before, after).length <= changedFields(SERVICE, before, {}).length;
}

/** Services are paired by their tags, so their order is no change. */
export function plantChanges(before: PlantSpec, after: PlantSpec): PlantChanges {
  const [earlier, later] = [byTag(before), byTag(after)];
  const earlierTags = [...earlier.keys()];
  const removed = new Set(earlierTags.filter((tag) => !later.has(tag)));
  const servicesAdded: string[] = [];
  const fields: FieldChange[] = changedFields(OWN_FIELDS, before, after).map((field) => ({
    tag: null,
    ...field,
  }));
  for (const [index, [tag, service]] of [...later].entries()) {
    const inItsPlace = earlierTags[index] ?? '';
    const isNewTag =
      removed.has(inItsPlace) && !earlier.has(tag) && isRenamed(earlier.get(inItsPlace)!, service);
    if (isNewTag) removed.delete(inItsPlace);
    const was = earlier.get(isNewTag ? inItsPlace : tag);
    if (was) fields.push(...changedFields(SERVICE, was, service).map((field) => ({ tag, ...field })));
    else servicesAdded.push(tag);
  }
  return {
    fields: fields.slice(0, MOST_LISTED),
    fieldCount: fields.length,
    servicesAdded,
    servicesRemoved: [...removed],
  };
}
