import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useChange } from '../api/queries';
import { DropZone } from '../parts/actions';
import { Failure } from '../parts/states';
import { hasAnswers, keptAnswers } from './kept-answers';
import { pageOf } from './place';
import { type Import, type Options, preview } from './preview';

const namesOf = (files: readonly { name: string }[]): string[] => files.map(({ name }) => name);

/** A name does not tell a corrected file from another pump's, so the admin is asked which it is. */
export function Upload({ earlier }: { earlier?: Import }): ReactNode {
  const navigate = useNavigate();
  const [dropped, setDropped] = useState<{ files: File[]; options: Options }>();
  const reading = useChange(
    ({ files, options }: { files: File[]; options: Options }) => preview(files, options),
    (next) => navigate(pageOf(next)),
  );
  const read = (files: File[], options: Options): void => {
    setDropped(undefined);
    reading.mutate({ files, options });
  };
  const take = (files: File[]): void => {
    const options = earlier ? keptAnswers(earlier.options, namesOf(earlier.files), namesOf(files)) : {};
    if (hasAnswers(options)) setDropped({ files, options });
    else read(files, {});
  };
  const { vendor, model, speed } = dropped?.options ?? {};
  const stated = [vendor, model, speed && `${speed} rpm`].filter(Boolean).join(', ');
  return (
    <div className="card">
      <DropZone multiple label="Choose files" busy={reading.isPending} onFiles={take}>
        {earlier
          ? 'Drop a corrected file, or another one.'
          : "Drop a vendor's curves: a PDF, a PNG or JPEG picture, CSV, XLSX or JSON files, or a zip of them. You see how they are read before anything is stored."}
      </DropZone>
      <Failure error={reading.error} />
      {dropped && earlier && (
        <Modal opened size="lg" onClose={() => setDropped(undefined)} title="Keep your answers?">
          <Stack>
            <Text size="sm">
              You gave answers for {namesOf(earlier.files).join(', ')}
              {stated && ` (${stated})`}. Do they hold for {namesOf(dropped.files).join(', ')} too?
              {earlier.report?.pages && ' What was traced on its pages is not kept either way.'}
            </Text>
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={() => read(dropped.files, {})}>
                Another file: start afresh
              </Button>
              <Button variant="default" onClick={() => read(dropped.files, dropped.options)}>
                A corrected file: keep the answers
              </Button>
            </Group>
          </Stack>
        </Modal>
      )}
    </div>
  );
}
