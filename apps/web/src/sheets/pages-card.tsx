import { Anchor, Button, Text } from '@mantine/core';
import { counted, pumpName } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Import } from '../imports/preview';
import { onPage } from '../imports/report-wording';
import { Tag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Card } from '../parts/page';
import { useUnits } from '../shell/units';
import { type Draft, keyOf } from './draft';
import { doubtedIn, PAGE_STATES, type PageReading, reviewAddress, sentence, stateOf } from './page-state';

const FIRST_SHOWN = 10;

/** What became of every page. Of a long catalog, those that need a person come first. */
export function PagesCard({ found, draft }: { found: Import; draft: Draft }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const { pages = [], pumps = [] } = found.report ?? {};
  const units = useUnits();
  const doubted = doubtedIn(found);
  const rows = pages.map((page) => ({ ...page, ...PAGE_STATES[stateOf(page, draft[keyOf(page)], doubted)] }));
  const waiting = rows.filter(({ needsReview }) => needsReview);
  const first = waiting[0] ?? rows.find(({ pumpIds }) => pumpIds.length > 0) ?? rows[0];
  if (!first) return null;
  const hasFiles = rows.some(({ file }) => file !== first.file);
  const tally = [...new Set(rows.map(({ label }) => label))].map(
    (label) => `${label}: ${rows.filter((row) => row.label === label).length}.`,
  );
  const isShort = showsAll || rows.length <= FIRST_SHOWN;
  const listed = isShort
    ? rows
    : [...waiting, ...rows.filter(({ needsReview }) => !needsReview)].slice(0, FIRST_SHOWN);

  const outcomeOf = ({ pumpIds, reason, doubts, tracing }: PageReading): ReactNode => {
    const own = pumps.filter(({ pumpId }) => pumpIds.includes(pumpId));
    const names = own.map((pump) => pumpName({ ...pump, ...pump.attributes })).join(', ');
    return (
      <>
        {own.length < pumpIds.length ? counted(pumpIds.length, 'pump') : names}
        <Text size="xs" c="dimmed">
          {(reason ? [reason] : tracing.seen ? [] : doubts)
            .map((words) => onPage(sentence(words), units))
            .join(' ')}
        </Text>
      </>
    );
  };
  const review = (
    <Button
      component={Link}
      to={reviewAddress(found, first)}
      variant={waiting.length > 0 ? 'filled' : 'default'}
    >
      {waiting.length > 0 ? `Review ${counted(waiting.length, 'page')}` : 'Look at the pages'}
    </Button>
  );
  return (
    <Card title="Pages" about={tally.join(' ')} actions={review}>
      <DataTable
        label="Pages"
        rows={listed}
        columns={[
          {
            heading: 'Page',
            cell: (row) => (
              <Anchor component={Link} to={reviewAddress(found, row)}>
                {hasFiles ? `${row.file}, page` : 'Page'}&nbsp;{row.page}
              </Anchor>
            ),
          },
          { heading: 'Status', cell: ({ colour, label }) => <Tag color={colour}>{label}</Tag> },
          { heading: 'Pumps, or why none', cell: outcomeOf },
        ]}
      />
      {!isShort && (
        <Button variant="default" size="xs" mr="auto" onClick={() => setShowsAll(true)}>
          Show all {rows.length} pages
        </Button>
      )}
    </Card>
  );
}
