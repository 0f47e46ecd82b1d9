import { Text } from '@mantine/core';
import { inWords } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, bodyOf, type Schemas } from '../api/client';

import { Confirmed } from '../parts/actions';
import { useAddress } from '../parts/address';
import { Tag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Card, Page, When } from '../parts/page';
import { PAGE_SIZE, Paged } from '../parts/paging';

import { usePrincipal } from '../shell/session';
import { NewKey } from './new-key';

const DONE: Record<string, string> = {
  withdraw: 'withdrawn',
  undo: 'change undone',
  retire: 'pumps retired',
  confirm: 'curves confirmed',
  import: 'curves imported',
  demo: 'demo pumps changed',
};

/** `key.create` as "Key created". */
function actionInWords(action: string): string {
  const [subject = '', verb = ''] = action.split('.');
  return inWords(`${subject} ${DONE[verb] ?? verb.replace(/e?$/, 'ed')}`);
}

function Revocation({ id, name, revokedAt }: Schemas['Key']): ReactNode {
  const isOwn = usePrincipal().keyId === id;
  if (revokedAt) return <Tag color="gray">Revoked</Tag>;
  if (isOwn) return <Tag color="blue">Yours</Tag>;
  return (
    <Confirmed
      size="xs"
      label="Revoke"
      question={`Revoke the key of ${name}?`}
      consequence="It stops working at once, in browsers too. This cannot be undone."
      act={() => bodyOf(api.DELETE('/v1/keys/{id}', { params: { path: { id } } }))}
    />
  );
}

export function KeysPage(): ReactNode {
  const [{ cursor, audit }] = useAddress();
  const keys = useQuery({
    queryKey: ['keys', cursor],
    queryFn: () => bodyOf(api.GET('/v1/keys', { params: { query: { cursor, limit: PAGE_SIZE } } })),
    placeholderData: keepPreviousData,
  });
  const trail = useQuery({
    queryKey: ['audit', audit],
    queryFn: () => bodyOf(api.GET('/v1/audit', { params: { query: { cursor: audit, limit: PAGE_SIZE } } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Page
      title="Keys"
      about="A key signs a person in, or lets a program use the API. A team sees only its own plants."
    >
      <NewKey />
      <div className="columns">
        <Card title="All keys">
          <Paged query={keys} empty="There are no keys.">
            {(items) => (
              <DataTable
                label="Keys"
                rows={items}
                keyOf={({ id }) => id}
                columns={[
                  {
                    heading: 'Key',
                    cell: ({ name, role, team }) => (
                      <>
                        {name}
                        <Text size="xs" c="dimmed">
                          {inWords(role)} in the team {team}
                        </Text>
                      </>
                    ),
                  },
                  { heading: 'Created', wideOnly: true, cell: ({ createdAt }) => <When at={createdAt} /> },
                  {
                    heading: 'Revoke',
                    unheaded: true,
                    numeric: true,
                    cell: (key) => <Revocation {...key} key={key.id} />,
                  },
                ]}
              />
            )}
          </Paged>
        </Card>

        <Card title="Audit trail">
          <Paged query={trail} parameter="audit" empty="Nothing has been changed yet.">
            {(items) => (
              <DataTable
                label="Audit trail"
                rows={items}
                columns={[
                  {
                    heading: 'Change',
                    cell: ({ at, actor, action, detail }) => (
                      <>
                        <b>{actionInWords(action)}:</b> {detail}
                        <Text size="xs" c="dimmed">
                          {actor}, <When at={at} />
                        </Text>
                      </>
                    ),
                  },
                ]}
              />
            )}
          </Paged>
        </Card>
      </div>
    </Page>
  );
}
