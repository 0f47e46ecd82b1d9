import { Anchor, Text } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { textOf } from '../form/document';
import { Confirmed } from '../parts/actions';
import { queryOf } from '../parts/address';
import { DataTable } from '../parts/data-table';
import { Card, When } from '../parts/page';
import { dropDraft, type KeptDraft, keptDrafts } from './kept-drafts';

const nameOf = ({ draft }: KeptDraft): string =>
  textOf(draft.name) || `Unnamed plant with ${textOf(draft.services[0].tag) || 'no tag'}`;

const addressOf = ({ id, isEdit }: KeptDraft): string =>
  isEdit ? `/plants/${id}/edit` : `/select/plant${queryOf({ draft: id })}`;

const unsent = (): KeptDraft[] => keptDrafts().filter(({ isUnsent }) => isUnsent);

export function YourDrafts(): ReactNode {
  const [drafts, setDrafts] = useState(unsent);
  if (drafts.length === 0) return null;
  return (
    <Card
      title="Go on with a draft"
      about="These have not been sent. Only you see them, and only in this browser."
    >
      <DataTable
        label="Drafts"
        rows={drafts}
        keyOf={({ id }) => id}
        columns={[
          {
            heading: 'Plant',
            cell: (kept) => (
              <>
                <Anchor component={Link} to={addressOf(kept)}>
                  {nameOf(kept)}
                </Anchor>
                <Text size="xs" c="dimmed">
                  {kept.isEdit && 'Changes to a stored plant, '}
                  {counted(kept.draft.services.length, 'service')}
                </Text>
              </>
            ),
          },
          { heading: 'Changed', cell: ({ savedAt }) => <When at={new Date(savedAt).toISOString()} /> },
          {
            heading: 'Discard',
            unheaded: true,
            numeric: true,
            cell: (kept) => (
              <Confirmed
                size="xs"
                label="Discard"
                question={`Discard the draft of ${nameOf(kept)}?`}
                consequence="What you typed in it is lost. No stored plant changes."
                act={() => Promise.resolve(dropDraft(kept.id))}
                then={() => setDrafts(unsent)}
              />
            ),
          },
        ]}
      />
    </Card>
  );
}
