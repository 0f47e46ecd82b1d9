import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../parts/states';

/** So that what was typed and left does not pass for what is stored. */
export function UnsentNotice({ onDiscard }: { onDiscard: () => void }): ReactNode {
  return (
    <Notice>
      <Group gap="xs">
        <Text size="sm">This is what you typed earlier. It has not been sent.</Text>
        <Button size="xs" variant="default" onClick={onDiscard}>
          Discard it
        </Button>
      </Group>
    </Notice>
  );
}
