import { Button, Checkbox, Group, Text } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, multipart, type Schemas } from '../api/client';
import { useChange } from '../api/queries';
import { DropZone } from '../parts/actions';
import { Card } from '../parts/page';
import { Failure, Notice } from '../parts/states';
import { type Choices, NO_CHOICES, queryOf, withRowsAlone } from './column-choices';
import { ColumnEditor } from './column-editor';
import { Refusals } from './faults';
import { FileWarnings } from './file-warnings';

interface Upload {
  file: File;
  choices: Choices;
}

const DOCUMENT = /\.(json|ndjson|jsonl|ya?ml)$/i;

const send = (
  { file, choices }: Upload,
  dryRun: boolean,
): Promise<Schemas['Batch'] | Schemas['BatchCheck']> =>
  bodyOf(
    api.POST('/v1/batches', { params: { query: { dryRun, ...queryOf(choices) } }, ...multipart([file]) }),
  );

const columnsOf = ({ file, choices }: Upload): Promise<Schemas['ListColumns']> =>
  bodyOf(api.POST('/v1/batches/columns', { params: { query: queryOf(choices) }, ...multipart([file]) }));

/** A file is checked first, so that its errors, warnings and columns can be seen to before anything runs. */
export function BatchUpload(): ReactNode {
  const navigate = useNavigate();
  const [showsColumns, setShowsColumns] = useState(false);
  /** The last that could be read, which stay while a choice is refused. */
  const [columns, setColumns] = useState<Schemas['ListColumns']>();
  const run = useChange(
    async (upload: Upload) => (await send(upload, false)) as Schemas['Batch'],
    ({ id }) => navigate(`/batches/${id}`),
  );
  const read = useMutation({ mutationFn: columnsOf });
  const check = useMutation({
    mutationFn: async (upload: Upload) => (await send(upload, true)) as Schemas['BatchCheck'],
    onMutate: () => run.reset(),
  });
  const showColumns = (upload: Upload): void => {
    if (!DOCUMENT.test(upload.file.name)) read.mutate(upload, { onSuccess: setColumns });
  };
  const drop = (file: File): void => {
    const upload = { file, choices: NO_CHOICES };
    setColumns(undefined);
    read.reset();
    check.mutate(upload, {
      onSuccess: ({ counts, warnings }) =>
        counts.failed === 0 && warnings.length === 0 && !showsColumns
          ? run.mutate(upload)
          : showColumns(upload),
      onError: () => showColumns(upload),
    });
  };
  const { data, variables: upload } = check;
  const choose = (choices: Choices): void => {
    const changed = { file: upload!.file, choices };
    check.mutate(changed);
    showColumns(changed);
  };
  const rowsAlone = upload && columns && withRowsAlone(upload.choices, columns.sheets);
  const runButton = (label: string): ReactNode => (
    <Button size="xs" loading={run.isPending} onClick={() => run.mutate(upload!)}>
      {label} {counted(data!.counts.valid, 'plant')}
    </Button>
  );
  return (
    <Card title="Run a pump list">
      <DropZone
        label="Choose a file"
        busy={check.isPending || run.isPending}
        onFiles={([file]) => drop(file)}
      >
        Drop a CSV or XLSX file with a row for each service, or many plants as JSON, NDJSON or YAML.
      </DropZone>
      <Checkbox
        label="Show how its columns are read before it runs"
        checked={showsColumns}
        onChange={({ currentTarget }) => setShowsColumns(currentTarget.checked)}
      />
      {upload && columns && <ColumnEditor columns={columns} choices={upload.choices} onChange={choose} />}
      <Failure error={check.error ?? run.error} />
      {data && <FileWarnings warnings={data.warnings} />}
      {data && data.counts.failed === 0 && (data.warnings.length > 0 || showsColumns || columns) && (
        <Group gap="xs">
          <Text size="sm">
            Nothing has run yet. Mend the file and drop it again, or run it as it was read.
          </Text>
          {runButton('Run')}
        </Group>
      )}
      {data && upload && data.counts.failed > 0 && (
        <>
          <Notice
            title={`${upload.file.name}: errors in ${data.counts.failed.toLocaleString('en-US')} of ${counted(data.counts.total, 'plant')}`}
          >
            <Group gap="xs">
              <Text size="sm">
                Nothing has run yet. Mend the file and drop it again
                {data.counts.valid > 0 && ', or leave those plants out'}.
              </Text>
              {data.counts.valid > 0 && runButton('Run the other')}
              {rowsAlone && (
                <Button size="xs" variant="default" onClick={() => choose(rowsAlone)}>
                  Take each row alone
                </Button>
              )}
            </Group>
          </Notice>
          <Refusals {...data} />
        </>
      )}
    </Card>
  );
}
