import { Button, Group, TextInput } from '@mantine/core';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useChange } from '../api/queries';
import { Failure } from '../parts/states';
import { pageOf } from './place';
import { type Import, previewAgain } from './preview';

/** The way on for a PDF that is past a limit, and so has no report to answer. */
export function FewerPages({ found }: { found: Import }): ReactNode {
  const navigate = useNavigate();
  const [pages, setPages] = useState(found.options.pages ?? '');
  const reading = useChange(
    () => previewAgain(found, { ...found.options, pages: pages.trim() || undefined }),
    (next) => navigate(pageOf(next)),
  );
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    reading.mutate(undefined);
  };
  if (!found.files.some(({ name }) => /\.pdf$/i.test(name))) return null;
  return (
    <form className="card" noValidate onSubmit={submit}>
      <Group align="flex-end" gap="xs">
        <TextInput
          label="Read only these pages"
          placeholder="3-5,9"
          value={pages}
          onChange={({ target }) => setPages(target.value)}
        />
        <Button type="submit" loading={reading.isPending}>
          Read it again
        </Button>
      </Group>
      <Failure error={reading.error} />
    </form>
  );
}
