import { Checkbox, Group, NativeSelect, TagsInput, Text, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useId, useRef, useState } from 'react';
import { useUnits } from '../shell/units';
import { listOf, type Path, textOf } from './document';
import type { Field, Option } from './field';
import { useBinding, useTyping } from './form-context';
import { joined, split } from './quantity';
import { isSmallUnit, numberOf } from './typed-number';
import { WhichNumber } from './which-number';

export interface InputProps<Is extends Field['is']> {
  field: Field<Is>;
  path: Path;
}

const UNIT_WIDTH = 76;

function described({ label, hint, required }: Field): object {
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

/** A number beside its unit. A unit may also be typed, as in `400 gpm`. */
export function QuantityField({ field, path }: InputProps<'quantity'>): ReactNode {
  const { value, set, props } = useBinding(path);
  const system = useUnits();
  const [chosen, setChosen] = useState<{ unit: string; under: string }>();
  // A unit chosen for an empty field gives way when the whole app changes units.
  const usual = chosen?.under === system ? chosen.unit : field.units[system][0];
  const { digits, unit = usual, isAsked } = split(value, field.units);
  const offered = [...new Set([...field.units.si, ...field.units.us, unit])];
  // The unit as it was before the typing began, so that half of a typed one never sticks.
  const before = useRef(usual);
  const typing = useTyping(digits, (typed) => set(joined(typed, before.current)));
  const choose = (next: string): void => {
    setChosen({ unit: next, under: system });
    set(joined(digits, next));
  };
  const select = (
    <select
      className="unit"
      aria-label={`Unit of ${field.label}`}
      value={unit}
      onChange={({ target }) => choose(target.value)}
    >
      {offered.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
  return (
    <div>
      <TextInput
        {...described(field)}
        {...props}
        {...typing}
        onFocus={() => (before.current = unit || usual)}
        placeholder={field.fallback}
        autoComplete="off"
        rightSection={select}
        rightSectionWidth={UNIT_WIDTH}
      />
      {isAsked && <WhichNumber digits={digits} onPick={(picked) => set(`${picked} ${unit}`.trim())} />}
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
  const change = (next: string[]): void =>
    set(next.length === defaults?.length && defaults.every((name) => next.includes(name)) ? undefined : next);
  return (
    <Checkbox.Group
      className="whole"
      label={field.label}
      description={field.hint}
      error={props.error}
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
      onChange={set}
    />
  );
}
