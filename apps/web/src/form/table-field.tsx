import { Button, CloseButton, Group, Input, NativeSelect, TextInput } from '@mantine/core';
import { inWords } from '@pumpselect/wording';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { isRecord, type Path, textOf } from './document';
import { useBinding, useForm, useTyping } from './form-context';
import type { InputProps } from './inputs';
import { numberOf } from './typed-number';
import { WhichNumber } from './which-number';

function TableEntry({ path, label, isNew }: { path: Path; label: string; isNew: boolean }): ReactNode {
  const { value, set, props } = useBinding(path);
  // Emptying the box must not take it away from under the cursor.
  const typing = useTyping(textOf(value), (typed) => set(numberOf(typed) ?? ''));
  return (
    <Group gap={6} wrap="nowrap">
      <TextInput
        size="xs"
        w={64}
        autoFocus={isNew}
        inputMode="decimal"
        aria-label={label}
        name={props.name}
        error={Boolean(props.error)}
        {...typing}
      />
      {label}
      {typeof value === 'string' && <WhichNumber digits={value} onPick={set} />}
      <CloseButton size="sm" aria-label={`Remove ${label}`} onClick={() => set(undefined)} />
    </Group>
  );
}

function NewName({ noun, add }: { noun: string; add: (name: string) => void }): ReactNode {
  const [name, setName] = useState('');
  const finish = (): void => {
    if (name.trim()) add(name.trim());
    setName('');
  };
  return (
    <Group gap={6}>
      <TextInput
        size="xs"
        w={110}
        aria-label={`New ${noun}`}
        placeholder={inWords(noun)}
        value={name}
        onChange={({ target }) => setName(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // It would send the whole form.
          event.preventDefault();
          finish();
        }}
      />
      <Button size="xs" variant="default" disabled={!name.trim()} onClick={finish}>
        Add
      </Button>
    </Group>
  );
}

/** In a closed menu, an arrow or a letter chooses the next entry at once, which would add each one that is passed. */
function openInPlaceOfStepping(event: KeyboardEvent<HTMLSelectElement>): void {
  const { key, ctrlKey, metaKey, altKey, currentTarget } = event;
  if (ctrlKey || metaKey || altKey || !/^(Arrow.*|Page.*|Home|End|\S)$/.test(key)) return;
  if (!('showPicker' in currentTarget)) return;
  event.preventDefault();
  currentTarget.showPicker();
}

/** Names, each with a number: fittings, or rates of exchange. */
export function TableField({ field: { label, hint, noun, options }, path }: InputProps<'table'>): ReactNode {
  const { set } = useForm();
  const { value, props } = useBinding(path);
  const names = isRecord(value) ? Object.keys(value) : [];
  const [newName, setNewName] = useState<string>();
  // One fitting is a fair start, but no rate of exchange is guessed.
  const add = (name: string): void => {
    if (!names.includes(name)) set([...path, name], options ? 1 : '');
    if (!options) setNewName(name);
  };
  const unused = options
    ?.filter(([name]) => !names.includes(name))
    .map(([name, words]) => ({ value: name, label: words }));
  return (
    <Input.Wrapper className="whole" label={label} labelElement="div" description={hint} error={props.error}>
      <Group gap="xs" my={4}>
        {names.map((name) => (
          <TableEntry
            key={name}
            path={[...path, name]}
            label={options ? inWords(name) : name}
            isNew={name === newName}
          />
        ))}
        {unused ? (
          <NativeSelect
            size="xs"
            w={130}
            aria-label={`Add a ${noun}`}
            value=""
            data={[{ value: '', label: `Add a ${noun}…` }, ...unused]}
            onChange={({ target }) => add(target.value)}
            onKeyDown={openInPlaceOfStepping}
          />
        ) : (
          <NewName noun={noun} add={add} />
        )}
      </Group>
    </Input.Wrapper>
  );
}
