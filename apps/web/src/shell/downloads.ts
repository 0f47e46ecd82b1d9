import { useMutation } from '@tanstack/react-query';
import { type MouseEvent, useEffect } from 'react';
import { api, bodyOf, hasStatus } from '../api/client';
import { session } from './session';
import { useStore } from './store';

/** Has the browser fetch and save a file. */
export function saveFrom(address: string, name = ''): void {
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
}

/**
 * A browser says nothing when a download is refused, so the session is checked first. If it has ended, the download
 * begins once the user has signed in again. `onClick` is for an element around all the links.
 */
export function useDownloads(): { onClick: (event: MouseEvent) => void; failure: Error | null } {
  const { mutate, error, variables } = useMutation({
    async mutationFn(address: string) {
      await bodyOf(api.GET('/v1/me'));
      saveFrom(address);
    },
  });
  const isHeldUp = hasStatus(error, 401);
  const { status } = useStore(session);
  useEffect(() => {
    if (!isHeldUp || status !== 'signed-out') return;
    return session.subscribe(() => session.value.status === 'signed-in' && mutate(variables!));
  }, [isHeldUp, status, mutate, variables]);
  const onClick = (event: MouseEvent): void => {
    const address = (event.target as Element).closest('a[download]')?.getAttribute('href');
    if (!address) return;
    event.preventDefault();
    if (event.detail <= 1) mutate(address);
  };
  return { onClick, failure: isHeldUp ? null : error };
}
