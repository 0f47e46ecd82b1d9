import { Box, Table, UnstyledButton, VisuallyHidden } from '@mantine/core';
import type { UnitSystem } from '@pumpselect/hydraulics';
import {
  type Figure,
  figureDigits,
  figureHeading,
  figureText,
  figureValue,
  knownFigures,
} from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { useUnits } from '../shell/units';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  /** The heading is for screen readers alone. */
  unheaded?: boolean;
  numeric?: boolean;
  /** Left out on a narrow screen. */
  wideOnly?: boolean;
  /** Rows without a value come last either way. */
  sortBy?: (row: Row) => number | string | null;
}

export function figureColumn<Row>(
  figure: Figure<Row>,
  units: UnitSystem,
  over: Partial<Column<Row>> = {},
): Column<Row> {
  return {
    heading: figureHeading(figure, units),
    cell: (row) => figureDigits(figure, row, units),
    numeric: true,
    sortBy: (row) => figureValue(figure, row, units),
    ...over,
  };
}

interface Order {
  column: number;
  sign: 1 | -1;
}

function sorted<Row>(rows: readonly Row[], sortBy: Column<Row>['sortBy'], sign = 1): readonly Row[] {
  if (!sortBy) return rows;
  return rows.toSorted((first, second) => {
    const [a, b] = [sortBy(first), sortBy(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return (
      sign *
      (typeof a === 'number' && typeof b === 'number'
        ? a - b
        : `${a}`.localeCompare(`${b}`, 'en', { numeric: true }))
    );
  });
}

/** A table that is too wide scrolls on its own, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      <Table aria-label={label}>{children}</Table>
    </div>
  );
}

interface DataTableProps<Row> {
  label: string;
  columns: (Column<Row> | false)[];
  rows: readonly Row[];
  /** Only for a table that holds all its rows. */
  sortable?: boolean;
  isCurrent?: (row: Row) => boolean;
  /** Needed where rows hold state, or move. */
  keyOf?: (row: Row) => string | number;
}

export function DataTable<Row>({
  label,
  columns: all,
  rows,
  sortable,
  isCurrent,
  keyOf,
}: DataTableProps<Row>): ReactNode {
  const [order, setOrder] = useState<Order>();
  const columns = all.filter((column) => column !== false);
  const classOf = ({ numeric, wideOnly }: Column<Row>): string =>
    `${numeric ? 'number' : ''} ${wideOnly ? 'wide-only' : ''}`;
  const header = (column: Column<Row>, i: number): ReactNode => {
    const sign = order?.column === i ? order.sign : undefined;
    const heading = column.unheaded ? <VisuallyHidden>{column.heading}</VisuallyHidden> : column.heading;
    return (
      <Table.Th
        key={i}
        scope="col"
        className={classOf(column)}
        aria-sort={sign && (sign > 0 ? 'ascending' : 'descending')}
      >
        {sortable && column.sortBy ? (
          <UnstyledButton
            fz="inherit"
            fw="inherit"
            ta="inherit"
            onClick={() => setOrder({ column: i, sign: sign === 1 ? -1 : 1 })}
          >
            {heading}
            <span aria-hidden>
              {'\u00a0'}
              {sign ? (sign > 0 ? '↑' : '↓') : '↕'}
            </span>
          </UnstyledButton>
        ) : (
          heading
        )}
      </Table.Th>
    );
  };
  return (
    <Scroller label={label}>
      <Table.Thead>
        <Table.Tr>{columns.map(header)}</Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {sorted(rows, order && columns[order.column]?.sortBy, order?.sign).map((row, i) => (
          <Table.Tr key={keyOf?.(row) ?? i} aria-current={isCurrent?.(row)}>
            {columns.map((column, at) => (
              <Table.Td key={at} className={classOf(column)}>
                {column.cell(row)}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Scroller>
  );
}

/** It takes the room that there is, and in a crowded table keeps about 12 letters to a line. */
function RowName({ children }: { children: string }): ReactNode {
  return <Box miw={`${Math.min(children.length, 12)}ch`}>{children}</Box>;
}

/** A row for each subject; the first figure names it. */
export function FigureTable<S>({
  label,
  figures,
  rows,
}: {
  label: string;
  figures: Figure<S>[];
  rows: readonly S[];
}): ReactNode {
  const units = useUnits();
  return (
    <DataTable
      label={label}
      rows={rows}
      columns={figures.map((figure, i) =>
        figureColumn(
          figure,
          units,
          i > 0
            ? {}
            : {
                numeric: false,
                cell: (row) => <RowName>{figureDigits(figure, row, units)}</RowName>,
              },
        ),
      )}
    />
  );
}

/** A row for each figure that any of the subjects has, and a column for each subject. */
export function FigureRows<S>({
  title,
  figures,
  subjects,
}: {
  title: string;
  figures: Figure<S>[];
  subjects: S[];
}): ReactNode {
  const units = useUnits();
  const known = knownFigures(figures, subjects, units);
  if (known.length === 0) return null;
  return (
    <Table.Tbody>
      <Table.Tr>
        <Table.Th scope="rowgroup" colSpan={subjects.length + 1} pt="md">
          {title}
        </Table.Th>
      </Table.Tr>
      {known.map((figure) => (
        <Table.Tr key={figure.label}>
          <Table.Th scope="row" fw="normal" c="dimmed" w={subjects.length > 1 ? '24%' : undefined}>
            {figure.label}
          </Table.Th>
          {subjects.map((subject, i) => (
            <Table.Td key={i} ta="right">
              {figureText(figure, subject, units)}
            </Table.Td>
          ))}
        </Table.Tr>
      ))}
    </Table.Tbody>
  );
}
