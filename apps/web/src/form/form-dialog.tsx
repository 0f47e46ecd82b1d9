import { Button, type ButtonProps, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { ApiError } from '../api/client';
import { useChange } from '../api/queries';

import { isSame, merged } from './document';
import type { Field } from './field';
import { Fields } from './fields';
import { Form } from './form';
import { unanswered } from './refusal';
import { UnsentNotice } from './unsent-notice';
import { useUnsent } from './use-unsent';

interface FormDialogProps<Document, Output> {
  /** Of the button that opens it. */
  label: string;
  /** With `false` there is none, but a form that is open stays so. */
  button?: ButtonProps | false;
  title: string;
  about?: ReactNode;
  submit: string;
  initial: Document;
  fields: readonly Field[] | ((document: Document) => readonly Field[]);
  /** What else an edit changes. */
  onEdit?: (next: Document, before: Document) => Document;
  /** For a form that changes something stored: reads it as `initial` would be now, so that no colleague's change is lost. */
  reread?: () => Promise<Document>;
  send: (document: Document) => Promise<Output>;
  then?: (output: Output) => unknown;
  /** In place of the plain grid of fields. */
  children?: (fields: readonly Field[], document: Document) => ReactNode;
}

const CHANGED_MEANWHILE =
  'Nothing was saved: someone has changed this meanwhile. The form now has their changes, and yours over them. Look it over, and save again.';

/** Throws the problems that a form can find by itself. */
export function checkAnswered(document: unknown, fields: readonly Field[]): void {
  const problems = unanswered(document, fields);
  if (problems.length > 0) throw new ApiError(422, 'Correct the marked fields.', problems);
}

/** A button that opens a form. What was typed stays until it has been sent, even if the form or its page is left. */
export function FormDialog<Document, Output>(props: FormDialogProps<Document, Output>): ReactNode {
  const { label, button, title, about, submit, initial, onEdit, reread, send, then, children } = props;
  const [opened, { open, close }] = useDisclosure();
  // `base` is what the typing began from.
  const [unsent, keep] = useUnsent<{ typed: Document; base: Document }>(title);
  const { typed, base = initial } = unsent ?? {};
  const [isResumed, setResumed] = useState(false);
  const document = typed ?? initial;
  const fields = typeof props.fields === 'function' ? props.fields(document) : props.fields;
  const change = useChange(async (sent: Document) => {
    checkAnswered(sent, fields);
    const stored = await reread?.();
    if (stored && !isSame(stored, base)) {
      keep({ typed: merged(base, sent, stored), base: stored });
      throw new ApiError(409, CHANGED_MEANWHILE);
    }
    const output = await send(sent);
    keep(undefined);
    return output;
  }, then);
  const start = (): void => {
    setResumed(typed !== undefined && !isSame(typed, initial));
    if (!change.isPending) change.reset();
    open();
  };
  const discard = (): void => {
    keep(undefined);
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
      {button !== false && (
        <Button variant="default" miw="max-content" {...button} onClick={start}>
          {label}
        </Button>
      )}

      <Modal opened={opened} onClose={close} title={title} size="lg">
        <Form
          {...{ fields, change, submit }}
          // While it closes, it still shows what was sent.
          document={typed ?? (change.isIdle ? initial : change.variables)}
          onChange={(next) => keep({ typed: onEdit ? onEdit(next, document) : next, base })}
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
