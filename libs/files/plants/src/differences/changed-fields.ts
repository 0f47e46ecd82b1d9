import type { Field, FieldSet, GroupsField, TableField } from '@pumpselect/fields';
import { inWords } from '@pumpselect/wording';
import { isRecord } from '../parse/read-fields';
import { labelOf, shortened, valueText } from './field-values';

export interface ChangedField {
  /** Within its service or its plant, such as `suction.pipes[0].length`. */
  path: string;
  /** Such as "Suction pipe 1 › Length". */
  label: string;
  /** In words, with the unit that it was written in. Null where it was not set. */
  from: string | null;
  /** Null where it is no longer set. */
  to: string | null;
}

/** Where a field stands: its path, and the labels that lead to it. */
interface Position {
  path: string;
  labels: string[];
}

const fieldsIn = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
const itemsIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The fields of a set that read differently in two documents, in the order of their descriptors. */
export function changedFields(
  { fields }: Pick<FieldSet, 'fields'>,
  before: unknown,
  after: unknown,
  { path, labels }: Position = { path: '', labels: [] },
): ChangedField[] {
  return Object.entries(fields).flatMap(([key, field]) => {
    const [from, to] = [fieldsIn(before)[key], fieldsIn(after)[key]];
    return from === to ? [] : changesOf(field, from, to, { path: path ? `${path}.${key}` : key, labels });
  });
}

function changesOf(field: Field, before: unknown, after: unknown, at: Position): ChangedField[] {
  const labels = [...new Set([...at.labels, field.label])];
  // Only the fields of a group with short headers have labels that need the group's, such as "Temperature".
  if (field.is === 'group')
    return changedFields(field.of, before, after, field.hasShortHeaders ? { ...at, labels } : at);
  if (field.is === 'groups') return changedItems(field, itemsIn(before), itemsIn(after), at);
  if (field.is === 'table')
    return changedFields(entriesAsFields(field, before, after), before, after, { ...at, labels });
  const [from, to] = [valueText(field, before), valueText(field, after)];
  if (from === to) return [];
  const short = shortened(field, [from, to]);
  return [{ path: at.path, label: labels.join(' › '), from: short[0], to: short[1] }];
}

function entriesAsFields({ labels }: TableField, before: unknown, after: unknown): Pick<FieldSet, 'fields'> {
  const names = Object.keys({ ...fieldsIn(before), ...fieldsIn(after) });
  const fieldOf = (name: string): Field => ({
    is: 'text',
    label: labelOf(labels, name) ?? name,
    description: '',
  });
  return { fields: Object.fromEntries(names.map((name) => [name, fieldOf(name)])) };
}

/** The items that two lists end with are set aside, so that one which is put in or taken out does not shift the rest. */
function changedItems(
  { of, noun }: GroupsField,
  before: unknown[],
  after: unknown[],
  at: Position,
): ChangedField[] {
  let kept = 0;
  const fewest = Math.min(before.length, after.length);
  while (kept < fewest && changedFields(of, before.at(-1 - kept), after.at(-1 - kept)).length === 0) kept++;
  const [from, to] = [before.slice(0, before.length - kept), after.slice(0, after.length - kept)];
  return (from.length > to.length ? from : to).flatMap((_, index) =>
    changedFields(of, from[index], to[index], {
      path: `${at.path}[${index}]`,
      labels: [...at.labels, `${inWords(noun)} ${index + 1}`],
    }),
  );
}
