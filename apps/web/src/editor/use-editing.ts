import { useWindowEvent } from '@mantine/hooks';
import { type Dispatch, useEffect, useReducer, useState } from 'react';
import { hasSetAside, isSame, textOf, withoutSetAside } from '../form/document';
import { useTeam } from '../shell/team';
import type { Draft } from './draft';
import { applied, type Edit, type Editing } from './edits';
import { dropDraft, keepDraft, keptDraft, storageKeyOf } from './kept-drafts';

/** What an editor opens: a kept draft by its id, or a stored plant with any edit of it that was kept. */
export type Source = { id: string; stored: Draft } | { id: string; stored?: undefined; opened: Draft };

interface Edited extends Editing {
  edit: Dispatch<Edit>;
  /** It is not the stored plant, or not the draft as it was opened. */
  isChanged: boolean;
  /** The browser has no room for it. */
  isUnkept: boolean;
  /** The draft is now a stored plant. */
  markSent: (sent: Draft) => void;
}

/** Ctrl+Z, and Ctrl+Y or Ctrl+Shift+Z. In a dialog, or in a box that is no field yet, they are left to its own text. */
function stepAskedBy({
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  key,
  target,
}: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || altKey || document.querySelector('[aria-modal=true]')) return undefined;
  if (target instanceof HTMLInputElement && !target.name && target.value) return undefined;
  if (key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo';
  return key.toLowerCase() === 'y' ? 'redo' : undefined;
}

/** A draft with its steps to undo. It is kept at each change, and follows another tab that edits it. */
export function useEditing(source: Source, tag?: string): Edited {
  const { id, stored } = source;
  const team = useTeam();
  const [kept] = useState(() => keptDraft(id));
  const [first] = useState(stored ? stored : source.opened);
  const [editing, edit] = useReducer(applied, kept?.draft ?? first, (draft) => ({
    draft,
    index: Math.max(
      draft.services.findIndex((each) => textOf(each.tag) === tag),
      0,
    ),
    past: [],
    future: [],
  }));
  const { draft } = editing;
  const isChanged = !isSame(withoutSetAside(draft), withoutSetAside(first));
  const [isUnkept, setUnkept] = useState(false);
  useEffect(() => {
    const hasWork = isChanged || hasSetAside(draft);
    if (stored && !hasWork) return dropDraft(id);
    setUnkept(
      !keepDraft({ id, draft, team, isEdit: Boolean(stored), isUnsent: hasWork || Boolean(kept?.isUnsent) }),
    );
  }, [id, stored, draft, team, isChanged, kept]);
  useWindowEvent('storage', ({ key }) => {
    const theirs = key === storageKeyOf(id) && (keptDraft(id)?.draft ?? stored);
    if (theirs) edit({ is: 'replace', draft: theirs });
  });
  useWindowEvent('keydown', (event) => {
    const step = stepAskedBy(event);
    if (!step) return;
    event.preventDefault();
    edit({ is: step });
  });
  // What was typed while the plant was on its way has not been sent.
  const markSent = (sent: Draft): void => {
    if (!isSame(keptDraft(id)?.draft, sent)) return;
    if (stored) dropDraft(id);
    else keepDraft({ id, draft: sent, team, isEdit: false, isUnsent: false });
  };
  return { ...editing, edit, isChanged, isUnkept, markSent };
}
