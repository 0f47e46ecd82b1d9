import './editor.css';
import { Button, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, problemsOf, type Schemas, WAIT } from '../api/client';
import { useChange } from '../api/queries';
import { ruleSetsQuery } from '../api/resources';

import { type Path, textOf, withoutSetAside } from '../form/document';
import { Fields, Fold } from '../form/fields';
import { FormContext, problemsUnder } from '../form/form-context';
import { queryOf } from '../parts/address';
import { Card, Page } from '../parts/page';
import { ServicePicker } from '../parts/service-picker';
import { Failure } from '../parts/states';
import { usePrincipal } from '../shell/session';
import { useChosenTeam, useTeam } from '../shell/team';
import { useUnits } from '../shell/units';
import { AsText } from './as-text';
import { type Draft, type DraftService, formOf, freeTag, newService } from './draft';
import { DutyPanel } from './duty-panel';
import { EditBar } from './edit-bar';
import { newDraftId } from './kept-drafts';
import { labelOf, PLANT, ruleFields } from './plant-fields';
import { motorsLike } from './plant-units';
import { inFormWords } from './plant-words';
import { ServiceForm } from './service-form';
import { useCheck } from './use-check';
import { type Source, useEditing } from './use-editing';
import { useReading } from './use-reading';

interface EditorProps {
  source: Source;
  /** The service to show first. */
  tag?: string;
}

/** A problem of a whole group leads to its first field. */
function focusField(path: string): void {
  const name = CSS.escape(path);
  document.querySelector<HTMLElement>(`[name="${name}"], [name^="${name}."], [name^="${name}["]`)?.focus();
}

export function Editor({ source, tag }: EditorProps): ReactNode {
  const navigate = useNavigate();
  const [units, team, ownTeam] = [useUnits(), useTeam(), usePrincipal().team];
  const isTeamChosen = useChosenTeam() !== undefined;
  const editing = useEditing(source, tag);
  const { draft, index, edit } = editing;
  const { services } = draft;
  const service = services[index]!;
  const place = `${index} of ${services.length}`;
  const { params, headers } = useReading();
  const { editOf } = params.query;
  const check = useCheck(draft, index);
  const rules = ruleFields(useQuery(ruleSetsQuery(team)).data?.map(({ name }) => name) ?? []);
  const outcome = useRef<HTMLDivElement>(null);
  // The focus moves once the field's service is on show.
  const [sought, setSought] = useState<{ path: string }>();
  useEffect(() => sought && focusField(sought.path), [sought]);

  // If an answer is lost on its way, sending the same plant again makes no second one.
  const attempt = useMemo(() => ({ draft, team, key: newDraftId() }), [draft, team]);
  const submission = useChange(
    ({ draft: sent, key }: typeof attempt) =>
      bodyOf(
        api.POST('/v1/evaluations', {
          params,
          body: withoutSetAside(sent) as unknown as Schemas['PlantSpec'],
          headers: { ...WAIT, ...headers, 'Idempotency-Key': key },
        }),
      ),
    ({ id }, { draft: sent }) => {
      editing.markSent(sent);
      return navigate(`/plants/${id}${queryOf({ service: index > 0 ? textOf(service.tag) : undefined })}`);
    },
  );
  const refused = problemsOf(submission.error);
  const problems = (refused.length > 0 && submission.variables === attempt ? refused : check.problems).map(
    ({ path, message }) => ({ path, message: inFormWords(message) }),
  );
  const show = (shown: number): void => edit({ is: 'show', index: shown });
  const goTo = (path: string): void => {
    show(Number(/^services\[(\d+)]/.exec(path)?.[1] ?? index));
    setSought({ path });
  };
  const submit = (): void =>
    submission.mutate(attempt, { onError: (error) => goTo(problemsOf(error)[0]?.path ?? '') });

  const set = (path: Path, value: unknown): void => edit({ is: 'set', path, value });
  const add = (value: DraftService): void =>
    edit({ is: 'set', path: ['services', services.length], value, index: services.length });
  const labels = services.map(
    (each, i) =>
      `${textOf(each.tag) || 'No tag'}${problemsUnder(problems, ['services', i]).length > 0 ? ' (to mend)' : ''}`,
  );
  const serviceActions = (
    <>
      <Button
        size="xs"
        variant="light"
        onClick={() =>
          add({ ...newService(services, formOf(service), units), ...motorsLike(draft, service, units) })
        }
      >
        Add a service
      </Button>
      <Button size="xs" variant="default" onClick={() => add({ ...service, tag: freeTag(services) })}>
        Duplicate
      </Button>
      {/* Another button for each count, so that a double click removes one service. */}
      {services.length > 1 && (
        <Button
          key={services.length}
          size="xs"
          variant="default"
          onClick={() => set(['services', index], undefined)}
        >
          Remove
        </Button>
      )}
    </>
  );

  return (
    <Page
      title={editOf ? 'Edit the plant' : 'Describe a plant'}
      back={
        editOf ? { to: `/plants/${editOf}`, label: 'Its shortlist' } : { to: '/select', label: 'Start again' }
      }
      actions={<AsText draft={draft} onChange={(read: Draft) => edit({ is: 'replace', draft: read })} />}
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
            <EditBar
              {...editing}
              stored={editing.isChanged ? source.stored : undefined}
              toOutcome={() => outcome.current?.focus()}
            />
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
              <ServicePicker labels={labels} current={index} onPick={show} />
              <ServiceForm key={place} draft={draft} index={index} rules={rules} />
            </Card>
          </Stack>
          <div className="sticky" ref={outcome} tabIndex={-1}>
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
              {(team !== ownTeam || isTeamChosen) && (
                <Text size="sm" c="dimmed">
                  It will be stored for the team “{team}”.
                </Text>
              )}
              <Failure error={refused.length > 0 ? null : submission.error} />
            </DutyPanel>
          </div>
        </form>
      </FormContext>
    </Page>
  );
}
