// Each change of a draft as a step that can be undone.

import { isSame, nameOf, type Path, withValue } from '../form/document';
import { withValveAsAccepted } from './coarse-solids';
import type { Draft } from './draft';
import { keepingBareNumbers, keepingMotorStandard } from './plant-units';

const MOST_STEPS = 200;

interface Step {
  draft: Draft;
  /** The service that was on show when it was left. */
  index: number;
}

export interface Editing extends Step {
  past: Step[];
  future: Step[];
  /** The field that was typed in last. More typing there belongs to the same step. */
  typedIn?: string;
}

export type Edit =
  | { is: 'set'; path: Path; value: unknown; index?: number }
  | { is: 'replace'; draft: Draft }
  | { is: 'show'; index: number }
  | { is: 'undo' | 'redo' };

/** The draft with one value changed, and with whatever else must change so that the rest keeps its meaning. */
export function edited(draft: Draft, path: Path, value: unknown): Draft {
  const next = withValue(draft, path, value) as Draft;
  const [list, index, field] = path;
  if (list !== 'services' || typeof index !== 'number' || next.services.length !== draft.services.length)
    return next;
  const kept = keepingBareNumbers(draft, next, index);
  if (field === 'fluid') return withValveAsAccepted(draft, kept, index);
  return field === 'flow' ? keepingMotorStandard(draft, kept, index) : kept;
}

function stepTo(editing: Editing, draft: Draft, index: number, typedIn?: string): Editing {
  if (isSame(draft, editing.draft)) return editing;
  const { past, draft: left, index: leftIndex } = editing;
  const goesOn = typedIn !== undefined && typedIn === editing.typedIn;
  return {
    draft,
    index: Math.min(index, draft.services.length - 1),
    past: goesOn ? past : [...past.slice(1 - MOST_STEPS), { draft: left, index: leftIndex }],
    future: [],
    typedIn,
  };
}

export function applied(editing: Editing, edit: Edit): Editing {
  const { draft, index, past, future } = editing;
  switch (edit.is) {
    case 'set': {
      const { path, value } = edit;
      const typedIn = typeof path.at(-1) === 'string' && typeof value !== 'object' ? nameOf(path) : undefined;
      // Each keystroke starts from before the typing, so that what is half typed leaves no trace.
      const from = typedIn !== undefined && typedIn === editing.typedIn ? past.at(-1)!.draft : draft;
      return stepTo(editing, edited(from, path, value), edit.index ?? index, typedIn);
    }
    case 'replace':
      return stepTo(editing, edit.draft, index);
    case 'show':
      return { ...editing, index: Math.min(edit.index, draft.services.length - 1), typedIn: undefined };
    case 'undo': {
      const step = past.at(-1);
      // It is redone where it was undone, so that the change is in view.
      const undone = step && { draft, index: Math.min(step.index, draft.services.length - 1) };
      return undone ? { ...step, past: past.slice(0, -1), future: [undone, ...future] } : editing;
    }
    case 'redo': {
      const [step, ...rest] = future;
      const redone = step && { draft, index: Math.min(step.index, draft.services.length - 1) };
      return redone ? { ...step, past: [...past, redone], future: rest } : editing;
    }
  }
}
