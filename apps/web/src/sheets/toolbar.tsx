import { Button, Checkbox, Group, Kbd, Popover, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Editor } from './editor';

const TOOLS = { select: 'Select', trace: 'Trace', draw: 'Draw' } as const;

const KEYS: [keys: string, does: string][] = [
  ['S, T, D', 'Select, trace, draw'],
  ['Esc', 'Back to Select'],
  ['H', 'Hide or show the tracing'],
  ['Ctrl+Z, Ctrl+Y', 'Undo, redo'],
  ['P, N', 'Previous page, next page'],
  ['Ctrl+Enter', 'It matches the page'],
  ['Arrows', 'Move the cross, or the selected point; further with Shift'],
  ['Space', 'Click at the cross'],
  ['Comma, full stop', 'Previous point, next point'],
  ['Enter', 'End the curve'],
  ['Delete', 'Remove the point, or else the curve'],
  ['+, −, 0', 'Zoom in, out, and to the whole page'],
];

interface ToolbarProps {
  editor: Editor;
  undo?: () => void;
  redo?: () => void;
  showsTracing: boolean;
  onShowsTracing: (shows: boolean) => void;
}

export function Toolbar({ editor, undo, redo, showsTracing, onShowsTracing }: ToolbarProps): ReactNode {
  return (
    <Group className="sheet-tools" gap="xs">
      <Button.Group aria-label="Tool">
        {(Object.keys(TOOLS) as (keyof typeof TOOLS)[]).map((is) => (
          <Button
            key={is}
            size="xs"
            variant={editor.tool.is === is ? 'filled' : 'default'}
            aria-pressed={editor.tool.is === is}
            onClick={() => editor.take({ is })}
          >
            {TOOLS[is]}
          </Button>
        ))}
      </Button.Group>
      <Button.Group>
        <Button size="xs" variant="default" disabled={!undo} onClick={undo}>
          Undo
        </Button>
        <Button size="xs" variant="default" disabled={!redo} onClick={redo}>
          Redo
        </Button>
      </Button.Group>
      <Checkbox
        size="xs"
        label="Show the tracing"
        checked={showsTracing}
        onChange={({ target }) => onShowsTracing(target.checked)}
      />
      <Popover position="bottom-end" shadow="md">
        <Popover.Target>
          <Button size="xs" variant="subtle" ml="auto">
            Shortcuts
          </Button>
        </Popover.Target>
        <Popover.Dropdown>
          <Table fz="xs" verticalSpacing={3}>
            <Table.Tbody>
              {KEYS.map(([keys, does]) => (
                <Table.Tr key={keys}>
                  <Table.Td>
                    <Kbd size="xs">{keys}</Kbd>
                  </Table.Td>
                  <Table.Td>{does}</Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </Popover.Dropdown>
      </Popover>
      <VisuallyHidden id="sheet-keys">{KEYS.map(([keys, does]) => `${keys}: ${does}. `)}</VisuallyHidden>
    </Group>
  );
}
