import { Anchor, Button, Group, Text } from '@mantine/core';
import type { Dispatch, ReactNode } from 'react';
import { Tag } from '../parts/badges';
import type { Draft } from './draft';
import type { Edit, Editing } from './edits';

interface EditBarProps extends Pick<Editing, 'past' | 'future'> {
  edit: Dispatch<Edit>;
  /** Given while the draft differs from it. */
  stored?: Draft;
  isUnkept: boolean;
  /** Moves to the panel with the best pumps. */
  toOutcome: () => void;
}

/** It stays in view over the form. */
export function EditBar({ past, future, edit, stored, isUnkept, toOutcome }: EditBarProps): ReactNode {
  // A button that is disabled would drop the keyboard's focus.
  const step = (is: 'undo' | 'redo', label: string, isPossible: boolean): ReactNode => (
    <Button
      size="xs"
      variant="default"
      aria-disabled={!isPossible}
      data-disabled={!isPossible || undefined}
      onClick={() => edit({ is })}
    >
      {label}
    </Button>
  );
  return (
    <Group className="edit-bar" gap="xs" role="group" aria-label="Changes">
      {step('undo', 'Undo', past.length > 0)}
      {step('redo', 'Redo', future.length > 0)}
      <Anchor className="below-only" component="button" type="button" size="sm" ml="auto" onClick={toOutcome}>
        To the results ↓
      </Anchor>
      {stored && (
        <Group gap="xs" role="status">
          <Tag color="yellow">Your changes, not the stored plant</Tag>
          <Button size="xs" variant="default" onClick={() => edit({ is: 'replace', draft: stored })}>
            Discard the changes
          </Button>
        </Group>
      )}
      {isUnkept && (
        <Text size="sm" c="red.9" role="alert">
          This browser has no room to keep the draft. Save it as a file before you leave.
        </Text>
      )}
    </Group>
  );
}
