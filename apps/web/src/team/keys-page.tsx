import { Button, Code, CopyButton, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { inWords } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, bodyOf, type Schemas } from '../api/client';
import { useChange } from '../api/queries';
import { Confirmed } from '../parts/actions';
import { useAddress } from '../parts/address';
import { Tag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Card, Page, When } from '../parts/page';
import { PAGE_SIZE, Paged } from '../parts/paging';
import { Failure, Notice } from '../parts/states';
import { type Role, usePrincipal } from '../shell/session';

const ROLES: { value: Role; label: string }[] = [
  { value: 'viewer', label: 'Viewer: reads results' },
  { value: 'requester', label: 'Requester: sends plants' },
  { value: 'admin', label: 'Admin: catalog and keys' },
];

function NewKey(): ReactNode {
  const [request, setRequest] = useState({ name: '', role: 'requester' as Role, team: usePrincipal().team });
  const creation = useChange(() =>
    bodyOf(
      api.POST('/v1/keys', { body: { ...request, name: request.name.trim(), team: request.team.trim() } }),
    ),
  );
  const { data: created } = creation;
  return (
    <Card title="New key">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          creation.mutate(undefined, { onSuccess: () => setRequest({ ...request, name: '' }) });
        }}
      >
        <Group align="flex-end" gap="xs">
          <TextInput
            label="Who will use it"
            required
            value={request.name}
            onChange={({ target }) => setRequest({ ...request, name: target.value })}
          />
          <NativeSelect
            label="Role"
            data={ROLES}
            value={request.role}
            onChange={({ target }) => setRequest({ ...request, role: target.value as Role })}
          />
          <TextInput
            label="Team"
            required
            value={request.team}
            onChange={({ target }) => setRequest({ ...request, team: target.value })}
          />
          <Button type="submit" loading={creation.isPending}>
            Create the key
          </Button>
        </Group>
      </form>
      <Failure error={creation.error} />
      {created && (
        <Notice color="green" title={`The key of ${created.name} is shown only this once`}>
          <Group gap="xs">
            <Code fz="sm">{created.key}</Code>
            <CopyButton value={created.key}>
              {({ copied, copy }) => (
                <Button size="xs" variant="default" onClick={copy}>
                  {copied ? 'Copied' : 'Copy'}
                </Button>
              )}
            </CopyButton>
          </Group>
        </Notice>
      )}
    </Card>
  );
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
                        <b>{action}</b> {detail}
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
