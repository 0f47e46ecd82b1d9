import { Anchor, Box, Button, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { isPending } from '../api/queries';
import { queryOf } from '../parts/address';
import { Tag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Card, When } from '../parts/page';
import { Failure } from '../parts/states';
import { PlantOutcome } from './plant-outcome';
import { VariantChanges } from './variant-changes';

type Entry = Schemas['HistoryEntry'];

const FIRST_SHOWN = 4;
const REFRESH_MS = 2000;

function Name({ entry, isOnShow, tag }: { entry: Entry; isOnShow: boolean; tag: string }): ReactNode {
  const name = `Variant ${entry.number}`;
  return (
    <Box miw="max-content">
      {entry.evaluation && !isOnShow ? (
        <Anchor component={Link} to={`/plants/${entry.id}${queryOf({ service: tag })}`}>
          {name}
        </Anchor>
      ) : (
        <Text size="sm" fw={isOnShow ? 600 : undefined}>
          {name}
        </Text>
      )}
      {isOnShow && <Text size="xs">On show</Text>}
    </Box>
  );
}

function Outcome({ evaluation }: Entry): ReactNode {
  return evaluation ? <PlantOutcome plant={evaluation} /> : <Tag color="gray">Deleted</Tag>;
}

/** The variants of the plant on show, newest first. Each link keeps to the service with this tag. */
export function History({
  evaluation: { id, status },
  tag,
}: {
  evaluation: Schemas['Evaluation'];
  tag: string;
}): ReactNode {
  const history = useInfiniteQuery({
    queryKey: ['history', id, status],
    queryFn: ({ pageParam: cursor }) =>
      bodyOf(api.GET('/v1/evaluations/{id}/history', { params: { path: { id }, query: { cursor } } })),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ nextCursor }) => nextCursor,
    refetchInterval: ({ state: { data } }) =>
      data?.pages.some(({ items }) => items.some(({ evaluation }) => evaluation && isPending(evaluation))) &&
      REFRESH_MS,
  });
  const [showsAll, setShowsAll] = useState(false);
  const entries = history.data?.pages.flatMap(({ items }) => items) ?? [];
  const shown = entries.filter((entry, i) => showsAll || i < FIRST_SHOWN || entry.id === id);
  const isFolded = shown.length < entries.length;
  if (entries.length === 0) return <Failure error={history.error} retry={() => history.refetch()} />;
  return (
    <Card
      title="History"
      actions={
        (isFolded || history.hasNextPage) && (
          <Button
            size="xs"
            variant="default"
            loading={history.isFetchingNextPage}
            onClick={() => (isFolded ? setShowsAll(true) : void history.fetchNextPage())}
          >
            Show earlier variants
          </Button>
        )
      }
    >
      <DataTable
        label="Variants"
        rows={shown}
        keyOf={(entry) => entry.id}
        isCurrent={(entry) => entry.id === id}
        columns={[
          {
            heading: 'Variant',
            cell: (entry) => <Name entry={entry} isOnShow={entry.id === id} tag={tag} />,
          },
          { heading: 'When', wideOnly: true, cell: ({ createdAt }) => createdAt && <When at={createdAt} /> },
          {
            heading: 'What changed',
            cell: (entry) => (
              <>
                <VariantChanges variant={entry} />
                <div className="narrow-only">
                  <Text size="xs" c="dimmed">
                    {entry.createdAt && <When at={entry.createdAt} />}
                  </Text>
                  <Outcome {...entry} />
                </div>
              </>
            ),
          },
          { heading: 'Outcome', wideOnly: true, cell: (entry) => <Outcome {...entry} /> },
        ]}
      />
      <Failure error={history.error} />
    </Card>
  );
}
