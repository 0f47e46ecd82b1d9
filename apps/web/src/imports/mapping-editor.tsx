import { Button, Group, NativeSelect, Stack, Text, Title } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { type Path, valueAt, withValue } from '../form/document';
import { flag, number } from '../form/field';
import { Fields, Fold } from '../form/fields';
import { FormContext, problemsUnder, useForm } from '../form/form-context';
import { Notice, Sentences } from '../parts/states';
import { useMay } from '../shell/session';
import { ColumnGrid, lettersAcross } from './column-grid';
import { type Mapping, ROLE_LABELS } from './column-roles';
import { SHEET_FIELDS } from './option-fields';
import type { Options, Report } from './preview';
import { SavedLayouts } from './saved-layouts';
import {
  baseOf,
  columnAt,
  forOneTable,
  hasCells,
  keepsOthers,
  mappingOf,
  nameOfTable,
  type TableReading,
  tablesLike,
  turned,
} from './table-mapping';

const LAYOUT_FIELDS = [
  number('firstRow', 'First row of data', { fallback: 'The first with a flow' }),
  number('lastRow', 'Last row of data', { fallback: 'The last' }),
  flag('transposed', 'Points run across', { fallback: 'Default (no)' }),
];

interface EditorProps {
  report: Report;
  /** Those with which the report was made. */
  previewed: Options;
}

function stateOf({ layout, points, proposal }: TableReading): string {
  const read =
    layout === 'unknown' ? 'not understood' : layout === 'skipped' ? 'left out' : counted(points, 'point');
  return proposal ? `${read}, with a proposal` : read;
}

/** The table that most needs a look. */
function firstShown(tables: TableReading[], { report, previewed }: EditorProps): TableReading {
  const hasError = (table: TableReading): boolean =>
    report.findings.some(
      ({ severity, file, sheet }) => severity === 'error' && file === table.file && sheet === table.sheet,
    );
  return (
    tables.find(({ proposal }) => proposal) ??
    tables.find((table) => table.layout === 'unknown' && hasError(table)) ??
    tables.find((table) => mappingOf(table, report, previewed)) ??
    tables.find(({ points }) => points > 0) ??
    tables[0]!
  );
}

function Proposed({
  proposal,
  accept,
}: {
  proposal: NonNullable<TableReading['proposal']>;
  accept: () => void;
}): ReactNode {
  const sentences = proposal.columns.map(
    ({ column, role, unit, reason }) =>
      `Column ${column}: ${ROLE_LABELS[role]}${unit ? ` in ${unit}` : ''}, since ${reason}.`,
  );
  return (
    <Notice color="blue" title="Proposed from the numbers, and not applied">
      <Sentences of={sentences} />
      <Button size="xs" mt="xs" onClick={accept}>
        Accept the proposal
      </Button>
    </Notice>
  );
}

function TableEditor({ table, report, previewed }: EditorProps & { table: TableReading }): ReactNode {
  const { document, set, problems } = useForm();
  const base = baseOf(table, report);
  const path = [...base, 'mapping'];
  const mapping = mappingOf(table, report, document as Options);
  const use = (next: Mapping): void => set(path, forOneTable(next));
  const { firstRows = [], proposal } = table;
  const isTurned = Boolean(mapping?.transposed) !== Boolean(mappingOf(table, report, previewed)?.transposed);
  const rows = isTurned ? turned(firstRows) : firstRows;
  const like = tablesLike(table, report).filter(
    (other) => JSON.stringify(mappingOf(other, report, document as Options)) !== JSON.stringify(mapping),
  );
  const [problem] = problemsUnder(problems, [...path, 'columns']).filter((one) =>
    one.path.endsWith('columns'),
  );
  const setInMapping = (field: Path, value: unknown): void =>
    set(path, withValue(mapping, field.slice(path.length), value));
  const describeWhole = (): void =>
    use({
      columns: lettersAcross(rows, mapping).flatMap((letters) => columnAt(letters, table, mapping) ?? []),
    });
  return (
    <>
      {proposal && !mapping && <Proposed proposal={proposal} accept={() => use(proposal.mapping)} />}
      <ColumnGrid table={table} rows={rows} mapping={mapping} path={path} />
      {problem && (
        <Text size="sm" c="var(--mantine-color-error)">
          Choose a column of flow, and one of head, efficiency, power or NPSHr.
        </Text>
      )}
      {!keepsOthers(table, mapping) && (
        // The mapping on show may be its file's, and becomes the table's own once it is changed.
        <FormContext value={{ document: withValue({}, path, mapping), set: setInMapping, problems }}>
          <Fields base={path} fields={LAYOUT_FIELDS} />
        </FormContext>
      )}
      <Group gap="xs">
        {keepsOthers(table, mapping) && (
          <Button size="xs" variant="default" onClick={describeWhole}>
            Choose the rows too
          </Button>
        )}
        {mapping && like.length > 0 && (
          <Button
            size="xs"
            variant="default"
            onClick={() => like.forEach((other) => set([...baseOf(other, report), 'mapping'], mapping))}
          >
            Use for {counted(like.length, 'other table')} with this header
          </Button>
        )}
        {valueAt(document, path) !== undefined && (
          <Button size="xs" variant="default" onClick={() => set(path, undefined)}>
            Drop my changes to the columns
          </Button>
        )}
      </Group>
      {table.sheet !== undefined && (
        <Fold title={`Only for sheet ${table.sheet}`} base={base} fields={SHEET_FIELDS} />
      )}
      {useMay('admin') && <SavedLayouts mapping={mapping} use={use} />}
    </>
  );
}

/** Assigns or changes any column of any of an import's tables. */
export function MappingEditor(props: EditorProps): ReactNode {
  const { report } = props;
  const { problems } = useForm();
  const [chosen, choose] = useState<{ index: number; under: typeof problems }>();
  const tables = report.tables.filter(hasCells);
  if (tables.length === 0) return null;
  // A new refusal brings up the table that it is about.
  const refused = tables.find(
    (one) => problemsUnder(problems, [...baseOf(one, report), ...(one.sheet ? [] : ['mapping'])]).length > 0,
  );
  const table =
    (chosen?.under !== problems && refused) || (tables[chosen?.index ?? -1] ?? firstShown(tables, props));
  return (
    <Stack gap="xs">
      <Title order={3} size="h5">
        The columns of {nameOfTable(table)}
      </Title>
      <Text size="sm" c="dimmed">
        Say what a column holds, or change it. A curve takes its flows from the nearest flow column to its
        left.
      </Text>
      {tables.length > 1 && (
        <NativeSelect
          label={report.counts.files > 1 ? 'Table' : 'Sheet'}
          maw={480}
          data={tables.map((one, index) => ({
            value: String(index),
            label: `${report.counts.files > 1 ? nameOfTable(one) : one.sheet} (${stateOf(one)})`,
          }))}
          value={String(tables.indexOf(table))}
          onChange={({ target }) => choose({ index: Number(target.value), under: problems })}
        />
      )}
      <TableEditor key={nameOfTable(table)} table={table} {...props} />
    </Stack>
  );
}
