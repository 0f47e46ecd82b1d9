import { Alert, Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { addressOf, api, bodyOf, type Schemas } from '../api/client';
import { isPending } from '../api/queries';
import { evaluationQuery } from '../api/resources';
import { MakeEnquiry, PlantEnquiries } from '../enquiries/of-plant';
import { Confirmed, Downloads } from '../parts/actions';
import { queryOf, useAddress } from '../parts/address';
import { Page, When } from '../parts/page';
import { ServicePicker } from '../parts/service-picker';
import { Empty, Loaded, Notice, Problems, Waiting } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { History } from './history';
import { OutdatedNotice } from './outdated-notice';
import { Overview } from './overview';
import { RerunButton, VariantNotice } from './rerun';
import { ServiceView } from './service-view';
import { Standardisations } from './standardisations';
import { Standardise } from './standardise';

type Evaluation = Schemas['Evaluation'];

const REPORTS = { pdf: 'Plant report (PDF)', xlsx: 'Bid comparison (XLSX)', csv: 'Shortlists (CSV)' };

function Actions({
  evaluation: { id, name, batchId, result, variant },
  tag,
}: {
  evaluation: Evaluation;
  tag?: string;
}): ReactNode {
  const navigate = useNavigate();
  const units = useUnits();
  const mayChange = useMay('requester');
  const reports = Object.entries(REPORTS).map(([format, label]): [string, string] => [
    label,
    addressOf('/v1/evaluations/{id}/report', { id }, { format, units }),
  ]);
  return (
    <>
      {mayChange && !batchId && (
        <Confirmed
          label="Delete"
          question={`Delete ${name}?`}
          consequence={
            variant
              ? 'This variant and its result are removed for your whole team, for good. The other variants stay.'
              : 'The plant and its result are removed for your whole team, for good.'
          }
          act={() => bodyOf(api.DELETE('/v1/evaluations/{id}', { params: { path: { id } } }))}
          then={() => navigate('/plants')}
        />
      )}
      {mayChange && result && result.services.length > 1 && <Standardise subject="evaluation" id={id} />}
      {mayChange && result && (
        <Button variant="default" component={Link} to={`edit${queryOf({ service: tag })}`}>
          Edit the plant
        </Button>
      )}
      {mayChange && result && (
        <MakeEnquiry id={id} name={name} tags={result.services.map((each) => each.tag)} />
      )}
      {result && <Downloads of={reports} />}
    </>
  );
}

function Unfinished({ status, error }: Evaluation): ReactNode {
  if (isPending({ status }))
    return <Waiting>{status === 'queued' ? 'Waiting for a worker…' : 'Finding pumps…'}</Waiting>;
  if (!error) return <Empty>This plant was cancelled before it had a result.</Empty>;
  return (
    <Alert color="red" title="This plant has no result">
      <Problems {...error} />
    </Alert>
  );
}

function Result({ evaluation }: { evaluation: Evaluation }): ReactNode {
  const navigate = useNavigate();
  const [{ service: tag }] = useAddress();
  const { id, name, batchId, origin, createdAt, catalogVersion, result, outdated, variant } = evaluation;
  const services = result?.services ?? [];
  const service = services.length === 1 ? services[0] : services.find((each) => each.tag === tag);
  const place = { id, tag: service?.tag ?? '' };
  const labels = services.map((each) => `${each.tag}${each.empty ? ' (no pump)' : ''}`);
  return (
    <Page
      title={name}
      back={batchId ? { to: `/batches/${batchId}`, label: 'Its batch' } : undefined}
      about={
        <>
          {variant && `Variant ${variant.number} · `}
          <When at={createdAt} /> · Catalog version {catalogVersion}
          {evaluation.ruleSets.map((set) => ` · Rule set “${set}”`)}
          {origin && ` · ${origin}`}
        </>
      }
      actions={<Actions evaluation={evaluation} tag={service?.tag} />}
    >
      {outdated && result && (
        <OutdatedNotice
          catalogVersion={catalogVersion}
          engineVersion={result.engineVersion}
          outdated={outdated}
        >
          <RerunButton place={place} />
        </OutdatedNotice>
      )}
      {evaluation.refusedPart && (
        <Notice title="This plant ran without some of its services">
          <Problems {...evaluation.refusedPart} />
        </Notice>
      )}
      {variant?.parent && result && (
        <VariantNotice key={`notice of ${place.tag}`} place={place} variant={variant} />
      )}
      {variant && <History evaluation={evaluation} tag={place.tag} />}
      {result && <PlantEnquiries id={id} />}
      {services.length > 1 && (
        <ServicePicker
          labels={['All services', ...labels]}
          current={service ? services.indexOf(service) + 1 : 0}
          onPick={(i) => void navigate({ search: queryOf({ service: services[i - 1]?.tag }) })}
        />
      )}
      {!result ? (
        <Unfinished {...evaluation} />
      ) : service ? (
        <ServiceView key={service.tag} id={id} service={service} />
      ) : (
        <Overview services={services} />
      )}
      <Standardisations subject="evaluation" id={id} />
    </Page>
  );
}

export function ResultPage(): ReactNode {
  const { id = '' } = useParams();
  return (
    <Loaded query={useQuery(evaluationQuery(id))}>
      {(evaluation) => <Result key={id} evaluation={evaluation} />}
    </Loaded>
  );
}
