import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { Notice, Sentences } from '../parts/states';

export function FileWarnings({
  warnings,
  children,
}: Pick<Schemas['Batch'], 'warnings'> & { children?: ReactNode }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice title="Check how the file was read">
      <Sentences of={warnings.map(({ message }) => message)} />
      {children}
    </Notice>
  );
}
