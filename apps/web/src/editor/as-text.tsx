import { Button, Group, Modal, Stack, Textarea } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { isSame, textOf, withoutSetAside } from '../form/document';
import { Notice } from '../parts/states';
import { saveFrom } from '../shell/downloads';
import { type Draft, withSetAsideOf } from './draft';
import { readDraft, writeDraft } from './plant-file';

function save(draft: Draft): void {
  const address = URL.createObjectURL(new Blob([writeDraft(draft)], { type: 'application/yaml' }));
  saveFrom(address, `${textOf(draft.name) || 'plant'}.yaml`);
  URL.revokeObjectURL(address);
}

/**
 * The plant as its file: to save, or to edit where the form has no field for what a file held. Text that was typed
 * stays until it is used or discarded, even if the dialog is closed.
 */
export function AsText({ draft, onChange }: { draft: Draft; onChange: (draft: Draft) => void }): ReactNode {
  const [opened, { open, close }] = useDisclosure();
  const [typed, setTyped] = useState<{ text: string; over: Draft; error?: string }>();
  const text = typed?.text ?? (opened ? writeDraft(draft) : '');
  const use = (): void => {
    try {
      const read = readDraft(text);
      if (!isSame(read, withoutSetAside(draft))) onChange(withSetAsideOf(draft, read));
      setTyped(undefined);
      close();
    } catch (error) {
      setTyped({ over: draft, ...typed, text, error: (error as Error).message });
    }
  };
  return (
    <>
      <Button variant="default" onClick={open}>
        Edit as text{typed && ' (not used yet)'}
      </Button>
      <Button variant="default" onClick={() => save(draft)}>
        Save as a file
      </Button>
      <Modal opened={opened} onClose={close} title="The plant as text" size="xl">
        <Stack>
          {typed && !isSame(typed.over, draft) && (
            <Notice>
              The form has changed since you typed this. Using the text takes those changes back.
            </Notice>
          )}
          <Textarea
            label="YAML or JSON"
            rows={20}
            spellCheck={false}
            data-autofocus
            styles={{ input: { fontFamily: 'monospace' } }}
            value={text}
            error={typed?.error}
            onChange={({ target }) => setTyped({ text: target.value, over: typed?.over ?? draft })}
          />
          <Group justify="flex-end" gap="xs">
            {typed && (
              <Button variant="default" onClick={() => setTyped(undefined)}>
                Discard the text
              </Button>
            )}
            <Button onClick={use}>Use this text</Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
