import { Anchor, Button, CloseButton, Divider, Group, Stack, Text } from '@mantine/core';
import { counted, grouped } from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { StatusTag, Tag } from '../parts/badges';
import { Failure, Notice } from '../parts/states';
import { batchQuery } from './batch-query';
import { ColumnEditor } from './column-editor';
import { Refusals } from './faults';
import { FileWarnings } from './file-warnings';
import { nounOf, RowAccount } from './row-account';
import type { DroppedList, DroppedLists } from './use-dropped-lists';

interface CheckProps {
  check: Schemas['BatchCheck'];
  isSending: boolean;
  run: (keepGoodRows: boolean) => void;
}

function Errors({ check, isSending, run }: CheckProps): ReactNode {
  const { counts, incomplete, rows } = check;
  const whole = counts.valid - incomplete;
  return (
    <>
      <Notice title={`Errors in ${grouped(counts.failed + incomplete)} of ${counted(counts.total, 'plant')}`}>
        <Stack gap="xs">
          <Text size="sm">
            Nothing has run yet. Mend the file and drop it again
            {rows.accepted > 0 && ', or run what is good'}.
            {incomplete > 0 &&
              ` ${counted(incomplete, 'plant')} would then lack some ${rows.of}, and the results will say so.`}
          </Text>
          {rows.accepted > 0 && (
            <Group gap="xs">
              <Button size="xs" loading={isSending} onClick={() => run(true)}>
                Run the {counted(rows.accepted, `good ${nounOf(rows)}`)}
              </Button>
              {incomplete > 0 && whole > 0 && (
                <Button size="xs" variant="default" disabled={isSending} onClick={() => run(false)}>
                  Run only the {counted(whole, 'whole plant')}
                </Button>
              )}
            </Group>
          )}
        </Stack>
      </Notice>
      <RowAccount rows={rows} />
      <Refusals {...check} />
    </>
  );
}

function NoErrors({ check, isSending, run }: CheckProps): ReactNode {
  return (
    <>
      <RowAccount rows={check.rows} />
      <Group gap="xs">
        <Text size="sm">Nothing has run yet. Mend the file and drop it again, or run it as it was read.</Text>
        <Button size="xs" loading={isSending} onClick={() => run(false)}>
          Run {counted(check.counts.valid, 'plant')}
        </Button>
      </Group>
    </>
  );
}

function Started({ batch: first }: { batch: Schemas['Batch'] }): ReactNode {
  const { data: { id, name, status, counts, incomplete } = first } = useQuery(batchQuery(first.id));
  const withErrors = counts.failed + incomplete;
  return (
    <>
      <StatusTag status={status} />{' '}
      <Anchor component={Link} to={`/batches/${id}`} fw={700}>
        {name}
      </Anchor>
      : {grouped(counts.completed + counts.failed)} of {counted(counts.total, 'plant')} done
      {withErrors > 0 && `, ${grouped(withErrors)} with errors`}
    </>
  );
}

function NotStarted({ file, busy, error }: DroppedList): ReactNode {
  const [label, colour] = busy
    ? [busy === 'checking' ? 'Checking' : 'Sending', 'gray']
    : error
      ? ['Not run', 'red']
      : ['Needs you', 'yellow'];
  return (
    <>
      <Tag color={colour}>{label}</Tag> <b>{file.name}</b>
    </>
  );
}

/** A file's line, and below it whatever must be seen to before it runs. */
export function DroppedListView({
  list,
  choose,
  run,
  remove,
}: { list: DroppedList } & Pick<DroppedLists, 'choose' | 'run' | 'remove'>): ReactNode {
  const { file, choices, busy, check, columns, error, batch } = list;
  const Outcome = check?.faults.length ? Errors : NoErrors;
  return (
    <Stack gap="sm" role="listitem" aria-label={file.name}>
      <Divider />
      <Group justify="space-between" wrap="nowrap" gap="xs">
        <Text size="sm" component="div" role="status" miw={0} style={{ overflowWrap: 'anywhere' }}>
          {batch ? <Started batch={batch} /> : <NotStarted {...list} />}
        </Text>
        {!busy && <CloseButton aria-label={`Clear the line of ${file.name}`} onClick={() => remove(list)} />}
      </Group>
      {!batch && (
        <>
          {columns && (
            <ColumnEditor columns={columns} choices={choices} onChange={(next) => void choose(list, next)} />
          )}
          <Failure error={error ?? null} />
          {check && <FileWarnings warnings={check.warnings} />}
          {check && (
            <Outcome check={check} isSending={busy === 'sending'} run={(keep) => void run(list, keep)} />
          )}
        </>
      )}
    </Stack>
  );
}
