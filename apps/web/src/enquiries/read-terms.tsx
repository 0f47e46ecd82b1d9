// What a file states of its bids, shown before they are added.
import type { ReactNode } from 'react';
import type { Import } from '../imports/preview';
import { nameOnPage } from '../imports/report-wording';
import { DataTable } from '../parts/data-table';
import { Notice } from '../parts/states';
import { useUnits } from '../shell/units';
import { TERM_FIELDS } from './bid-fields';
import { type Stated, statedBy, statedIn } from './stated';

const RATED_FIELDS = TERM_FIELDS.filter(({ key }) => key.startsWith('rated'));

const listed = (stated: Stated, fields = TERM_FIELDS): string =>
  fields.flatMap(({ key, label }) => (stated[key] ? `${label}: ${stated[key]}` : [])).join(' · ');

/** A data sheet's rated point may be the model's nominal one, which nobody has guaranteed for this duty. */
function RatedOnSheet({ found }: { found: Import }): ReactNode {
  const rated = listed(statedIn(found, useUnits()), RATED_FIELDS);
  if (!rated || !found.report?.pages?.length) return null;
  return (
    <Notice title="Is this the guaranteed point?">
      {rated}. The bid will be held to it. A catalog sheet often gives the model&apos;s nominal point under
      these names: if so, type the quotation&apos;s figures below.
    </Notice>
  );
}

export function ReadTerms({ found }: { found: Import }): ReactNode {
  const units = useUnits();
  const pumps = found.report?.pumps ?? [];
  if (pumps.length <= 1) return <RatedOnSheet found={found} />;
  return (
    <DataTable
      label="Terms as read"
      rows={pumps}
      columns={[
        { heading: 'Pump', cell: nameOnPage },
        {
          heading: 'Terms as read',
          cell: ({ attributes, terms = {} }) => listed(statedBy(attributes, terms, units)) || 'None',
        },
      ]}
    />
  );
}
