import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { api, bodyOf } from '../api/client';
import { queries, useChange } from '../api/queries';
import { Confirmed } from '../parts/actions';
import { Failure } from '../parts/states';
import type { Mapping } from './column-roles';

const KEY = ['mappings'];
const named = (name: string): { params: { path: { name: string } } } => ({ params: { path: { name } } });
const readAgain = (): Promise<void> => queries.invalidateQueries({ queryKey: KEY });

/** Saves the mapping on show under a name, and uses or deletes those that were saved. */
export function SavedLayouts({
  mapping,
  use,
}: {
  mapping?: Mapping;
  use: (mapping: Mapping) => void;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const [said, say] = useState('');
  const row = useRef<HTMLDivElement>(null);
  const name = typed.trim();
  const list = useQuery({ queryKey: KEY, queryFn: () => bodyOf(api.GET('/v1/catalog/mappings')) });
  const saved = list.data?.items ?? [];
  const save = (): Promise<unknown> =>
    bodyOf(api.PUT('/v1/catalog/mappings/{name}', { ...named(name), body: mapping! }));
  const onSaved = async (): Promise<void> => {
    await readAgain();
    say(`Saved as ${name}.`);
    setTyped('');
  };
  const saving = useChange(save, onSaved);
  return (
    <>
      <Group gap="xs" ref={row}>
        {saved.length > 0 && (
          <NativeSelect
            size="xs"
            aria-label="Use a saved layout"
            value=""
            data={[
              { value: '', label: 'Use a saved layout…' },
              ...saved.map((each, i) => ({ value: String(i), label: each.name })),
            ]}
            onChange={({ target }) => use(saved[Number(target.value)]!.mapping)}
          />
        )}
        <TextInput
          size="xs"
          aria-label="Name for this layout"
          placeholder="Name for this layout"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            // It saves the layout, and does not send the form around it.
            event.preventDefault();
            row.current?.querySelector('button')?.click();
          }}
        />
        {mapping && saved.some((each) => each.name === name) ? (
          <Confirmed
            size="xs"
            label="Save the layout"
            question={`Overwrite the layout ${name}?`}
            consequence="A layout is already saved under this name. It will be lost, and imports that name it will use this one."
            act={save}
            then={onSaved}
          />
        ) : (
          <Button
            size="xs"
            variant="default"
            disabled={!mapping || !name || !list.isSuccess}
            loading={saving.isPending}
            onClick={() => saving.mutate(undefined)}
          >
            Save the layout
          </Button>
        )}
        <Text size="xs" role="status">
          {said}
        </Text>
      </Group>
      <Failure error={saving.error ?? list.error} />
      {saved.length > 0 && (
        <details className="fold">
          <summary>Saved layouts</summary>
          <Stack gap={4} role="list">
            {saved.map((each) => (
              <Group key={each.name} role="listitem" gap="xs" wrap="nowrap">
                <Confirmed
                  size="xs"
                  label="Delete"
                  question={`Delete the layout ${each.name}?`}
                  consequence="Pumps that were imported with it stay as they are. Imports that name it will be refused."
                  act={() => bodyOf(api.DELETE('/v1/catalog/mappings/{name}', named(each.name)))}
                  then={() => readAgain().then(() => say(`Deleted ${each.name}.`))}
                />
                <Text size="sm">{each.name}</Text>
              </Group>
            ))}
          </Stack>
        </details>
      )}
    </>
  );
}
