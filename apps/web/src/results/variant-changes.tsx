import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { InUnits } from '../parts/states';
import { useFirstFew } from './first-few';
import './results.css';
import { variantChanges, variantTitle } from './variant-wording';

const FIRST_SHOWN = 2;

/** What was done to make a variant, and what that changed. `lead` comes before it, on its first line. */
export function VariantChanges({ variant, lead }: { variant: Schemas['Variant']; lead?: string }): ReactNode {
  const [shown, more] = useFirstFew(variantChanges(variant), FIRST_SHOWN);
  const { number, parent } = variant;
  return (
    <div className="wrapping">
      <Text size="sm">
        {lead}
        <InUnits>{variantTitle(variant)}</InUnits>
        {parent && parent.number !== number - 1 && ` (from variant ${parent.number})`}
      </Text>
      {[...shown, more].map(
        (line, i) =>
          line && (
            <Text key={i} size="xs" c="dimmed">
              {line}
            </Text>
          ),
      )}
    </div>
  );
}
