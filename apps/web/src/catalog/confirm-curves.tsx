import type { ReactNode } from 'react';
import { api, bodyOf } from '../api/client';
import { Confirmed } from '../parts/actions';

export function ConfirmCurves({ pumpId, name }: { pumpId: string; name: string }): ReactNode {
  return (
    <Confirmed
      size="xs"
      label="Confirm the curves"
      question={`Confirm the curves of ${name}?`}
      consequence="It can then be shortlisted on these curves. Compare them with the vendor's sheet first. This can be undone under Versions."
      act={() => bodyOf(api.POST('/v1/catalog/confirmations', { body: { pumpId } }))}
    />
  );
}
