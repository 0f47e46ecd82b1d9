import { Button, type ButtonProps, FileButton, Group, Menu, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type DragEvent, type ReactNode, useRef, useState } from 'react';
import { useChange } from '../api/queries';
import { Failure } from './states';

interface ConfirmedProps {
  /** Of the button, and of the one that confirms. */
  label: string;
  question: string;
  consequence: string;
  act: () => Promise<unknown>;
  then?: () => unknown;
  size?: ButtonProps['size'];
  /** It is the way on, and destroys nothing. */
  isWanted?: boolean;
}

/** A button for something that is hard to take back. */
export function Confirmed({
  label,
  question,
  consequence,
  act,
  then,
  size,
  isWanted,
}: ConfirmedProps): ReactNode {
  const [opened, { open, close }] = useDisclosure();
  const change = useChange(act, then);

  return (
    <>
      <Button
        variant={isWanted ? 'filled' : 'default'}
        size={size}
        miw="max-content"
        onClick={() => {
          if (!change.isPending) change.reset();
          open();
        }}
      >
        {label}
      </Button>
      <Modal opened={opened} onClose={close} title={question}>
        <Stack>
          <Text size="sm">{consequence}</Text>
          <Failure error={change.error} />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={close} data-autofocus>
              Leave it
            </Button>
            <Button
              color={isWanted ? undefined : 'red'}
              loading={change.isPending || change.isSuccess}
              onClick={() => change.mutate(undefined, { onSuccess: close })}
            >
              {label}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}

export function Downloads({
  label = 'Download',
  of,
  quiet,
}: {
  label?: string;
  of: [label: string, address: string][];
  quiet?: boolean;
}): ReactNode {
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant={quiet ? 'default' : 'filled'} rightSection={<span aria-hidden>▾</span>}>
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {of.map(([name, address]) => (
          <Menu.Item key={address} component="a" href={address} download>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

interface DropZoneProps {
  label: string;
  multiple?: boolean;
  busy?: boolean;
  onFiles: (files: [File, ...File[]]) => void;
  children: ReactNode;
}

export function DropZone({ label, multiple, busy, onFiles, children }: DropZoneProps): ReactNode {
  const [isOver, setOver] = useState(false);
  const reset = useRef<() => void>(null);
  const [isTooMany, setTooMany] = useState(false);
  const take = ([first, ...rest]: File[]): void => {
    const refuses = !multiple && rest.length > 0;
    setTooMany(refuses);
    if (first && !refuses) onFiles([first, ...rest]);
    // So that a mended file of the same name can be chosen again.
    reset.current?.();
  };
  const hover =
    (over: boolean) =>
    (event: DragEvent): void => {
      event.preventDefault();
      setOver(over);
    };
  return (
    <div
      className="drop"
      data-over={isOver}
      onDragOver={hover(true)}
      onDragLeave={hover(false)}
      onDrop={(event) => {
        hover(false)(event);
        take([...event.dataTransfer.files]);
      }}
    >
      <Text size="sm" c="dimmed" mb="sm">
        {children}
      </Text>
      <FileButton
        multiple={multiple}
        resetRef={reset}
        onChange={(chosen: File[] | File | null) => take([chosen ?? []].flat())}
      >
        {(props) => (
          <Button {...props} variant="light" loading={busy}>
            {label}
          </Button>
        )}
      </FileButton>
      {isTooMany && (
        <Text size="sm" c="red.9" mt="sm" role="alert">
          Drop one file at a time here. None of those was read.
        </Text>
      )}
    </div>
  );
}
