import { Button, Group, Stack, Text } from '@mantine/core';
import type { Remedy } from '@pumpselect/selection';
import { sentenceIn } from '@pumpselect/units';
import { describeRemedy } from '@pumpselect/wording';
import type { UseMutationResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, type Schemas, WAIT } from '../api/client';
import { useChange } from '../api/queries';
import { queryOf } from '../parts/address';
import { Failure } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';

/** A service of a stored plant. */
export interface ServicePlace {
  id: string;
  tag: string;
}

/** Runs the plant again, with a remedy if one is given, and goes to the new result. */
export function useRerun(
  { id, tag }: ServicePlace,
  pump?: string,
): UseMutationResult<Schemas['Evaluation'], Error, Remedy | undefined> {
  const navigate = useNavigate();
  return useChange(
    (remedy: Remedy | undefined) =>
      bodyOf(
        api.POST('/v1/evaluations/{id}/rerun', {
          params: { path: { id } },
          headers: WAIT,
          body: remedy ? { tag, change: remedy.change } : {},
        }),
      ),
    (rerun) => navigate(`/plants/${rerun.id}${queryOf({ service: tag, pump })}`),
  );
}

interface RemediesProps<R> {
  place: ServicePlace;
  remedies: R[];
  /** The pump that they admit. */
  pumpId?: string;
  describe?: (remedy: R) => string;
}

export function Remedies<R extends Remedy>({
  place,
  remedies,
  pumpId,
  describe = describeRemedy,
}: RemediesProps<R>): ReactNode {
  const rerun = useRerun(place, pumpId);
  const units = useUnits();
  const mayApply = useMay('requester');
  return (
    <Stack gap={4}>
      {remedies.map((remedy) => (
        <Group key={remedy.message} gap="xs" wrap="nowrap">
          {mayApply && (
            <Button
              size="compact-xs"
              variant="light"
              miw="max-content"
              aria-label={`Apply: ${sentenceIn(units, remedy.message)}`}
              loading={rerun.isPending && rerun.variables === remedy}
              onClick={() => rerun.isPending || rerun.mutate(remedy)}
            >
              Apply
            </Button>
          )}
          <Text size="sm">{sentenceIn(units, describe(remedy))}</Text>
        </Group>
      ))}
      <Failure error={rerun.error} />
    </Stack>
  );
}
