import { Button, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { bodyOf } from '../api/client';
import { useChange } from '../api/queries';
import { Card } from '../parts/page';
import { Failure } from '../parts/states';
import { apiOf } from './place';
import type { Import } from './preview';

/** An import that has not ended. */
export function Reading({ found: { id, place, status, progress } }: { found: Import }): ReactNode {
  const cancel = useChange(() =>
    bodyOf(apiOf(place).POST('/v1/catalog/imports/{id}/cancel', { params: { path: { id } } })),
  );
  const stop = (
    <Button variant="default" size="xs" loading={cancel.isPending} onClick={() => cancel.mutate(undefined)}>
      Cancel
    </Button>
  );
  return (
    <Card title="Reading the files…" actions={stop}>
      <Progress
        aria-label="Pages read"
        animated
        value={progress ? Math.round((100 * progress.done) / progress.total) : 0}
      />
      <Text size="sm" c="dimmed" role="status">
        {progress
          ? `${progress.file}: ${progress.done} of ${progress.total} pages read.`
          : status === 'queued'
            ? 'Waiting for its turn.'
            : 'Started.'}
      </Text>
      <Failure error={cancel.error} />
    </Card>
  );
}
