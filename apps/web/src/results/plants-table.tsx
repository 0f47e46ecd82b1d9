import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { DataTable } from '../parts/data-table';
import { When } from '../parts/page';
import { useMay } from '../shell/session';
import { PlantOutcome } from './plant-outcome';
import { TagLine } from './tag-line';
import { VariantChanges } from './variant-changes';

/** Plants that were sent alone, or those of one batch. */
export function PlantsTable({
  plants,
  inBatch = false,
}: {
  plants: Schemas['ListedEvaluation'][];
  inBatch?: boolean;
}): ReactNode {
  const seesTeams = useMay('admin') && !inBatch;
  return (
    <DataTable
      label="Plants"
      rows={plants}
      keyOf={({ id }) => id}
      columns={[
        inBatch && { heading: 'No.', numeric: true, wideOnly: true, cell: ({ index }) => (index ?? 0) + 1 },
        {
          heading: 'Plant',
          cell: ({ id, name, origin, variant, foundTags, status }) => (
            <div className="wrapping">
              <Anchor component={Link} to={`/plants/${id}`}>
                {name}
              </Anchor>
              <Text size="xs" c="dimmed">
                {origin}
              </Text>
              {variant && <VariantChanges variant={variant} lead={`Variant ${variant.number} · `} />}
              {foundTags && (
                <TagLine label="Found" tags={foundTags} plantId={status === 'completed' ? id : undefined} />
              )}
            </div>
          ),
        },
        { heading: 'Services', numeric: true, wideOnly: true, cell: ({ services }) => services },
        {
          heading: 'Outcome',
          cell: (plant) => (
            <>
              <PlantOutcome plant={plant} />
              {!inBatch && (
                <Text size="xs" c="dimmed" className="narrow-only">
                  <When at={plant.createdAt} />
                </Text>
              )}
            </>
          ),
        },
        seesTeams && { heading: 'Team', wideOnly: true, cell: ({ team }) => team },
        !inBatch && { heading: 'Sent', wideOnly: true, cell: ({ createdAt }) => <When at={createdAt} /> },
      ]}
    />
  );
}
