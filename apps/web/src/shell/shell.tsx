import { Button, Group, Menu, SegmentedControl, Text } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { NavLink, Outlet, ScrollRestoration, useLocation } from 'react-router';
import { SESSION } from '../api/queries';
import { Failure, Waiting } from '../parts/states';
import { currentPrincipal, PrincipalContext, signOut, useMay, usePrincipal } from './session';
import { SignIn } from './sign-in';
import { setUnits, useUnits } from './units';

function Masthead(): ReactNode {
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

/** Every address asks for a key first, and then shows its own view. */
export function Shell(): ReactNode {
  const session = useQuery({
    queryKey: SESSION,
    queryFn: currentPrincipal,
    staleTime: Infinity,
    retry: false,
    refetchOnWindowFocus: false,
  });
  const main = useRef<HTMLElement>(null);
  // A new view is no new document, so a screen reader is led to it.
  useDidUpdate(() => main.current?.focus({ preventScroll: true }), [useLocation().pathname]);
  if (session.isPending) return <Waiting />;
  if (!session.data) return <SignIn failure={session.error} />;
  return (
    <PrincipalContext value={session.data}>
      <Masthead />
      <main id="content" className="frame" tabIndex={-1} ref={main}>
        <Outlet />
      </main>
      <ScrollRestoration />
    </PrincipalContext>
  );
}
