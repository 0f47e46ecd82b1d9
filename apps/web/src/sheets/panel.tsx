import { Group, Stack, Title, UnstyledButton } from '@mantine/core';
import { type ReactNode, useEffect, useId, useRef } from 'react';

/** One part of the column beside the page. */
export function Panel({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section className="sheet-panel" aria-labelledby={id}>
      <Stack gap={6}>
        <Group justify="space-between" gap="xs">
          <Title order={2} size="h5" id={id}>
            {title}
          </Title>
          {actions}
        </Group>
        {children}
      </Stack>
    </section>
  );
}

interface ItemProps {
  name: string;
  colour: string;
  isOpen: boolean;
  onToggle: () => void;
  /** Always on show, beside the name. */
  beside?: ReactNode;
  children: ReactNode;
}

/** An axis or a curve. It is open while it is selected. */
export function Item({ name, colour, isOpen, onToggle, beside, children }: ItemProps): ReactNode {
  const item = useRef<HTMLDivElement>(null);
  // Only the column scrolls: the page must not move under the pointer.
  useEffect(() => {
    const column = item.current?.closest('.sheet-parts');
    if (!isOpen || !column) return;
    const [own, shown] = [item.current!.getBoundingClientRect(), column.getBoundingClientRect()];
    column.scrollBy(0, Math.min(own.top - shown.top, Math.max(0, own.bottom - shown.bottom)));
  }, [isOpen]);
  return (
    <div
      className="sheet-item"
      data-on={isOpen}
      ref={item}
      role="group"
      aria-label={name}
      style={{ borderColor: colour }}
    >
      <Group gap="xs" wrap="nowrap">
        <UnstyledButton flex={1} fz="sm" py={4} aria-expanded={isOpen} onClick={onToggle}>
          {name}
        </UnstyledButton>
        {beside}
      </Group>
      {isOpen && (
        <Stack gap="xs" pb={6}>
          {children}
        </Stack>
      )}
    </div>
  );
}
