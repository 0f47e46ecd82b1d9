import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { queryOf, useAddress } from '../parts/address';
import { TagLine } from './tag-line';

/** Below a batch's name in a list: its plants and tags that the search found. */
export function FoundPlants({ batch: { id, found } }: { batch: Schemas['ListedBatch'] }): ReactNode {
  const [{ q }] = useAddress();
  if (!found) return null;
  return (
    <>
      {found.plants.map((plant) =>
        plant.foundTags.total > 0 ? (
          <TagLine
            key={plant.id}
            label={`Found in ${plant.name}`}
            tags={plant.foundTags}
            plantId={plant.id}
          />
        ) : (
          <Text key={plant.id} size="sm" className="wrapping">
            Found:{' '}
            <Anchor component={Link} inherit to={`/plants/${plant.id}`}>
              {plant.name}
            </Anchor>
          </Text>
        ),
      )}
      {found.hasMore && (
        <Text size="sm">
          <Anchor component={Link} inherit to={`/batches/${id}${queryOf({ q })}`}>
            and more plants
          </Anchor>
        </Text>
      )}
    </>
  );
}
