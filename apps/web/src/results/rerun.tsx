import { Anchor, Button } from '@mantine/core';
import { sentenceIn } from '@pumpselect/units';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { queryOf } from '../parts/address';
import { Failure, Notice, Sentences } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { type ServicePlace, useRerun } from './remedies';
import { variantTitle } from './variant-wording';

export function RerunButton({ place }: { place: ServicePlace }): ReactNode {
  const rerun = useRerun(place);
  if (!useMay('requester')) return null;
  return (
    <>
      <Button size="xs" variant="default" loading={rerun.isPending} onClick={() => rerun.mutate(undefined)}>
        Run it again
      </Button>
      <Failure error={rerun.error} />
    </>
  );
}

type ServiceDiff = Schemas['ServiceDiff'];

const FIRST_SHOWN = 5;

function changesIn({ change, bestChanged, offers }: ServiceDiff): string[] {
  if (change === 'added') return ['The earlier result has no service with this tag.'];
  if (offers.length === 0)
    return ['The same pumps are on this shortlist, in the same order and with the same figures.'];
  // The old and the new winner come first, then the pumps that came or went.
  const weight = ({ rankBefore, rankAfter, change }: ServiceDiff['offers'][number]): number =>
    rankBefore === 1 || rankAfter === 1 ? 0 : change === 'added' || change === 'removed' ? 1 : 2;
  const messages = offers
    .toSorted((a, b) => weight(a) - weight(b))
    .map(({ message }) => message.replace(/\.?$/, '.'));
  return bestChanged ? ['The first choice has changed.', ...messages] : messages;
}

function changedServices(services: ServiceDiff[]): string[] {
  const changed = services.filter(({ change }) => change !== 'unchanged');
  if (changed.length === 0)
    return ['Every shortlist has the same pumps, in the same order and with the same figures.'];
  return changed
    .toSorted((a, b) => Number(b.bestChanged) - Number(a.bestChanged))
    .map(({ tag, change, bestChanged }) =>
      change === 'added' || change === 'removed'
        ? `${tag}: ${change}.`
        : `${tag}: ${bestChanged ? 'the first choice has' : 'pumps, ranks or figures have'} changed.`,
    );
}

/** What a rerun or an edit has changed in one service's shortlist or, with no tag, in the whole plant. */
export function VariantNotice({
  place: { id, tag },
  variant,
}: {
  place: ServicePlace;
  variant: Schemas['Variant'];
}): ReactNode {
  const units = useUnits();
  const { parent } = variant;
  const remedy = variant.changes?.remedy;
  const { data } = useQuery({
    queryKey: ['differences', id],
    queryFn: () => bodyOf(api.GET('/v1/evaluations/{id}/differences', { params: { path: { id } } })),
    enabled: parent?.status === 'completed',
  });
  const [showsAll, setShowsAll] = useState(false);
  const service = data?.services.find((each) => each.tag === tag);
  const changes = service ? changesIn(service) : data ? changedServices(data.services) : [];
  return (
    <Notice
      color="blue"
      title={
        sentenceIn(units, variantTitle(variant)) + (remedy && remedy.tag !== tag ? ` (${remedy.tag})` : '')
      }
    >
      {changes.length > 0 && <Sentences of={showsAll ? changes : changes.slice(0, FIRST_SHOWN)} />}
      {!showsAll && changes.length > FIRST_SHOWN && (
        <Anchor component="button" type="button" underline="always" mr="md" onClick={() => setShowsAll(true)}>
          Show {changes.length - FIRST_SHOWN} more
        </Anchor>
      )}
      {parent?.status ? (
        <Anchor component={Link} underline="always" to={`/plants/${parent.id}${queryOf({ service: tag })}`}>
          See the earlier result
        </Anchor>
      ) : (
        'The earlier result has been deleted.'
      )}
    </Notice>
  );
}
