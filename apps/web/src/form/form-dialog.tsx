import { Button, type ButtonProps, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { ApiError } from '../api/client';
import { useChange } from '../api/queries';

import { isSame } from './document';
import type { Field } from './field';
import { Fields } from './fields';
import { Form } from './form';
import { unanswered } from './refusal';
import { UnsentNotice } from './unsent-notice';
import { useUnsent } from './use-unsent';

interface FormDialogProps<Document, Output> {
  /** Of the button that opens it. */
  label: string;
  button?: ButtonProps;
  title: string;
  about?: ReactNode;
  submit: string;
  initial: Document;
  fields: readonly Field[] | ((document: Document) => readonly Field[]);
  /** What else an edit changes. */
  onEdit?: (next: Document, before: Document) => Document;
  send: (document: Document) => Promise<Output>;
  then?: (output: Output) => unknown;
  /** In place of the plain grid of fields. */
  children?: (fields: readonly Field[], document: Document) => ReactNode;
}

/** Throws the problems that a form can find by itself. */
export function checkAnswered(document: unknown, fields: readonly Field[]): void {
  const problems = unanswered(document, fields);
  if (problems.length > 0) throw new ApiError(422, 'Correct the marked fields.', problems);
}

/** A button that opens a form. What was typed stays until it has been sent, even if the form or its page is left. */
export function FormDialog<Document, Output>(props: FormDialogProps<Document, Output>): ReactNode {
  const { label, button, title, about, submit, initial, onEdit, send, then, children } = props;
  const [opened, { open, close }] = useDisclosure();
  const [typed, setTyped] = useUnsent<Document>(title);
  const [isResumed, setResumed] = useState(false);
  const document = typed ?? initial;
  const fields = typeof props.fields === 'function' ? props.fields(document) : props.fields;
  const change = useChange(async (sent: Document) => {
    checkAnswered(sent, fields);
    const output = await send(sent);
    setTyped(undefined);
    return output;
  }, then);
  const start = (): void => {
    setResumed(typed !== undefined && !isSame(typed, initial));
    if (!change.isPending) change.reset();
    open();
  };
  const discard = (): void => {
    setTyped(undefined);
    setResumed(false);
    change.reset();
  };
  const cancel = (
    <Button variant="default" onClick={close}>
      Cancel
    </Button>
  );
  return (
    <>
      <Button variant="default" miw="max-content" {...button} onClick={start}>
        {label}
      </Button>

      <Modal opened={opened} onClose={close} title={title} size="lg">
        <Form
          {...{ fields, change, submit }}
          // While it closes, it still shows what was sent.
          document={typed ?? (change.isIdle ? initial : change.variables)}
          onChange={(next) => setTyped(onEdit ? onEdit(next, document) : next)}
          onDone={close}
          beside={cancel}
        >
          {isResumed && <UnsentNotice onDiscard={discard} />}
          {about && <Text size="sm">{about}</Text>}
          {children ? children(fields, document) : <Fields base={[]} fields={fields} />}
        </Form>
      </Modal>
    </>
  );
}
