import { Anchor } from '@mantine/core';
import { grouped } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';

/** The first few of a list, and a button that shows the rest. One more is shown rather than counted. */
export function useFirstFew<Item>(
  items: readonly Item[],
  few: number,
  total = items.length,
): [readonly Item[], ReactNode] {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll || total <= few + 1 ? items : items.slice(0, few);
  const more = `and ${grouped(total - shown.length)} more`;
  if (shown.length === items.length) return [shown, total > shown.length && more];
  return [
    shown,
    <Anchor component="button" type="button" inherit underline="always" onClick={() => setShowsAll(true)}>
      {more}
    </Anchor>,
  ];
}
