import { Anchor, Button, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { queryOf } from '../parts/address';
import { Failure, Notice, Sentences } from '../parts/states';
import { useMay } from '../shell/session';
import { type Arrival, type ServicePlace, useRerun } from './remedies';

interface OutdatedProps {
  place: ServicePlace;
  catalogVersion: number;
  outdated: NonNullable<Schemas['Evaluation']['outdated']>;
}

export function OutdatedNotice({ place, catalogVersion, outdated }: OutdatedProps): ReactNode {
  const rerun = useRerun(place);
  const isCatalog = outdated.catalogVersion !== catalogVersion;
  const cause = isCatalog
    ? `This result is from version ${catalogVersion}; the catalog is now at version ${outdated.catalogVersion}.`
    : `The engine is now at version ${outdated.engineVersion}.`;
  const pumps = outdated.pumps.map(
    ({ vendor, model, change }) =>
      `${vendor} ${model} has ${change === 'retired' ? 'been retired' : 'new data'}.`,
  );
  return (
    <Notice title={`The ${isCatalog ? 'catalog' : 'engine'} has changed since`}>
      <Stack gap="xs" align="flex-start">
        <Text size="sm" lineClamp={4}>
          {[cause, ...pumps].join(' ')}
        </Text>
        {useMay('requester') && (
          <Button
            size="xs"
            variant="default"
            loading={rerun.isPending}
            onClick={() => rerun.mutate(undefined)}
          >
            Run it again
          </Button>
        )}
        <Failure error={rerun.error} />
      </Stack>
    </Notice>
  );
}

/** What running a plant again has changed in one service's shortlist. */
export function RerunNotice({
  place: { id, tag },
  earlier,
}: {
  place: ServicePlace;
  earlier: string;
}): ReactNode {
  const { applied } = (useLocation().state ?? {}) as Arrival;
  const { data } = useQuery({
    queryKey: ['differences', id],
    queryFn: () => bodyOf(api.GET('/v1/evaluations/{id}/differences', { params: { path: { id } } })),
  });
  const offers = data?.services.find((service) => service.tag === tag)?.offers;
  const changes = offers
    ?.filter(({ change }) => change === 'added' || change === 'removed')
    .map(({ message }) => message.replace(/\.?$/, '.'));
  return (
    <Notice color="blue" title={applied ? `Applied: ${applied}` : 'Run again'}>
      {changes && <Sentences of={changes.length > 0 ? changes : ['The same pumps are on this shortlist.']} />}
      <Anchor component={Link} underline="always" to={`/plants/${earlier}${queryOf({ service: tag })}`}>
        See the earlier result
      </Anchor>
    </Notice>
  );
}
