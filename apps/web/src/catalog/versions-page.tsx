import { Anchor, Stack, Text } from '@mantine/core';
import { grouped } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { Confirmed } from '../parts/actions';
import { useAddress } from '../parts/address';
import { DataTable } from '../parts/data-table';
import { Page, When } from '../parts/page';
import { PAGE_SIZE, Paged } from '../parts/paging';
import { useMay } from '../shell/session';

type Version = Schemas['CatalogVersion'];

function countsOf({ added, changed, retired }: Version): string {
  const counts = Object.entries({ added, changed, retired }).filter(([, count]) => count > 0);
  return counts.map(([what, count]) => `${grouped(count)} ${what}`).join(', ');
}

function Undo({ version }: Version): ReactNode {
  return (
    <Confirmed
      size="xs"
      label="Undo"
      question={`Undo version ${version}?`}
      consequence="Its pumps go back to how they were before it. This makes a new version, and stored results stay as they are."
      act={() => bodyOf(api.POST('/v1/catalog/versions/{version}/undo', { params: { path: { version } } }))}
    />
  );
}

export function VersionsPage(): ReactNode {
  const isAdmin = useMay('admin');
  const [{ cursor }] = useAddress();
  const query = { cursor, limit: PAGE_SIZE };
  const versions = useQuery({
    queryKey: ['versions', query],
    queryFn: () => bodyOf(api.GET('/v1/catalog/versions', { params: { query } })),
    placeholderData: keepPreviousData,
  });
  const change = ({ description, importId, actor, createdAt }: Version): ReactNode => (
    <>
      {isAdmin && importId ? (
        <Anchor component={Link} to={`/catalog/imports/${importId}`}>
          {description}
        </Anchor>
      ) : (
        description
      )}
      <Text size="xs" c="dimmed">
        {actor}, <When at={createdAt} />
      </Text>
    </>
  );
  return (
    <Page
      title="Catalog versions"
      about="Every change makes a version, and each result names the one that it used."
      back={{ to: '/catalog', label: 'Catalog' }}
    >
      <Stack className="card" gap="sm">
        <Paged query={versions} empty="The catalog has not been changed yet.">
          {(items) => (
            <DataTable
              label="Versions"
              rows={items}
              keyOf={({ version }) => version}
              columns={[
                { heading: 'Version', cell: ({ version }) => version },
                { heading: 'Change', cell: change },
                { heading: 'Pumps', wideOnly: true, cell: countsOf },
                isAdmin && {
                  heading: 'Undo',
                  unheaded: true,
                  numeric: true,
                  cell: (version) => <Undo {...version} />,
                },
              ]}
            />
          )}
        </Paged>
      </Stack>
    </Page>
  );
}
