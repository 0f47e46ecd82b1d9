import { Anchor, Text } from '@mantine/core';
import type { Quantity } from '@pumpselect/curves';
import { CURVE_KINDS, QUANTITY_SHOWN } from '@pumpselect/tracing';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { CATALOG } from '../imports/place';
import { Card, When } from '../parts/page';
import { Failure } from '../parts/states';
import { useMay } from '../shell/session';
import { KIND_LABELS } from './labels';
import { reviewAddress } from './page-state';

const inLabels = (quantities: Quantity[]): string =>
  CURVE_KINDS.flatMap((kind) => (quantities.includes(QUANTITY_SHOWN[kind]) ? KIND_LABELS[kind] : [])).join(
    ', ',
  );

/** The vendor's pages that a revision's curves came from. Anyone may look at one; an admin may mend its tracing. */
export function Sources({ pumpId: id, revision }: { pumpId: string; revision: string }): ReactNode {
  const isAdmin = useMay('admin');
  const sources = useQuery({
    queryKey: ['sources', id, revision],
    queryFn: () =>
      bodyOf(api.GET('/v1/pumps/{id}/sources', { params: { path: { id }, query: { revision } } })),
  });
  if (!sources.data?.items.length) return <Failure error={sources.error} />;
  return (
    <Card title="Where its curves came from">
      {sources.data.items.map((source, index) => (
        <div key={index}>
          <Anchor
            target="_blank"
            href={addressOf('/v1/pumps/{id}/sources/{index}/image', { id, index }, { revision })}
          >
            {source.file}, page {source.page}
          </Anchor>
          <Text size="xs" c="dimmed">
            {inLabels(source.quantities)}. Imported <When at={source.importedAt} />.{' '}
            {isAdmin && (
              <Anchor component={Link} to={reviewAddress({ place: CATALOG, id: source.importId }, source)}>
                Review the tracing
              </Anchor>
            )}
          </Text>
        </div>
      ))}
    </Card>
  );
}
