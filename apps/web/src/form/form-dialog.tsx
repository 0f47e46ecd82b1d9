import { Button, type ButtonProps, Group, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { ApiError } from '../api/client';
import { useChange } from '../api/queries';
import { Notice } from '../parts/states';
import { isSame } from './document';
import type { Field } from './field';
import { Fields } from './fields';
import { Form } from './form';
import { unanswered } from './refusal';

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

/** A button that opens a form. What was typed stays until it has been sent, even if the form is closed. */
export function FormDialog<Document, Output>(props: FormDialogProps<Document, Output>): ReactNode {
  const { label, button, title, about, submit, initial, onEdit, send, then, children } = props;
  const [opened, { open, close }] = useDisclosure();
  const [typed, setTyped] = useState<Document>();
  const [isResumed, setResumed] = useState(false);
  const document = typed ?? initial;
  const fields = typeof props.fields === 'function' ? props.fields(document) : props.fields;
  const change = useChange((sent: Document) => {
    checkAnswered(sent, fields);
    return send(sent);
  }, then);
  const start = (): void => {
    if (change.isSuccess) setTyped(undefined);
    setResumed(!change.isSuccess && typed !== undefined && !isSame(typed, initial));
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
          {...{ document, fields, change, submit }}
          onChange={(next) => setTyped(onEdit ? onEdit(next, document) : next)}
          onDone={close}
          beside={cancel}
        >
          {isResumed && (
            <Notice>
              <Group gap="xs">
                <Text size="sm">This is what you typed earlier. It has not been sent.</Text>
                <Button size="xs" variant="default" onClick={discard}>
                  Discard it
                </Button>
              </Group>
            </Notice>
          )}
          {about && <Text size="sm">{about}</Text>}
          {children ? children(fields, document) : <Fields base={[]} fields={fields} />}
        </Form>
      </Modal>
    </>
  );
}
