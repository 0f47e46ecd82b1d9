import { Checkbox, Group, NativeSelect, TagsInput, Text, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useId } from 'react';

import { isSame, listOf, type Path, textOf } from './document';
import type { Field, Option } from './field';
import { useBinding, useTyping } from './form-context';

import { isSmallUnit, numberOf } from './typed-number';
import { WhichNumber } from './which-number';

export interface InputProps<Is extends Field['is']> {
  field: Field<Is>;
  path: Path;
}

export const UNIT_WIDTH = 76;

export function described({ label, hint, required }: Field): object {
  return { label, description: hint, withAsterisk: required, 'aria-required': required };
}

export function TextField({ field, path }: InputProps<'text'>): ReactNode {
  const { value, set, props } = useBinding(path);
  const list = useId();
  const Input = field.length === 'paragraph' ? Textarea : TextInput;
  return (
    <div className={field.length && 'whole'}>
      <Input
        {...described(field)}
        {...props}
        placeholder={field.fallback}
        autoComplete="off"
        list={field.suggestions && list}
        value={textOf(value)}
        onChange={({ target }) => set(target.value || undefined)}
      />
      {field.suggestions && (
        <datalist id={list}>
          {field.suggestions.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
    </div>
  );
}

export function NumberField({ field, path }: InputProps<'number'>): ReactNode {
  const { value, set, props } = useBinding(path);
  const typing = useTyping(textOf(value), (typed) =>
    set(numberOf(typed, field.isSmall ?? isSmallUnit(field.unit))),
  );
  const unit = field.unit && (
    <Text size="sm" c="dimmed" ml="auto" pr="xs">
      {field.unit}
    </Text>
  );
  return (
    <div>
      <TextInput
        {...described(field)}
        {...props}
        {...typing}
        placeholder={field.fallback}
        inputMode="decimal"
        autoComplete="off"
        rightSection={unit}
        rightSectionWidth={unit ? UNIT_WIDTH : undefined}
        rightSectionPointerEvents="none"
      />
      {typeof value === 'string' && <WhichNumber digits={value} onPick={set} />}
    </div>
  );
}

function Picker({
  field,
  path,
  options,
  read,
}: InputProps<'choice' | 'flag'> & { options: Option[]; read: (picked: string) => unknown }): ReactNode {
  const { value, set, props } = useBinding(path);
  const current = textOf(value);
  const all = new Map([['', field.fallback ?? 'Default'], ...options]);
  if (!all.has(current)) all.set(current, current);
  return (
    <NativeSelect
      {...described(field)}
      {...props}
      data={[...all].map(([key, label]) => ({ value: key, label }))}
      value={current}
      onChange={({ target }) => set(target.value ? read(target.value) : undefined)}
    />
  );
}

export function ChoiceField(props: InputProps<'choice'>): ReactNode {
  return <Picker {...props} options={props.field.options} read={String} />;
}

export function FlagField(props: InputProps<'flag'>): ReactNode {
  return (
    <Picker
      {...props}
      options={[
        ['true', 'Yes'],
        ['false', 'No'],
      ]}
      read={(picked) => picked === 'true'}
    />
  );
}

export function ChoicesField({ field, path }: InputProps<'choices'>): ReactNode {
  const { value, set, props } = useBinding(path);
  const chosen = value === undefined ? [...(field.defaults ?? [])] : [value].flat().map(textOf);
  const { defaults } = field;
  // A default that is written out may mean more than one that is left alone.
  const isDefault = (next: string[]): boolean => isSame(next.toSorted(), (defaults ?? []).toSorted());
  const change = (next: string[]): void => set(isDefault(next) ? undefined : next);
  return (
    <Checkbox.Group
      className="whole"
      label={field.label}
      description={field.hint}
      error={
        value !== undefined && chosen.length === 0 && defaults?.length ? 'Tick at least one.' : props.error
      }
      value={chosen}
      onChange={change}
    >
      <Group my={6} gap="xs">
        {field.options.map(([key, label]) => (
          <Checkbox key={key} name={props.name} value={key} label={label} mr="sm" />
        ))}
      </Group>
    </Checkbox.Group>
  );
}

export function NamesField({ field, path }: InputProps<'names'>): ReactNode {
  const { value, set, props } = useBinding(path);
  const names = listOf(value).map(textOf);
  return (
    <TagsInput
      {...described(field)}
      error={props.error}
      placeholder={names.length > 0 ? undefined : field.fallback}
      splitChars={[]}
      value={names}
      onChange={(next) => set(next.length > 0 ? next : undefined)}
    />
  );
}
