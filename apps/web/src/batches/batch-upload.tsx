import { Checkbox, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DropZone } from '../parts/actions';
import { Card } from '../parts/page';
import { DroppedListView } from './dropped-list';
import { useDroppedLists } from './use-dropped-lists';

/** A file is checked first, so that its errors, warnings and columns can be seen to before anything runs. */
export function BatchUpload(): ReactNode {
  const [showsColumns, setShowsColumns] = useState(false);
  const { lists, drop, ...actions } = useDroppedLists();
  return (
    <Card title="Run a pump list">
      <DropZone
        label="Choose files"
        multiple
        busy={lists.some(({ busy }) => busy)}
        onFiles={(files) => void drop(files, showsColumns)}
      >
        Drop CSV or XLSX files with a row for each service, or many plants as JSON, NDJSON or YAML. Each file
        makes a batch.
      </DropZone>
      <Checkbox
        label="Show how the columns are read before a file runs"
        checked={showsColumns}
        onChange={({ currentTarget }) => setShowsColumns(currentTarget.checked)}
      />
      {lists.length > 0 && (
        <Stack gap="sm" role="list" aria-label="Dropped files">
          {lists.map((list) => (
            <DroppedListView key={list.key} list={list} {...actions} />
          ))}
        </Stack>
      )}
    </Card>
  );
}
