import { REQUEST_LABELS as LABELS } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { choice, type Field, number } from '../form/field';
import { FormDialog } from '../form/form-dialog';

type Request = Partial<Schemas['StandardisationRequest']>;

export const STANDARDISATION_ROUTES = {
  evaluation: '/v1/evaluations/{id}/standardisations',
  batch: '/v1/batches/{id}/standardisations',
} as const;

export interface SubjectProps {
  subject: keyof typeof STANDARDISATION_ROUTES;
  id: string;
}

const isByCost = ({ objective }: Request): boolean => objective === 'lowest-cost';

function fieldsOf(request: Request): Field[] {
  const byCost = isByCost(request);
  return [
    choice('objective', LABELS.objective, [['lowest-cost', 'Lowest life-cycle cost']], {
      fallback: 'Fewest models',
    }),
    number('maxEfficiencyLossPct', LABELS.maxEfficiencyLossPct, {
      unit: 'points',
      isSmall: true,
      fallback: byCost ? 'No limit' : '3',
      hint: 'For each service, against its best pump',
    }),
    ...(byCost
      ? [number('modelCost', LABELS.modelCost, { fallback: '0', hint: 'Spares and training' })]
      : []),
    number('maxVendors', LABELS.maxVendors, { fallback: 'No limit' }),
    number('timeLimitS', LABELS.timeLimitS, { unit: 's', fallback: '30' }),
  ];
}

export function Standardise({ subject, id }: SubjectProps): ReactNode {
  const navigate = useNavigate();
  const send = (request: Request): Promise<Schemas['Standardisation']> => {
    const body = isByCost(request) ? request : { ...request, modelCost: undefined };
    return bodyOf(api.POST(STANDARDISATION_ROUTES[subject], { params: { path: { id } }, body }));
  };
  return (
    <FormDialog
      label="Standardise"
      title="Standardise the pumps"
      about="Finds a few pump models that cover all the services, so that there are fewer spares to keep."
      submit="Find the models"
      initial={{}}
      fields={fieldsOf}
      send={send}
      then={(started) => navigate(`/standardisations/${started.id}`)}
    />
  );
}
