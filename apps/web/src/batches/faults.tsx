import { Text } from '@mantine/core';
import { MOST_LISTED_PROBLEMS, type Problem } from '@pumpselect/input';
import { grouped } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { DataTable } from '../parts/data-table';
import { InUnits, Problems } from '../parts/states';

const [MOST_SHOWN, MOST_BY_PLANT] = [50, 20];

/** Each fault of a file once, with its rows. */
export function Faults({ faults }: { faults: Problem[] }): ReactNode {
  if (faults.length === 0) return null;
  // A list that is cut ends in one more entry, which says so.
  const listed = Math.min(faults.length, MOST_LISTED_PROBLEMS);
  const isCut = faults.length > listed;
  return (
    <>
      <DataTable
        label="Faults in the file"
        rows={faults.slice(0, MOST_SHOWN)}
        columns={[
          {
            heading: 'Where',
            cell: ({ path }) => (
              <Text size="sm" miw={160} maw={460}>
                {path}
              </Text>
            ),
          },
          {
            heading: 'What is wrong',
            cell: ({ message }) => (
              <Text size="sm" miw={160}>
                <InUnits>{message}</InUnits>
              </Text>
            ),
          },
        ]}
      />
      {faults.length > MOST_SHOWN && (
        <Text size="sm" c="dimmed">
          These are the first {MOST_SHOWN} of {isCut && 'over '}
          {grouped(listed)} faults. The workbook of a batch that has run lists{' '}
          {isCut ? `the first ${grouped(listed)}` : 'them all'}.
        </Text>
      )}
    </>
  );
}

/** By plant, unless that would say a fault twice or make a long table. */
export function Refusals({ refused, refusedInPart, faults }: Schemas['BatchCheck']): ReactNode {
  const plants = [...refused, ...refusedInPart].sort((a, b) => a.index - b.index);
  const problems = plants.flatMap(({ error }) => error.errors ?? []);
  if (problems.length > Math.min(faults.length, MOST_BY_PLANT)) return <Faults faults={faults} />;
  const plant = ({ name, origin }: Schemas['RefusedPlant']): ReactNode => (
    <>
      {name}
      <Text size="xs" c="dimmed">
        {origin}
      </Text>
    </>
  );
  return (
    <DataTable
      label="Plants with errors"
      rows={plants}
      columns={[
        { heading: 'Plant', cell: plant },
        { heading: 'What is wrong', cell: ({ error }) => <Problems {...error} /> },
      ]}
    />
  );
}
