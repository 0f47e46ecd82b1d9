import { NativeSelect, Stack, Table, Text, TextInput } from '@mantine/core';
import { CATALOG_UNITS } from '@pumpselect/units';
import { type ReactNode, useId } from 'react';
import { type Path, textOf } from '../form/document';
import { problemsUnder, useForm, useTyping } from '../form/form-context';
import { numberOf } from '../form/typed-number';
import { Scroller } from '../parts/data-table';
import { CURVE_ROLES, lettersOf, type MappedColumn, type Mapping, ROLE_LABELS } from './column-roles';
import { columnAt, nameOfTable, type SampleRow, type TableReading, withColumn } from './table-mapping';

const ROLES = [
  { value: '', label: 'Leave out' },
  ...Object.entries(ROLE_LABELS).map(([value, label]) => ({ value, label })),
];

const UNITS: Partial<Record<MappedColumn['role'], string[]>> = {
  flow: CATALOG_UNITS.flow,
  head: CATALOG_UNITS.head,
  npshr: CATALOG_UNITS.head,
  power: CATALOG_UNITS.power,
  efficiency: CATALOG_UNITS.share,
  impeller: CATALOG_UNITS.diameter,
};

interface ColumnProps {
  letters: string;
  column?: MappedColumn;
  /** The unit in which it was read, in its present role. */
  unitRead?: string;
  errorOf: (field: keyof MappedColumn) => string | undefined;
  onChange: (column: MappedColumn | undefined) => void;
}

function ColumnHead({ letters, column, unitRead, errorOf, onChange }: ColumnProps): ReactNode {
  const units = useId();
  const impeller = useTyping(textOf(column?.impeller), (typed) =>
    onChange({ ...column!, impeller: numberOf(typed) as number | undefined }),
  );
  const assign = (role: string): void =>
    onChange(role ? { column: letters, role: role as MappedColumn['role'] } : undefined);
  return (
    <Stack gap={4} w={130} fw="normal" style={{ whiteSpace: 'normal' }}>
      <NativeSelect
        size="xs"
        label={`Column ${letters}`}
        data={ROLES}
        value={column?.role ?? ''}
        onChange={({ target }) => assign(target.value)}
      />
      {column && (
        <>
          <TextInput
            size="xs"
            aria-label={`Unit of column ${letters}`}
            placeholder={unitRead ? `Read in ${unitRead}` : 'Unit, if any'}
            list={units}
            value={column.unit ?? ''}
            error={errorOf('unit')}
            onChange={({ target }) => onChange({ ...column, unit: target.value || undefined })}
          />
          <datalist id={units}>
            {UNITS[column.role]?.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </>
      )}
      {column && CURVE_ROLES.includes(column.role) && (
        <TextInput
          size="xs"
          aria-label={`Impeller of column ${letters}`}
          placeholder="Impeller, mm"
          error={errorOf('impeller')}
          {...impeller}
        />
      )}
    </Stack>
  );
}

export function lettersAcross(rows: SampleRow[], mapping: Mapping | undefined): string[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const listed = mapping?.columns.map(({ column }) => lettersOf(column)) ?? [];
  return [...new Set([...Array.from({ length: width }, (_, i) => lettersOf(i + 1)), ...listed])];
}

interface GridProps {
  table: TableReading;
  rows: SampleRow[];
  mapping?: Mapping;
  /** Of the mapping, among the options. */
  path: Path;
}

/** The first rows of a table as they were read, with a choice above each column of what it holds. */
export function ColumnGrid({ table, rows, mapping, path }: GridProps): ReactNode {
  const { set, problems } = useForm();
  const all = lettersAcross(rows, mapping);
  const columns = all.map((letters) => columnAt(letters, table, mapping));
  const readAs = (row: number, column: string): string | undefined =>
    rows === table.firstRows
      ? table.cellsRead?.find((cell) => cell.row === row && cell.column === column)?.as
      : undefined;
  return (
    <Scroller label={`The first rows of ${nameOfTable(table)}`}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th scope="col" w={50}>
            Row
          </Table.Th>
          {all.map((letters, i) => {
            const column = columns[i];
            const position = mapping?.columns.indexOf(column!) ?? -1;
            return (
              <Table.Td key={letters} valign="top" w={i < all.length - 1 ? 170 : undefined}>
                <ColumnHead
                  letters={letters}
                  column={column}
                  unitRead={
                    table.columns.find((read) => read.column === letters && read.role === column?.role)?.unit
                  }
                  errorOf={(field) =>
                    problemsUnder(problems, [...path, 'columns', position, field])[0]?.message
                  }
                  onChange={(next) => set(path, withColumn(letters, next, table, mapping))}
                />
              </Table.Td>
            );
          })}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map(({ row, cells }) => (
          <Table.Tr key={row}>
            <Table.Th scope="row" c="dimmed" fw="normal" py={2}>
              {row}
            </Table.Th>
            {all.map((letters, i) => (
              <Table.Td key={letters} py={2} c={columns[i] ? undefined : 'dimmed'}>
                {cells[i]}
                {readAs(row, letters) && (
                  <Text span size="xs" fs="italic">
                    {' '}
                    read as {readAs(row, letters)}
                  </Text>
                )}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Scroller>
  );
}
