import { Button, Group, NativeSelect, Stack, Table, Text, TextInput, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, bodyOf } from '../api/client';
import { useChange } from '../api/queries';
import { type Path, textOf } from '../form/document';
import { flag, number } from '../form/field';
import { Fields } from '../form/fields';
import { useBinding, useTyping } from '../form/form-context';
import { numberOf } from '../form/typed-number';
import { Scroller } from '../parts/data-table';
import { Failure } from '../parts/states';
import { CURVE_ROLES, lettersOf, type MappedColumn, type Mapping, ROLE_LABELS } from './column-roles';
import type { Report } from './preview';

const ROLES = [
  { value: '', label: 'Leave out' },
  ...Object.entries(ROLE_LABELS).map(([value, label]) => ({ value, label })),
];

const LAYOUT_FIELDS = [
  number('firstRow', 'First row of data', { fallback: 'The first with a flow' }),
  number('lastRow', 'Last row of data', { fallback: 'The last' }),
  flag('transposed', 'Points run across the page', { fallback: 'Default (no)' }),
];

interface ColumnProps {
  letters: string;
  column?: MappedColumn;
  onChange: (column: MappedColumn | undefined) => void;
}

function ColumnHead({ letters, column, onChange }: ColumnProps): ReactNode {
  const impeller = useTyping(textOf(column?.impeller), (typed) =>
    onChange({ ...column!, impeller: numberOf(typed) as number | undefined }),
  );
  const assign = (role: string): void =>
    onChange(role ? { column: letters, role: role as MappedColumn['role'] } : undefined);
  return (
    <Stack gap={4} w={130} fw="normal">
      <NativeSelect
        size="xs"
        label={`Column ${letters}`}
        data={ROLES}
        value={column?.role ?? ''}
        onChange={({ target }) => assign(target.value)}
      />
      {column && (
        <TextInput
          size="xs"
          aria-label={`Unit of column ${letters}`}
          placeholder="Unit, if any"
          value={column.unit ?? ''}
          onChange={({ target }) => onChange({ ...column, unit: target.value || undefined })}
        />
      )}
      {column && CURVE_ROLES.includes(column.role) && (
        <TextInput
          size="xs"
          aria-label={`Impeller of column ${letters}`}
          placeholder="Impeller, mm"
          {...impeller}
        />
      )}
    </Stack>
  );
}

function SavedMappings({ mapping, use }: { mapping?: Mapping; use: (mapping: Mapping) => void }): ReactNode {
  const [name, setName] = useState('');
  const saved =
    useQuery({ queryKey: ['mappings'], queryFn: () => bodyOf(api.GET('/v1/catalog/mappings')) }).data
      ?.items ?? [];
  const saving = useChange((body: Mapping) =>
    bodyOf(api.PUT('/v1/catalog/mappings/{name}', { params: { path: { name: name.trim() } }, body })),
  );
  return (
    <>
      <Group gap="xs">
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
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <Button
          size="xs"
          variant="default"
          disabled={!mapping || !name.trim()}
          loading={saving.isPending}
          onClick={() => saving.mutate(mapping!)}
        >
          Save the layout
        </Button>
        <Text size="xs" role="status">
          {saving.isSuccess && `Saved as ${saving.data.name}.`}
        </Text>
      </Group>
      <Failure error={saving.error} />
    </>
  );
}

/** The first rows of a table, with a choice above each column of what it holds. */
export function MappingEditor({
  table: { file, firstRows = [] },
  path,
}: {
  table: Report['tables'][number];
  path: Path;
}): ReactNode {
  const { value, set } = useBinding(path);
  const mapping = value as Mapping | undefined;
  const columns = mapping?.columns ?? [];
  const width = Math.max(0, ...firstRows.map(({ cells }) => cells.length));
  const all = [
    ...new Set([
      ...Array.from({ length: width }, (_, i) => lettersOf(i + 1)),
      ...columns.map(({ column }) => lettersOf(column)),
    ]),
  ];
  const at = (letters: string): MappedColumn | undefined =>
    columns.find(({ column }) => lettersOf(column) === letters);
  const change = (letters: string, next: MappedColumn | undefined): void => {
    const changed = all.flatMap((each) => (each === letters ? next : at(each)) ?? []);
    set(changed.length > 0 ? { ...mapping, columns: changed } : undefined);
  };
  return (
    <Stack gap="xs">
      <Title order={3} size="h5">
        The columns of {file}
      </Title>
      <Text size="sm" c="dimmed">
        Say what each column holds. A curve takes its flows from the nearest flow column to its left.
      </Text>
      <Scroller label={`The first rows of ${file}`}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th scope="col">Row</Table.Th>
            {all.map((letters) => (
              <Table.Td key={letters} valign="top">
                <ColumnHead
                  letters={letters}
                  column={at(letters)}
                  onChange={(next) => change(letters, next)}
                />
              </Table.Td>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {firstRows.map(({ row, cells }) => (
            <Table.Tr key={row}>
              <Table.Th scope="row" c="dimmed" fw="normal" py={2}>
                {row}
              </Table.Th>
              {all.map((letters, i) => (
                <Table.Td key={letters} py={2}>
                  {cells[i]}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Scroller>
      <Fields base={path} fields={LAYOUT_FIELDS} />
      <SavedMappings mapping={mapping} use={set} />
    </Stack>
  );
}
