import { Button, Group, Text } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, multipart, type Schemas } from '../api/client';
import { useChange } from '../api/queries';
import { DropZone } from '../parts/actions';
import { DataTable } from '../parts/data-table';
import { Card } from '../parts/page';
import { Failure, Notice, Problems } from '../parts/states';
import { FileWarnings } from './file-warnings';

const MOST_REFUSED = 20;

const send = (file: File, dryRun: boolean): Promise<Schemas['Batch'] | Schemas['BatchCheck']> =>
  bodyOf(api.POST('/v1/batches', { params: { query: { dryRun } }, ...multipart([file]) }));

/** A file is checked first, so that its errors and warnings can be seen to before anything runs. */
export function BatchUpload(): ReactNode {
  const navigate = useNavigate();
  const run = useChange(
    async (file: File) => (await send(file, false)) as Schemas['Batch'],
    ({ id }) => navigate(`/batches/${id}`),
  );
  const check = useMutation({
    mutationFn: async (file: File) => (await send(file, true)) as Schemas['BatchCheck'],
    onMutate: () => run.reset(),
    onSuccess: ({ counts, warnings }, file) =>
      counts.failed === 0 && warnings.length === 0 && run.mutate(file),
  });
  const { data, variables: file } = check;
  return (
    <Card title="Run a pump list">
      <DropZone
        label="Choose a file"
        busy={check.isPending || run.isPending}
        onFiles={([dropped]) => check.mutate(dropped)}
      >
        Drop a CSV or XLSX file with a row for each service, or many plants as JSON, NDJSON or YAML.
      </DropZone>
      <Failure error={check.error ?? run.error} />
      {data && file && (
        <FileWarnings warnings={data.warnings}>
          {data.counts.failed === 0 && (
            <Group gap="xs" mt="xs">
              <Text size="sm">
                Nothing has run yet. Mend the file and drop it again, or run it as it was read.
              </Text>
              <Button size="xs" loading={run.isPending} onClick={() => run.mutate(file)}>
                Run {counted(data.counts.valid, 'plant')}
              </Button>
            </Group>
          )}
        </FileWarnings>
      )}
      {data && file && data.counts.failed > 0 && (
        <>
          <Notice
            title={`${file.name}: errors in ${data.counts.failed.toLocaleString('en-US')} of ${counted(data.counts.total, 'plant')}`}
          >
            <Group gap="xs">
              <Text size="sm">
                Nothing has run yet. Mend the file and drop it again
                {data.counts.valid > 0 && ', or leave those plants out'}.
              </Text>
              {data.counts.valid > 0 && (
                <Button size="xs" loading={run.isPending} onClick={() => run.mutate(file)}>
                  Run the other {counted(data.counts.valid, 'plant')}
                </Button>
              )}
            </Group>
          </Notice>
          <DataTable
            label="Plants with errors"
            rows={data.refused.slice(0, MOST_REFUSED)}
            columns={[
              {
                heading: 'Plant',
                cell: ({ name, origin }) => (
                  <>
                    {name}
                    <Text size="xs" c="dimmed">
                      {origin}
                    </Text>
                  </>
                ),
              },
              { heading: 'What is wrong', cell: ({ error }) => <Problems {...error} /> },
            ]}
          />
          {data.counts.failed > MOST_REFUSED && (
            <Text size="sm" c="dimmed">
              These are the first {MOST_REFUSED}. A batch that has run lists them all.
            </Text>
          )}
        </>
      )}
    </Card>
  );
}
