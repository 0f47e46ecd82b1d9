import { Button, Modal, Stack, Textarea } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { textOf } from '../form/document';
import { type Draft, readDraft, writeDraft } from './draft';

function save(draft: Draft): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([writeDraft(draft)], { type: 'application/yaml' }));
  link.download = `${textOf(draft.name) || 'plant'}.yaml`;
  link.click();
  URL.revokeObjectURL(link.href);
}

/** The plant as its file: to save, or to edit where the form has no field for what a file held. */
export function AsText({ draft, onChange }: { draft: Draft; onChange: (draft: Draft) => void }): ReactNode {
  const [text, setText] = useState<string>();
  const close = (): void => setText(undefined);
  const reading = useMutation({
    mutationFn: () => Promise.resolve(text ?? '').then(readDraft),
    onSuccess: (read) => {
      onChange(read);
      close();
    },
  });
  return (
    <>
      <Button
        variant="default"
        onClick={() => {
          reading.reset();
          setText(writeDraft(draft));
        }}
      >
        Edit as text
      </Button>
      <Button variant="default" onClick={() => save(draft)}>
        Save as a file
      </Button>
      <Modal opened={text !== undefined} onClose={close} title="The plant as text" size="xl">
        <Stack>
          <Textarea
            label="YAML or JSON"
            rows={20}
            spellCheck={false}
            data-autofocus
            styles={{ input: { fontFamily: 'monospace' } }}
            value={text ?? ''}
            error={reading.error?.message}
            onChange={({ target }) => setText(target.value)}
          />
          <Button ml="auto" onClick={() => reading.mutate()}>
            Use this text
          </Button>
        </Stack>
      </Modal>
    </>
  );
}
