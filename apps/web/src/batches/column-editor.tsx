import { Autocomplete, Button, Checkbox, Group, NumberInput, Select, Stack, Text } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import type { Schemas } from '../api/client';
import { DataTable } from '../parts/data-table';
import { type Choice, type Choices, NO_FIELD, NO_UNIT, prefixOf } from './column-choices';

type ListColumn = Schemas['ListColumn'];
type ListSheet = Schemas['ListSheet'];

const ONLY_WHEN_OPEN = { keepMounted: false };

function Cells({ cells }: ListColumn): ReactNode {
  return cells.map(({ row, text, readAs, problem }) => (
    <Text
      key={row}
      size="xs"
      maw={260}
      c={problem ? 'red.9' : readAs ? undefined : 'dimmed'}
      truncate={!problem}
    >
      Row {row}: {problem ?? readAs ?? (text || 'empty')}
    </Text>
  ));
}

interface UnitInputProps {
  label: string;
  unit: string;
  field: Schemas['ListField'];
  onChange: (unit: string) => void;
}

/** Any unit can be typed, so it takes effect when it is chosen or left. */
function UnitInput({ label, unit, field, onChange }: UnitInputProps): ReactNode {
  const [typed, setTyped] = useState(unit);
  const settle = (text: string): void => void (text.trim() !== unit && onChange(text.trim()));
  return (
    <Autocomplete
      aria-label={label}
      size="xs"
      w={110}
      value={typed}
      placeholder={field.bareUnit ?? (field.units.length > 0 ? 'Needed' : 'None')}
      data={field.units.length > 0 ? field.units : [NO_UNIT]}
      filter={({ options }) => options}
      comboboxProps={ONLY_WHEN_OPEN}
      onChange={setTyped}
      onOptionSubmit={settle}
      onBlur={() => settle(typed)}
    />
  );
}

interface EditorProps {
  columns: Schemas['ListColumns'];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

function SheetEditor({
  sheet,
  columns: { fields },
  choices,
  onChange,
}: EditorProps & { sheet: ListSheet }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const prefix = prefixOf(sheet);
  const keyOf = ({ letter }: ListColumn): string => `${prefix}column ${letter}`;
  const choose = (chosen: [ListColumn, Choice][]): void => {
    const taken = chosen
      .map(([, { field }]) => field)
      .filter((field) => field !== NO_FIELD && field !== 'notes');
    // A field moves to the column that was chosen last.
    const kept = Object.entries(choices.columns).filter(
      ([key, { field }]) => !(key.startsWith(prefix) && taken.includes(field)),
    );
    const added = chosen.map(([column, choice]) => [keyOf(column), choice] as const);
    onChange({ ...choices, columns: Object.fromEntries([...kept, ...added]) });
  };
  const setHeaderRow = (text: string): void => {
    if (text === '' || Number(text) === sheet.headerRow) return;
    onChange({ ...choices, headerRows: { ...choices.headerRows, [prefix]: Number(text) } });
  };
  const chosenFor = (column: ListColumn): Partial<Choice> => ({
    field: column.field,
    unit: column.unit,
    ...choices.columns[keyOf(column)],
  });
  const nameOf = ({ letter, header }: ListColumn): string => (header ? `${letter} (${header})` : letter);
  const proposed = sheet.columns.flatMap((column): [ListColumn, Choice][] =>
    column.proposal ? [[column, { field: column.proposal.field, unit: column.proposal.unit }]] : [],
  );
  const inUse = sheet.columns.filter(({ field, proposal, isAssigned }) => field ?? proposal ?? isAssigned);
  // A long list of columns is folded, unless the header is at fault.
  const folded =
    sheet.problems.length === 0 && sheet.columns.length > 15 ? sheet.columns.length - inUse.length : 0;
  return (
    <Stack gap="xs">
      <Group gap="md" align="flex-end">
        {sheet.sheet && (
          <Text fw={600} size="sm">
            Sheet {sheet.sheet}
          </Text>
        )}
        <NumberInput
          key={sheet.headerRow}
          label="Header row"
          description="0 for none"
          size="xs"
          w={90}
          hideControls
          allowDecimal={false}
          allowNegative={false}
          defaultValue={sheet.headerRow}
          onBlur={({ currentTarget }) => setHeaderRow(currentTarget.value)}
        />
        {proposed.length > 0 && (
          <Button size="xs" variant="light" onClick={() => choose(proposed)}>
            Accept {counted(proposed.length, 'proposal')}
          </Button>
        )}
        {folded > 0 && (
          <Checkbox
            size="xs"
            mb={6}
            label={`Show the ${counted(folded, 'other column')}`}
            checked={showsAll}
            onChange={({ currentTarget }) => setShowsAll(currentTarget.checked)}
          />
        )}
      </Group>
      <DataTable
        label={sheet.sheet ? `Columns of ${sheet.sheet}` : 'Columns'}
        rows={folded > 0 && !showsAll ? inUse : sheet.columns}
        keyOf={keyOf}
        columns={[
          { heading: 'Column', cell: nameOf },
          {
            heading: 'Field',
            cell: (column) => (
              <Select
                aria-label={`Field of column ${nameOf(column)}`}
                size="xs"
                w={190}
                searchable
                allowDeselect={false}
                comboboxProps={ONLY_WHEN_OPEN}
                data={[{ value: NO_FIELD, label: 'Not read' }, ...fields.map(({ name }) => name)]}
                value={chosenFor(column).field ?? NO_FIELD}
                onChange={(field) => field && choose([[column, { field }]])}
              />
            ),
          },
          {
            heading: 'Unit',
            cell(column) {
              const { field: name, unit = '' } = chosenFor(column);
              const field = fields.find((each) => each.name === name);
              if (!field || (field.units.length === 0 && !choices.columns[keyOf(column)])) return null;
              return (
                <UnitInput
                  key={`${name} ${unit}`}
                  label={`Unit of column ${nameOf(column)}`}
                  {...{ unit, field }}
                  onChange={(typed) => choose([[column, { field: field.name, unit: typed || undefined }]])}
                />
              );
            },
          },
          { heading: 'As read', cell: (column) => <Cells {...column} /> },
          proposed.length > 0 && {
            heading: 'Proposed',
            cell({ proposal, ...column }) {
              if (!proposal) return null;
              const { field, unit, reason } = proposal;
              return (
                <Stack gap={2} align="flex-start" miw={200} maw={380}>
                  <Button
                    size="compact-xs"
                    variant="default"
                    onClick={() => choose([[column, { field, unit }]])}
                  >
                    Read as {field}
                    {unit && ` in ${unit}`}
                  </Button>
                  <Text size="xs" c="dimmed">
                    {reason}
                  </Text>
                </Stack>
              );
            },
          },
        ]}
      />
    </Stack>
  );
}

/** Each column of a pump list, with its field, its unit and its first cells as they are read. */
export function ColumnEditor(props: EditorProps): ReactNode {
  return props.columns.sheets.map((sheet) => (
    <SheetEditor key={sheet.sheet ?? ''} sheet={sheet} {...props} />
  ));
}
