import { Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, problemsOf, type Schemas, WAIT } from '../api/client';
import { useChange } from '../api/queries';
import { ruleSetsQuery } from '../api/resources';
import { type Path, textOf } from '../form/document';
import { inUnits } from '../form/field';
import { Fields, Fold } from '../form/fields';
import { FormContext, problemsUnder } from '../form/form-context';
import { queryOf } from '../parts/address';
import { Card, Page } from '../parts/page';
import { ServicePicker } from '../parts/service-picker';
import { Failure } from '../parts/states';
import { onUnits, useUnits } from '../shell/units';
import { AsText } from './as-text';
import { edited } from './coarse-solids';
import { type Draft, type DraftService, dropDraft, formOf, freeTag, newService, storeDraft } from './draft';
import { DutyPanel } from './duty-panel';
import { ALL_FIELDS, labelOf, PLANT, ruleFields } from './plant-fields';
import { ServiceForm } from './service-form';
import { useCheck } from './use-check';

interface EditorProps {
  initial: Draft;
  /** The evaluation that it was taken from. */
  of?: string;
  /** The service to show first. */
  tag?: string;
}

/** A problem of a whole group leads to its first field. */
function focusField(path: string): void {
  const name = CSS.escape(path);
  document.querySelector<HTMLElement>(`[name="${name}"], [name^="${name}."], [name^="${name}["]`)?.focus();
}

export function Editor({ initial, of, tag }: EditorProps): ReactNode {
  const navigate = useNavigate();
  const units = useUnits();
  const [draft, setDraft] = useState(initial);
  const [picked, pick] = useState(() =>
    Math.max(
      initial.services.findIndex((each) => textOf(each.tag) === tag),
      0,
    ),
  );
  const { services } = draft;
  const index = Math.min(picked, services.length - 1);
  const service = services[index]!;
  const place = `${index} of ${services.length}`;
  const check = useCheck(draft, index);
  const rules = ruleFields(useQuery(ruleSetsQuery).data?.map(({ name }) => name) ?? []);
  // The focus moves once the field's service is on show.
  const [sought, setSought] = useState<{ path: string }>();
  useEffect(() => sought && focusField(sought.path), [sought]);
  useEffect(() => storeDraft(draft, of), [draft, of]);
  useEffect(() => onUnits((to) => setDraft((was) => ({ ...inUnits(was, ALL_FIELDS, to), units: to }))), []);

  const submission = useChange(
    (plant: Draft) =>
      bodyOf(api.POST('/v1/evaluations', { body: plant as unknown as Schemas['PlantSpec'], headers: WAIT })),
    ({ id }) => {
      // The changes now belong to the new result, not to the one that was edited.
      if (of) dropDraft(of);
      return navigate(`/plants/${id}${queryOf({ service: index > 0 ? textOf(service.tag) : undefined })}`);
    },
  );
  const refused = problemsOf(submission.error);
  const problems = refused.length > 0 && submission.variables === draft ? refused : check.problems;
  const goTo = (path: string): void => {
    pick(Number(/^services\[(\d+)]/.exec(path)?.[1] ?? index));
    setSought({ path });
  };
  const submit = (): void =>
    submission.mutate(draft, { onError: (error) => goTo(problemsOf(error)[0]?.path ?? '') });

  const set = (path: Path, value: unknown): void => setDraft((was) => edited(was, path, value));
  const add = (added: DraftService): void => {
    set(['services', services.length], added);
    pick(services.length);
  };
  const labels = services.map(
    (each, i) =>
      `${textOf(each.tag) || 'No tag'}${problemsUnder(problems, ['services', i]).length > 0 ? ' (to mend)' : ''}`,
  );
  const serviceActions = (
    <>
      <Button size="xs" variant="light" onClick={() => add(newService(services, formOf(service), units))}>
        Add a service
      </Button>
      <Button size="xs" variant="default" onClick={() => add({ ...service, tag: freeTag(services) })}>
        Duplicate
      </Button>
      {services.length > 1 && (
        <Button size="xs" variant="default" onClick={() => set(['services', index], undefined)}>
          Remove
        </Button>
      )}
    </>
  );

  return (
    <Page
      title="Describe a plant"
      back={of ? { to: `/plants/${of}`, label: 'Its shortlist' } : { to: '/select', label: 'Start again' }}
      actions={<AsText draft={draft} onChange={setDraft} />}
    >
      <FormContext value={{ document: draft, set, problems }}>
        <form
          className="columns form"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            submit();
          }}
        >
          <Stack>
            <Card title="Plant">
              <Fields base={[]} fields={PLANT.site} />
              <div>
                <Fold title="Rules for all services" base={[]} fields={rules} />
                <Fold title="Costs, air pressure and notes" base={[]} fields={PLANT.more} />
              </div>
            </Card>
            <Card
              title={services.length > 1 ? `Service ${index + 1} of ${services.length}` : 'Service'}
              actions={serviceActions}
            >
              <ServicePicker labels={labels} current={index} onPick={pick} />
              <ServiceForm key={place} service={service} index={index} rules={rules} />
            </Card>
          </Stack>
          <div className="sticky">
            <DutyPanel
              service={service}
              place={place}
              check={check}
              problems={problems}
              labelOf={(path) => labelOf(draft, path)}
              goTo={goTo}
            >
              <Button type="submit" size="md" loading={submission.isPending}>
                Find pumps
              </Button>
              <Failure error={refused.length > 0 ? null : submission.error} />
            </DutyPanel>
          </div>
        </form>
      </FormContext>
    </Page>
  );
}
