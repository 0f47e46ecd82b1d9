import { Button, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, problemsOf, type Schemas } from '../api/client';
import { useChange } from '../api/queries';
import { withValue } from '../form/document';
import { choice, number } from '../form/field';
import { Fields } from '../form/fields';
import { FormContext } from '../form/form-context';
import { Failure } from '../parts/states';

type Request = Partial<Schemas['StandardisationRequest']>;

const FIELDS = [
  choice('objective', 'Aim', [['lowest-cost', 'Lowest life-cycle cost']], { fallback: 'Fewest models' }),
  number('maxEfficiencyLossPct', 'Efficiency to give up', {
    unit: 'points',
    hint: 'For each service; 3 by default, for the fewest models',
  }),
  number('modelCost', 'Cost of a further model', {
    fallback: '0',
    hint: 'Spares and training; for the lowest cost',
  }),
  number('maxVendors', 'Most vendors', { fallback: 'No limit' }),
  number('timeLimitS', 'Time limit', { unit: 's', fallback: '30' }),
];

const ROUTES = {
  evaluation: '/v1/evaluations/{id}/standardisations',
  batch: '/v1/batches/{id}/standardisations',
} as const;

export function Standardise({ subject, id }: { subject: keyof typeof ROUTES; id: string }): ReactNode {
  const navigate = useNavigate();
  const [opened, { open, close }] = useDisclosure();
  const [request, setRequest] = useState<Request>({});
  const job = useChange(
    (body: Request) => bodyOf(api.POST(ROUTES[subject], { params: { path: { id } }, body })),
    (started) => navigate(`/standardisations/${started.id}`),
  );
  const problems = problemsOf(job.error).filter(({ path }) => FIELDS.some(({ key }) => key === path));
  return (
    <>
      <Button variant="default" onClick={open}>
        Standardise
      </Button>
      <Modal opened={opened} onClose={close} title="Standardise the pumps" size="lg">
        <FormContext
          value={{
            document: request,
            set: (path, value) => setRequest(withValue(request, path, value) as Request),
            problems,
          }}
        >
          <form
            onSubmit={(event) => {
              event.preventDefault();
              job.mutate(request);
            }}
          >
            <Stack>
              <Text size="sm">
                Finds a few pump models that cover all the services, so that there are fewer spares to keep.
              </Text>
              <Fields base={[]} fields={FIELDS} />
              <Failure error={problems.length > 0 ? null : job.error} />
              <Button type="submit" ml="auto" loading={job.isPending}>
                Find the models
              </Button>
            </Stack>
          </form>
        </FormContext>
      </Modal>
    </>
  );
}
