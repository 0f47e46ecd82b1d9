import { Anchor, Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { queryOf } from '../parts/address';
import { useFirstFew } from './first-few';
import './results.css';

const FIRST_SHOWN = 4;

interface TagLineProps {
  /** What these tags are. */
  label?: string;
  tags: Schemas['TagList'];
  /** The plant at whose services the tags lead. Without it, they are plain text. */
  plantId?: string;
}

/** Some tags of one plant. Shows nothing without any. */
export function TagLine({ label, tags: { first, total }, plantId }: TagLineProps): ReactNode {
  const [shown, more] = useFirstFew(first, FIRST_SHOWN, total);
  if (total === 0) return null;
  return (
    <Text size="sm" className="wrapping">
      {label && `${label}: `}
      {shown.map((tag, i) => (
        <Fragment key={i}>
          {i > 0 && ', '}
          {plantId ? (
            <Anchor
              component={Link}
              inherit
              display="inline-block"
              to={`/plants/${plantId}${queryOf({ service: tag })}`}
            >
              {tag}
            </Anchor>
          ) : (
            <Text span inherit display="inline-block">
              {tag}
            </Text>
          )}
        </Fragment>
      ))}{' '}
      {more}
    </Text>
  );
}
