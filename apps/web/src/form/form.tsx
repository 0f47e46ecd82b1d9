import { Alert, Button, Group, Stack } from '@mantine/core';
import type { UseMutationResult } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { problemsOf } from '../api/client';

import { Failure, Sentences } from '../parts/states';
import { valueAt, withValue } from './document';
import { type Field, pathOf } from './field';
import { FormContext } from './form-context';
import { inLabels, withoutField } from './refusal';

interface FormProps<Document> {
  document: Document;
  onChange: (document: Document) => void;
  /** All that `children` show. */
  fields: readonly Field[];
  change: UseMutationResult<unknown, Error, Document>;
  onDone?: () => void;
  submit: string;
  /** Buttons before the one that submits. */
  beside?: ReactNode;
  children: ReactNode;
}

/** A form that is sent once, keeps what was typed, and leads to the first field that was refused. */
export function Form<Document>(props: FormProps<Document>): ReactNode {
  const { document, onChange, fields, change, onDone, submit, beside, children } = props;
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (change.error) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [change.error]);
  const refused = inLabels(problemsOf(change.error), fields);
  // A field that has been changed since is no longer known to be wrong.
  const changed = fields.filter((field) => {
    const path = pathOf([], field);
    return valueAt(document, path) !== valueAt(change.variables, path);
  });
  const problems = withoutField(refused, changed);
  const others = withoutField(problems, fields).map(({ message }) => message);
  return (
    <FormContext
      value={{
        document,
        set: (path, value) => onChange(withValue(document, path, value) as Document),
        problems,
      }}
    >
      <form
        ref={form}
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          change.mutate(document, { onSuccess: onDone });
        }}
      >
        <Stack gap="sm">
          {children}
          {refused.length === 0 && <Failure error={change.error} />}
          {others.length > 0 && (
            <Alert color="red" p="sm">
              <Sentences of={others} />
            </Alert>
          )}
          <Group justify="flex-end" gap="xs">
            {beside}
            <Button type="submit" loading={change.isPending || change.isSuccess}>
              {submit}
            </Button>
          </Group>
        </Stack>
      </form>
    </FormContext>
  );
}
