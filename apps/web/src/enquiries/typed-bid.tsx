// Bids that come with no file.
import { NativeSelect, Stack, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { grouped, pumpName } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, ApiError, bodyOf, multipart } from '../api/client';
import { evaluationQuery } from '../api/resources';
import { textOf } from '../form/document';
import { choice, type Field, number, text } from '../form/field';
import { Fields } from '../form/fields';
import { useBinding } from '../form/form-context';
import { FormDialog } from '../form/form-dialog';
import { TYPING_MS } from '../parts/paging';
import { Failure } from '../parts/states';
import { asSent, tagField, TERM_FIELDS, type Typed } from './bid-fields';
import { allBids, type Bid, type Enquiry } from './enquiry';
import { type Stated, withStated } from './stated';
import { refusalOf, uploadsOf, whenEnded } from './uploads';

const MOST_FOUND = 30;
const NO_SERVICE = { required: true, fallback: 'Choose a service' };

async function sendBid(id: string, typed: Typed): Promise<void> {
  const call = api.POST('/v1/enquiries/{id}/bids', {
    params: { path: { id } },
    ...multipart([], asSent(typed)),
  });
  const done = await whenEnded({ ...(await bodyOf(call)), place: uploadsOf(id) });
  if (done.status !== 'completed') throw refusalOf(done);
}

const requiring = (keys: string[], fields: Field[]): Field[] =>
  fields.map((field) => (keys.includes(field.key) ? { ...field, required: true } : field));

export function TypedBid({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const vendors = [...enquiry.suggestedBidders, ...allBids(enquiry)].map(({ vendor }) => vendor);
  return (
    <FormDialog<Typed, void>
      label="Type a bid in"
      title="Type a bid in"
      about="For a quotation with no curve. It is judged at its rated flow and head, and says what is missing. Leave empty what the vendor did not state."
      submit="Add the bid"
      initial={{}}
      fields={[
        ...tagField(enquiry.tags, NO_SERVICE),
        text('vendor', 'Vendor', { required: true, suggestions: [...new Set(vendors)] }),
        text('model', 'Model', { required: true }),
        number('speed', 'Speed', { unit: 'rpm' }),
        number('stages', 'Stages', { fallback: '1' }),
        ...TERM_FIELDS,
      ]}
      send={(typed) => sendBid(enquiry.id, typed)}
    />
  );
}

/** A pump of the service's shortlist, or of the whole catalog. */
function PumpChoice({ evaluationId, tag }: { evaluationId: string; tag: string }): ReactNode {
  const { value, set, props } = useBinding(['pumpId']);
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim(), TYPING_MS);
  // The plant may have been deleted, which leaves the search.
  const services = useQuery(evaluationQuery(evaluationId)).data?.result?.services ?? [];
  const query = { q, limit: MOST_FOUND };
  const found = useQuery({
    queryKey: ['pumps', query],
    queryFn: () => bodyOf(api.GET('/v1/pumps', { params: { query } })),
    enabled: q !== '',
    placeholderData: keepPreviousData,
  });
  const shortlisted = (services.find((service) => service.tag === tag)?.shortlist ?? []).map((offer) => ({
    value: offer.pumpId,
    label: pumpName(offer),
  }));
  const others = (q === '' ? [] : (found.data?.items ?? []))
    .filter(({ id }) => !shortlisted.some((each) => each.value === id))
    .map((pump) => ({ value: pump.id, label: `${pumpName(pump)}, ${grouped(pump.speedRpm)} rpm` }));
  const [picked, setPicked] = useState<{ value: string; label: string }>();
  const listed = [...shortlisted, ...others];
  const isListed = value === undefined || listed.some((each) => each.value === value);
  const groups = [
    { group: `Shortlisted for ${tag}`, items: shortlisted },
    { group: 'Found in the catalog', items: others },
    {
      group: 'Chosen',
      items: isListed ? [] : [picked ?? { value: textOf(value), label: 'The pump chosen before' }],
    },
  ];
  return (
    <Stack gap="xs" className="whole">
      <TextInput
        type="search"
        label="Search the catalog"
        description={
          q && found.data
            ? `${found.data.items.length}${found.data.nextCursor ? ' and more' : ''} found; choose below`
            : 'For a pump that is not on the shortlist'
        }
        maxLength={100}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Failure error={found.error} />
      <NativeSelect
        {...props}
        label="Pump"
        withAsterisk
        value={textOf(value)}
        data={[{ value: '', label: 'Choose a pump' }, ...groups.filter(({ items }) => items.length > 0)]}
        onChange={({ target }) => {
          setPicked(listed.find((each) => each.value === target.value) ?? picked);
          set(target.value || undefined);
        }}
      />
    </Stack>
  );
}

export function CatalogBid({ enquiry: { id, evaluationId, tags } }: { enquiry: Enquiry }): ReactNode {
  const service = tagField(tags, NO_SERVICE);
  const terms = requiring(['price'], TERM_FIELDS);
  return (
    <FormDialog<Typed, void>
      label="Start from a catalog pump"
      title="Start from a catalog pump"
      about="For a vendor who quotes a price for a pump in the catalog. The bid takes a copy of its curves; the catalog does not change."
      submit="Add the bid"
      initial={{}}
      fields={[...service, choice('pumpId', 'Pump', [], { required: true }), ...terms]}
      send={(typed) => sendBid(id, typed)}
    >
      {(_, typed) => (
        <>
          {service.length > 0 && <Fields base={[]} fields={service} />}
          <PumpChoice evaluationId={evaluationId} tag={tags.length === 1 ? tags[0]! : textOf(typed.tag)} />
          <Fields base={[]} fields={terms} />
        </>
      )}
    </FormDialog>
  );
}

export function AmendTerms({
  enquiryId,
  bid,
  stated,
}: {
  enquiryId: string;
  bid: Bid;
  stated: Stated;
}): ReactNode {
  function send(typed: Typed): Promise<void> {
    if (Object.keys(typed).length === 0) throw new ApiError(422, 'Type at least one term that has changed.');
    return sendBid(enquiryId, { ...typed, revises: bid.id });
  }
  return (
    <FormDialog<Typed, void>
      label="Amend the terms"
      title="Amend the terms"
      about={`Type only what has changed. It makes revision ${bid.revision + 1}, with the same curves; the earlier ones are kept.`}
      submit="Save the revision"
      initial={{}}
      fields={withStated(TERM_FIELDS, stated, 'Now')}
      send={send}
    />
  );
}
