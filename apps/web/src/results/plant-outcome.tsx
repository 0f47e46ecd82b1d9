import { counted } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { StatusTag, Tag } from '../parts/badges';
import { Problems } from '../parts/states';
import { TagLine } from './tag-line';

/** What became of a plant, with the tags that found no pump or were not run. */
export function PlantOutcome({ plant }: { plant: Schemas['ListedEvaluation'] }): ReactNode {
  const { id, status, unmatched, unmatchedTags, tags, error, refusedPart } = plant;
  const incomplete = refusedPart && (
    <TagLine
      label="Left out, with errors"
      tags={{ first: refusedPart.tags, total: refusedPart.tags.length }}
    />
  );
  if (unmatched)
    return (
      <>
        <Tag color="yellow">No pump for {counted(unmatched, 'service')}</Tag>
        <TagLine tags={unmatchedTags} plantId={id} />
        {incomplete}
      </>
    );
  if (status === 'completed' && incomplete)
    return (
      <>
        <Tag color="yellow">Incomplete</Tag>
        {incomplete}
      </>
    );
  if (status === 'completed') return <Tag color="green">Pumps found</Tag>;
  return (
    <>
      <StatusTag status={status} />
      {status === 'cancelled' && <TagLine label="Not run" tags={tags} />}
      {error && <Problems {...error} />}
    </>
  );
}
