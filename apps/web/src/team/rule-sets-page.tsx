import { Button, Group, Stack, TextInput } from '@mantine/core';
import { TEAM_LIMITS } from '@pumpselect/selection';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, bodyOf, problemsOf, type Schemas } from '../api/client';
import { useChange } from '../api/queries';
import { ruleSetsQuery } from '../api/resources';
import { inputsOf } from '../form/described';
import { textOf, valueAt, withValue } from '../form/document';
import { Fields } from '../form/fields';
import { FormContext } from '../form/form-context';
import { Confirmed } from '../parts/actions';
import { useAddress } from '../parts/address';
import { DataTable } from '../parts/data-table';
import { Card, Page } from '../parts/page';
import { Empty, Failure, Loaded } from '../parts/states';
import { useMay } from '../shell/session';

type RuleSet = Schemas['RuleSet'];

const RULE_FIELDS = inputsOf(TEAM_LIMITS);

function inBrief({ rules }: RuleSet): string {
  const given = RULE_FIELDS.flatMap((field) => {
    const value = valueAt(rules, [field.key]);
    const unit = field.is === 'number' && field.unit ? ` ${field.unit}` : '';
    const text = typeof value === 'boolean' ? (value ? 'yes' : 'no') : [value].flat().map(textOf).join(', ');
    return value === undefined ? [] : `${field.label}: ${text}${unit}`;
  });
  return given.join('; ') || 'The default rules';
}

function RuleSetForm({
  saved,
  taken,
  onDone,
}: {
  saved?: RuleSet;
  taken: string[];
  onDone: () => void;
}): ReactNode {
  const [name, setName] = useState(saved?.name ?? '');
  const [rules, setRules] = useState(saved?.rules ?? {});
  const saving = useChange(() =>
    bodyOf(api.PUT('/v1/rule-sets/{name}', { params: { path: { name: name.trim() } }, body: rules })),
  );
  const problems = problemsOf(saving.error).map(({ path, message }) => ({
    path: path.replace(/^rules\./, ''),
    message,
  }));
  const replaces = !saved && taken.includes(name.trim());
  return (
    <Card title={saved ? `Edit ${saved.name}` : 'New rule set'} about="What is left empty keeps its default.">
      <FormContext
        value={{
          document: rules,
          set: (path, value) => setRules(withValue(rules, path, value) as RuleSet['rules']),
          problems,
        }}
      >
        <form
          onSubmit={(event) => {
            event.preventDefault();
            saving.mutate(undefined, { onSuccess: onDone });
          }}
        >
          <Stack>
            {!saved && (
              <TextInput
                label="Name"
                required
                autoFocus
                maw={320}
                value={name}
                error={replaces && 'A rule set has this name already.'}
                onChange={({ target }) => setName(target.value)}
              />
            )}
            <Fields base={[]} fields={RULE_FIELDS} />
            <Failure error={saving.error} />
            <Group gap="xs">
              <Button type="submit" disabled={replaces} loading={saving.isPending}>
                Save the rule set
              </Button>
              <Button variant="default" onClick={onDone}>
                Cancel
              </Button>
            </Group>
          </Stack>
        </form>
      </FormContext>
    </Card>
  );
}

export function RuleSetsPage(): ReactNode {
  const mayChange = useMay('requester');
  const [{ edit, add }, change] = useAddress();
  const open = (name?: string): void => change({ edit: name, add: name ? undefined : 'yes' });
  const actions = ({ name }: RuleSet): ReactNode => (
    <Group gap="xs" justify="flex-end">
      <Button size="xs" variant="default" aria-label={`Edit ${name}`} onClick={() => open(name)}>
        Edit
      </Button>
      <Confirmed
        size="xs"
        label="Delete"
        question={`Delete ${name}?`}
        consequence="Plants that name it will be refused. Stored results keep the rules that they had."
        act={() => bodyOf(api.DELETE('/v1/rule-sets/{name}', { params: { path: { name } } }))}
      />
    </Group>
  );
  return (
    <Page
      title="Rule sets"
      about="What your team asks of a pump, saved under a name for plants to refer to."
      actions={mayChange && <Button onClick={() => open()}>New rule set</Button>}
    >
      <Loaded query={useQuery(ruleSetsQuery)}>
        {(sets) => {
          const saved = sets.find(({ name }) => name === edit);
          return (
            <>
              {mayChange && (saved || add) && (
                <RuleSetForm
                  key={edit}
                  saved={saved}
                  taken={sets.map(({ name }) => name)}
                  onDone={() => change({ edit: undefined, add: undefined })}
                />
              )}
              <div className="card">
                {sets.length === 0 ? (
                  <Empty>No rule set has been saved yet.</Empty>
                ) : (
                  <DataTable
                    label="Rule sets"
                    rows={sets}
                    keyOf={({ name }) => name}
                    columns={[
                      { heading: 'Name', cell: ({ name }) => <b>{name}</b> },
                      { heading: 'Rules', cell: inBrief },
                      mayChange && { heading: 'Change', unheaded: true, cell: actions },
                    ]}
                  />
                )}
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
