import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { readingsOf } from './typed-number';

/** Asks which of its two readings a number such as `20.000` has. It shows nothing for any other. */
export function WhichNumber({
  digits,
  onPick,
}: {
  digits: string;
  onPick: (value: number) => void;
}): ReactNode {
  const readings = readingsOf(digits);
  if (readings.length === 0) return null;
  return (
    <Group gap={4} mt={4} role="group" aria-label={`Which number is ${digits}?`}>
      <Text size="xs">Do you mean</Text>
      {readings.map((value) => (
        <Button key={value} size="compact-xs" variant="light" onClick={() => onPick(value)}>
          {value}
        </Button>
      ))}
    </Group>
  );
}
