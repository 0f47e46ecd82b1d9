// What a plant's result shows of enquiries.
import { Anchor, Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Fragment, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client';
import { type Field, text } from '../form/field';
import { Fields } from '../form/fields';
import { useForm } from '../form/form-context';
import { FormDialog } from '../form/form-dialog';
import { queryOf } from '../parts/address';
import { Failure } from '../parts/states';
import { stepAddress } from './enquiry';

const MOST_LISTED = 5;

function AllOrNone({ tags }: { tags: string[] }): ReactNode {
  const { set } = useForm();
  return (
    <Group gap="xs">
      <Button size="compact-xs" variant="default" onClick={() => set(['tags'], tags)}>
        Tick all
      </Button>
      <Button size="compact-xs" variant="default" onClick={() => set(['tags'], undefined)}>
        Tick none
      </Button>
    </Group>
  );
}

export function MakeEnquiry({ id, name, tags }: { id: string; name: string; tags: string[] }): ReactNode {
  const navigate = useNavigate();
  const fields: Field[] = [
    text('name', 'Name of the enquiry', { required: true, hint: 'The vendors see it', length: 'line' }),
    { is: 'choices', key: 'tags', label: 'Services', required: true, options: tags.map((tag) => [tag, tag]) },
  ];
  return (
    <FormDialog
      label="Make an enquiry"
      title="Make an enquiry"
      about="An enquiry asks vendors for bids, and judges them. It keeps the services and rules as they are now. Vendors see the process data, but no shortlist and no price."
      submit="Make the enquiry"
      initial={{ name, tags }}
      fields={fields}
      send={(body) => bodyOf(api.POST('/v1/enquiries', { body: { ...body, evaluationId: id } }))}
      then={(made) => navigate(stepAddress(made.id))}
    >
      {() => (
        <>
          <Fields base={[]} fields={fields} />
          {tags.length > MOST_LISTED && <AllOrNone tags={tags} />}
        </>
      )}
    </FormDialog>
  );
}

export function PlantEnquiries({ id }: { id: string }): ReactNode {
  const query = { evaluationId: id, limit: MOST_LISTED };
  const { data, error } = useQuery({
    queryKey: ['enquiries', query],
    queryFn: () => bodyOf(api.GET('/v1/enquiries', { params: { query } })),
  });
  if (!data?.items.length) return <Failure error={error} />;
  const links = data.items.map((each) => ({ to: stepAddress(each.id), name: each.name }));
  if (data.nextCursor) links.push({ to: `/enquiries${queryOf({ plant: id })}`, name: 'All of them' });
  return (
    <Text size="sm">
      Enquiries for this plant:{' '}
      {links.map(({ to, name }, at) => (
        <Fragment key={to}>
          {at > 0 && ' · '}
          <Anchor component={Link} underline="always" to={to}>
            {name}
          </Anchor>
        </Fragment>
      ))}
    </Text>
  );
}
