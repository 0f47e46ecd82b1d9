import { Anchor, Button, Stack, Text } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { isPending } from '../api/queries';
import { needsAnswers } from '../imports/answers';
import { useImport } from '../imports/import-query';
import { pageOf } from '../imports/place';
import type { Import } from '../imports/preview';
import { onPage } from '../imports/report-wording';
import { Tag } from '../parts/badges';
import { sentence } from '../sheets/page-state';
import { useUnits } from '../shell/units';
import { asksForTag } from './upload-terms';
import { clearDropped, type Dropped, uploadsOf, useDropped } from './uploads';

interface Fate {
  label: string;
  colour: string;
  text?: string;
  /** Of the link to its page. */
  action?: string;
}

function fateOf(found: Import): Fate {
  const { report, error, dryRun, status, progress, bidIds = [] } = found;
  if (isPending(found))
    return {
      label: 'Reading',
      colour: 'gray',
      text: progress && `${progress.done} of ${progress.total} pages read`,
    };
  if (status === 'cancelled') return { label: 'Cancelled', colour: 'gray', action: 'Open it' };
  if (!dryRun && report?.accepted) {
    const { warnings } = report.counts;
    const text = `${counted(bidIds.length, 'bid')}${warnings > 0 ? `, with ${counted(warnings, 'warning')} on how it was read` : ''}`;
    return { label: 'Added', colour: 'green', text, action: warnings > 0 ? 'See the warnings' : undefined };
  }
  const waiting = { label: 'Needs you', colour: 'yellow' };
  if (report?.pages?.length)
    return { ...waiting, text: 'check its curves against the page, and give its terms', action: 'Review it' };
  if (asksForTag(found))
    return { ...waiting, text: 'it does not say which service it is for', action: 'Answer it' };
  if (report && needsAnswers(report))
    return {
      ...waiting,
      text: report.questions.length > 0 ? 'it leaves something unsaid' : 'its columns were not understood',
      action: 'Answer it',
    };
  if (report?.accepted) return { ...waiting, text: 'it has been read, but not yet added', action: 'Open it' };
  const text = report?.findings.find(({ severity }) => severity === 'error')?.message ?? error?.message;
  return { label: 'Not added', colour: 'red', text, action: 'Open it' };
}

function DroppedFile({ enquiryId, name, uploadId, refusal, isBusy }: Omit<Dropped, 'key'>): ReactNode {
  const { data: found, error } = useImport(uploadsOf(enquiryId), uploadId);
  const units = useUnits();
  const failure = found ? undefined : (refusal ?? error?.message);
  const fate: Fate =
    found && (!isBusy || isPending(found))
      ? fateOf(found)
      : failure
        ? { label: 'Not added', colour: 'red', text: failure }
        : { label: 'Reading', colour: 'gray' };
  return (
    <Text size="sm" role="listitem" aria-label={name}>
      <Tag color={fate.colour}>{fate.label}</Tag> <b>{name}</b>
      {fate.text && `: ${onPage(sentence(fate.text), units)}`}{' '}
      {found && fate.action && (
        <Anchor component={Link} to={pageOf(found)}>
          {fate.action}
        </Anchor>
      )}
    </Text>
  );
}

/** What became of each file. */
export function DroppedFiles({ enquiryId }: { enquiryId: string }): ReactNode {
  const dropped = useDropped(enquiryId);
  return (
    <Stack gap="xs" aria-live="polite" display={dropped.length > 0 ? undefined : 'contents'}>
      {dropped.length > 0 && (
        <>
          <Stack gap={6} role="list" aria-label="Dropped files">
            {dropped.map(({ key, ...each }) => (
              <DroppedFile key={key} {...each} />
            ))}
          </Stack>
          <Button size="compact-xs" variant="default" mr="auto" onClick={() => clearDropped(enquiryId)}>
            Clear this list
          </Button>
        </>
      )}
    </Stack>
  );
}
