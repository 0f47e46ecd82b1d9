// Drafts are kept in the browser, each under its owner's key, so that neither a closed tab nor a new plant loses one.
import { isSame } from '../form/document';
import { ownKey } from '../shell/session';
import { type Draft, isDraft } from './draft';

const STORED = 'pumpselect.draft.';
const KEPT_MS = 90 * 24 * 3_600_000;
const MOST_WITHOUT_WORK = 5;

export interface KeptDraft {
  /** For an edit of a stored plant, that plant's id. */
  id: string;
  draft: Draft;
  isEdit: boolean;
  /** That it was last written for. */
  team?: string;
  /** It holds work that has not been sent. An example that was only looked at does not. */
  isUnsent: boolean;
  savedAt: number;
}

export const storageKeyOf = (id: string): string => ownKey(STORED) + id;

export const newDraftId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

function read(key: string): KeptDraft | undefined {
  const kept = JSON.parse(localStorage.getItem(key) ?? 'null') as KeptDraft | null;
  return kept && isDraft(kept.draft) ? kept : undefined;
}

export const keptDraft = (id: string): KeptDraft | undefined => read(storageKeyOf(id));

const keysFrom = (prefix: string): string[] =>
  Object.keys(localStorage).filter((key) => key.startsWith(prefix));

/** The user's own, newest first. */
export function keptDrafts(): KeptDraft[] {
  return keysFrom(ownKey(STORED))
    .flatMap((key) => read(key) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function dropDraft(id: string): void {
  localStorage.removeItem(storageKeyOf(id));
}

/** Tells whether the browser had room for it. */
export function keepDraft(draft: Omit<KeptDraft, 'savedAt'>): boolean {
  const earlier = keptDraft(draft.id);
  // Writing it again would wake any other tab that shows it.
  if (earlier && isSame(earlier, { ...draft, savedAt: earlier.savedAt })) return true;
  try {
    localStorage.setItem(storageKeyOf(draft.id), JSON.stringify({ ...draft, savedAt: Date.now() }));
    return true;
  } catch {
    return false;
  }
}

/** Drops anyone's that are very old, and all but the last few of the user's own that hold no work. */
export function dropOldDrafts(): void {
  for (const key of keysFrom(STORED))
    if ((read(key)?.savedAt ?? 0) < Date.now() - KEPT_MS) localStorage.removeItem(key);
  const withoutWork = keptDrafts().filter(({ isUnsent }) => !isUnsent);
  for (const { id } of withoutWork.slice(MOST_WITHOUT_WORK)) dropDraft(id);
}
