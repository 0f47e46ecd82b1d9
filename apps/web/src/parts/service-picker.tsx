import { Button, Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';

const MOST_BUTTONS = 8;

interface ServicePickerProps {
  labels: string[];
  current: number;
  onPick: (index: number) => void;
}

/** Buttons for a few services, a list for many, and nothing for one. */
export function ServicePicker({ labels, current, onPick }: ServicePickerProps): ReactNode {
  if (labels.length === 1) return null;
  if (labels.length > MOST_BUTTONS) {
    const data = labels.map((label, i) => ({ value: String(i), label }));
    return (
      <NativeSelect
        aria-label="Service"
        w={280}
        data={data}
        value={current}
        onChange={({ target }) => onPick(Number(target.value))}
      />
    );
  }
  return (
    <Group gap={6} role="group" aria-label="Service">
      {labels.map((label, i) => (
        <Button
          key={i}
          size="xs"
          maw="100%"
          h="auto"
          mih={30}
          styles={{ label: { whiteSpace: 'normal', lineHeight: 1.3, paddingBlock: 4 } }}
          variant={i === current ? 'filled' : 'default'}
          aria-pressed={i === current}
          onClick={() => onPick(i)}
        >
          {label}
        </Button>
      ))}
    </Group>
  );
}
