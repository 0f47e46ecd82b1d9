import { Autocomplete, Button, Code, CopyButton, Group, NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, bodyOf, type Schemas } from '../api/client';
import { useChange } from '../api/queries';
import { teamsQuery } from '../api/resources';
import { Card } from '../parts/page';
import { Failure, Notice } from '../parts/states';
import type { Role } from '../shell/session';
import { useTeam } from '../shell/team';

const ROLES: { value: Role; label: string }[] = [
  { value: 'viewer', label: 'Viewer: reads results' },
  { value: 'requester', label: 'Requester: sends plants' },
  { value: 'admin', label: 'Admin: catalog and keys' },
];

/** The key; or, where its team would be new, the teams that may have been meant. */
interface Creation {
  created?: Schemas['CreatedKey'];
  alike?: string[];
}

async function create({
  isSure,
  ...body
}: Required<Schemas['KeyRequest']> & { isSure: boolean }): Promise<Creation> {
  const { items } = await bodyOf(api.GET('/v1/teams', { params: { query: { like: body.team } } }));
  const alike = items.map(({ name }) => name);
  if (!isSure && alike.length > 0 && !alike.includes(body.team)) return { alike };
  return { created: await bodyOf(api.POST('/v1/keys', { body })) };
}

export function NewKey(): ReactNode {
  const [request, setRequest] = useState({ name: '', role: 'requester' as Role, team: useTeam() });
  const { data: teams = [] } = useQuery(teamsQuery);
  const creation = useChange(create);
  const typed = request.team.trim();
  const send = (team: string, isSure: boolean): void =>
    creation.mutate(
      { ...request, name: request.name.trim(), team, isSure },
      { onSuccess: ({ created }) => created && setRequest({ ...request, name: '', team }) },
    );
  const { created, alike } = creation.data ?? {};
  return (
    <Card title="New key">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          send(typed, false);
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
          <Autocomplete
            label="Team"
            required
            data={teams}
            // With a whole name in the box, the others are still offered.
            filter={teams.includes(typed) ? ({ options }) => options : undefined}
            comboboxProps={{ keepMounted: false }}
            value={request.team}
            onChange={(team) => setRequest({ ...request, team })}
          />
          <Button type="submit" loading={creation.isPending}>
            Create the key
          </Button>
        </Group>
      </form>
      <Failure error={creation.error} />
      {alike && creation.variables?.team === typed && (
        <Notice title={`“${typed}” would be a new team, with plants and rule sets of its own`}>
          <Group gap="xs">
            {alike.map((team) => (
              <Button key={team} size="xs" onClick={() => send(team, true)}>
                Put the key in “{team}”
              </Button>
            ))}
            <Button size="xs" variant="default" onClick={() => send(typed, true)}>
              Make the new team
            </Button>
          </Group>
        </Notice>
      )}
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
