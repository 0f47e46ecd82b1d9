import { Alert } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { Activity, type ReactNode, useRef } from 'react';
import { Outlet, ScrollRestoration, useLocation } from 'react-router';
import { Failure, Waiting } from '../parts/states';
import { useDownloads } from './downloads';
import { useNearbyFocus } from './focus';
import { Masthead } from './masthead';
import { session } from './session';
import { SignIn } from './sign-in';
import { useStore } from './store';

/** Every address asks for a key first. If the session ends, its view waits out of sight, with all that was typed. */
export function Shell(): ReactNode {
  const { status, principal, reason, hasFollowed } = useStore(session);
  const downloads = useDownloads();
  useNearbyFocus();
  const main = useRef<HTMLElement>(null);
  // A new view is no new document, so a screen reader is led to it.
  useDidUpdate(() => main.current?.focus({ preventScroll: true }), [useLocation().pathname]);
  if (status === 'loading') return <Waiting />;
  return (
    <>
      {status === 'signed-out' && <SignIn reason={reason} />}
      {principal && (
        <Activity mode={status === 'signed-in' ? 'visible' : 'hidden'}>
          <Masthead />
          <main id="content" className="frame" tabIndex={-1} ref={main} onClick={downloads.onClick}>
            {hasFollowed && (
              <Alert
                color="blue"
                p="sm"
                mb="md"
                withCloseButton
                closeButtonLabel="Close"
                onClose={() => session.set({ status, principal })}
              >
                Another tab has signed in, so you are now {principal.name}, in the team {principal.team}.
              </Alert>
            )}
            <Failure error={downloads.failure} />
            <Outlet />
          </main>
          <ScrollRestoration />
        </Activity>
      )}
    </>
  );
}
