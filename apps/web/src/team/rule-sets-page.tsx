import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, bodyOf, type Schemas } from '../api/client';
import { ruleSetsQuery } from '../api/resources';
import { Confirmed } from '../parts/actions';
import { useAddress } from '../parts/address';
import { DataTable } from '../parts/data-table';
import { Page } from '../parts/page';
import { Empty, Loaded } from '../parts/states';
import { useMay } from '../shell/session';
import { useTeam } from '../shell/team';
import { useUnits } from '../shell/units';
import { RuleSetForm } from './rule-set-form';
import { describeRules } from './rules';

type RuleSet = Schemas['RuleSet'];

export function RuleSetsPage(): ReactNode {
  const mayChange = useMay('requester');
  const [team, units] = [useTeam(), useUnits()];
  const inBrief = ({ rules }: RuleSet): string =>
    describeRules(rules, units).join('; ') || 'The default rules';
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
      about={`What the team “${team}” asks of a pump, saved under a name for plants to refer to.`}
      actions={mayChange && <Button onClick={() => open()}>New rule set</Button>}
    >
      {mayChange && (edit || add) && (
        <RuleSetForm
          key={`${team} ${edit}`}
          name={edit}
          onDone={() => change({ edit: undefined, add: undefined })}
        />
      )}
      <Loaded query={useQuery(ruleSetsQuery(team))}>
        {(sets) => (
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
        )}
      </Loaded>
    </Page>
  );
}
