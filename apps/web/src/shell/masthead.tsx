import { Button, Group, Menu, NativeSelect, SegmentedControl, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { teamsQuery } from '../api/resources';
import { useAddress } from '../parts/address';
import { Failure } from '../parts/states';
import { signOut, useMay, usePrincipal } from './session';
import { chooseTeam, useChosenTeam } from './team';
import { setUnits, useUnits } from './units';

function TeamPicker(): ReactNode {
  const { data: teams = [] } = useQuery(teamsQuery);
  const [{ cursor }, change] = useAddress();
  const chosen = useChosenTeam();
  if (teams.length < 2) return null;
  return (
    <NativeSelect
      size="xs"
      w={110}
      aria-label="Act within"
      data={[{ value: '', label: 'All teams' }, ...teams]}
      value={chosen ?? ''}
      onChange={({ target }) => {
        if (cursor) change({ cursor: undefined });
        chooseTeam(target.value || undefined);
      }}
    />
  );
}

export function Masthead(): ReactNode {
  const { name, role, team } = usePrincipal();
  const isAdmin = useMay('admin');
  const leaving = useMutation({ mutationFn: signOut });
  return (
    <header className="masthead">
      <a className="skip" href="#content">
        Skip to the content
      </a>
      <div className="frame">
        <Group gap={8}>
          <img src="/icon.svg" alt="" width={26} height={26} />
          <Text fw={700}>pumpselect</Text>
        </Group>
        <nav aria-label="Main">
          {useMay('requester') && <NavLink to="/select">Select</NavLink>}
          <NavLink to="/plants">Plants</NavLink>
          <NavLink to="/enquiries">Enquiries</NavLink>
          <NavLink to="/batches">Batches</NavLink>
          <NavLink to="/catalog">Catalog</NavLink>
          <NavLink to="/rule-sets">Rule sets</NavLink>
          {isAdmin && <NavLink to="/keys">Keys</NavLink>}
        </nav>
        <Group gap="xs">
          {isAdmin && <TeamPicker />}
          <SegmentedControl
            size="xs"
            aria-label="Units"
            value={useUnits()}
            onChange={setUnits}
            data={[
              { value: 'si', label: 'SI' },
              { value: 'us', label: 'US' },
            ]}
          />
          <Menu position="bottom-end">
            <Menu.Target>
              <Button variant="default" size="xs">
                Account
              </Button>
            </Menu.Target>
            <Menu.Dropdown maw={300}>
              <Menu.Label>
                {name}: {role} in the team {team}
              </Menu.Label>
              <Menu.Item component="a" href="/docs">
                API reference
              </Menu.Item>
              {isAdmin && (
                <Menu.Item component="a" href="/admin/queues">
                  Queues
                </Menu.Item>
              )}
              <Menu.Item onClick={() => leaving.mutate()}>Sign out</Menu.Item>
            </Menu.Dropdown>
          </Menu>
        </Group>
      </div>
      <Failure error={leaving.error} />
    </header>
  );
}
