import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useState } from 'react';
import { isSame } from '../form/document';
import { type Draft, dropOldDrafts, storedDraft, storeDraft } from './draft';

/** A draft, with the page on which the change that follows or precedes it was made. */
interface Step {
  draft: Draft;
  key: string;
}

interface History {
  draft: Draft;
  past: Step[];
  future: Step[];
  group?: string;
}

export interface DraftHistory {
  draft: Draft;
  /** False if the browser has no room for it. */
  isStored: boolean;
  /** `key`: of the page on show. Changes that follow each other in one `group` are undone together. */
  change: (key: string, update: (draft: Draft) => Draft, group?: string) => void;
  /** Each is absent where there is nothing to go to, and returns the key of the page to show. */
  undo?: () => string;
  redo?: () => string;
}

const MOST_STEPS = 200;

export function useDraft(importId: string): DraftHistory {
  const [{ draft, past, future }, setHistory] = useState<History>(() => ({
    draft: storedDraft(importId),
    past: [],
    future: [],
  }));
  const [isStored, setStored] = useState(true);
  useEffect(dropOldDrafts, []);
  useEffect(
    () => setStored(isSame(storedDraft(importId), draft) || storeDraft(importId, draft)),
    [importId, draft],
  );
  // It follows another tab that reviews the same import. Undoing from here would take that tab's changes back.
  useWindowEvent('storage', ({ key }) => {
    if (key?.endsWith(importId)) setHistory({ draft: storedDraft(importId), past: [], future: [] });
  });
  const [back, forth] = [past.at(-1), future.at(-1)];
  return {
    draft,
    isStored,
    change: (key, update, name) =>
      setHistory((now) => {
        const group = name && `${key} ${name}`;
        const goesOn = group !== undefined && group === now.group;
        const steps = goesOn ? now.past : [...now.past.slice(1 - MOST_STEPS), { draft: now.draft, key }];
        return { draft: update(now.draft), past: steps, future: [], group };
      }),
    undo:
      back &&
      (() => {
        setHistory({ draft: back.draft, past: past.slice(0, -1), future: [...future, { ...back, draft }] });
        return back.key;
      }),
    redo:
      forth &&
      (() => {
        setHistory({ draft: forth.draft, past: [...past, { ...forth, draft }], future: future.slice(0, -1) });
        return forth.key;
      }),
  };
}
