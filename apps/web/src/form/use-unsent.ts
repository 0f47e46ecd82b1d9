import { useState } from 'react';
import { useLocation } from 'react-router';

/** What was typed in the form of this name on this page, and is not sent yet. The tab keeps it until it is set to undefined. */
export function useUnsent<T>(name: string): [T | undefined, (typed: T | undefined) => void] {
  const key = `pumpselect.unsent.${useLocation().pathname} ${name}`;
  const read = (): T | undefined =>
    (JSON.parse(sessionStorage.getItem(key) ?? 'null') as T | null) ?? undefined;
  const [held, setHeld] = useState(() => ({ key, typed: read() }));
  if (held.key !== key) setHeld({ key, typed: read() });
  const keep = (typed: T | undefined): void => {
    setHeld({ key, typed });
    if (typed === undefined) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify(typed));
  };
  return [held.typed, keep];
}
