import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { api, ApiError, bodyOf, hasStatus, problemsOf } from '../api/client';
import { useChange } from '../api/queries';
import { merged } from '../form/document';
import { Fields } from '../form/fields';
import { Form } from '../form/form';
import { UnsentNotice } from '../form/unsent-notice';
import { useUnsent } from '../form/use-unsent';
import { Card } from '../parts/page';
import { Loaded, Notice, Sentences } from '../parts/states';
import { useTeam } from '../shell/team';
import { useUnits } from '../shell/units';
import { describeRules, RULE_FIELDS, type Rules } from './rules';

/** A set as it was read. One that is not saved has no tag. */
interface Version {
  rules: Rules;
  etag?: string;
}

const UNSAVED: Version = { rules: {} };

async function read(name: string): Promise<Version> {
  const call = api.GET('/v1/rule-sets/{name}', { params: { path: { name } } });
  const { response } = await call.catch(() => ({ response: undefined }));
  if (response?.status === 404) return UNSAVED;
  return { rules: (await bodyOf(call)).rules, etag: response?.headers.get('ETag') ?? undefined };
}

async function save(name: string, body: Rules, { etag }: Version): Promise<void> {
  if (name === '') throw new ApiError(422, 'Give the rule set a name.');
  const header = etag ? { 'If-Match': etag } : { 'If-None-Match': '*' };
  await bodyOf(api.PUT('/v1/rule-sets/{name}', { params: { path: { name }, header }, body })).catch(
    (error: ApiError) => {
      const problems = problemsOf(error).map(({ path, message }) => ({
        path: path.replace(/^rules\./, ''),
        message,
      }));
      throw new ApiError(error.status, error.message, problems);
    },
  );
}

interface Typed {
  name: string;
  /** What the changes were made to. */
  base: Version;
  rules: Rules;
}

interface FormProps {
  /** Of the set to edit. Without it, a new one is made. */
  name?: string;
  onDone: () => void;
}

function EditVersion({ name: savedName, first, onDone }: FormProps & { first: Version }): ReactNode {
  const units = useUnits();
  const [unsent, keep] = useUnsent<Typed>(JSON.stringify([useTeam(), savedName]));
  const [isResumed, setResumed] = useState(unsent !== undefined);
  // What is stored may be read again at any time, and the form must not move under its user's hands.
  const [opened] = useState<Typed>({ name: '', base: first, rules: first.rules });
  const typed = unsent ?? opened;
  const { name: typedName, base, rules } = typed;
  const [theirs, setTheirs] = useState<Version>();
  const name = savedName ?? typedName.trim();
  const saving = useChange(async (sent: Rules) => {
    try {
      await save(name, sent, base);
    } catch (error) {
      if (!hasStatus(error, 412)) throw error;
      if (!savedName) throw new ApiError(412, 'A rule set has this name already. Choose another.');
      setTheirs(await read(name));
      throw new ApiError(412, 'Nothing was saved: someone has changed this rule set meanwhile.');
    }
  });
  const goOn = (from: Version, next: Rules): void => {
    keep({ ...typed, base: from, rules: next });
    setTheirs(undefined);
    saving.reset();
  };
  const end = (): void => {
    keep(undefined);
    onDone();
  };
  const discard = (): void => {
    keep(undefined);
    setResumed(false);
  };
  const cancel = (
    <Button variant="default" onClick={end}>
      Cancel
    </Button>
  );
  return (
    <Form
      {...{ document: rules, fields: RULE_FIELDS, change: saving, onDone: end }}
      onChange={(next) => keep({ ...typed, rules: next })}
      submit="Save the rule set"
      beside={cancel}
    >
      {isResumed && <UnsentNotice onDiscard={discard} />}
      {!savedName && (
        <TextInput
          label="Name"
          required
          autoFocus
          maw={320}
          value={typedName}
          onChange={({ target }) => keep({ ...typed, name: target.value })}
        />
      )}
      <Fields base={[]} fields={RULE_FIELDS} />
      {theirs && (
        <Notice title={theirs.etag ? 'What they changed' : 'They deleted it'}>
          <Stack gap="xs">
            {theirs.etag && <Sentences of={describeRules(theirs.rules, units, base.rules)} />}
            <Group gap="xs">
              <Button
                size="xs"
                onClick={() => goOn(theirs, theirs.etag ? merged(base.rules, rules, theirs.rules) : rules)}
              >
                {theirs.etag ? 'Add my changes to theirs' : 'Make it again'}
              </Button>
              {theirs.etag && (
                <Button size="xs" variant="default" onClick={() => goOn(theirs, theirs.rules)}>
                  Drop my changes
                </Button>
              )}
            </Group>
            <Text size="xs">You can look the rules over before you save them.</Text>
          </Stack>
        </Notice>
      )}
    </Form>
  );
}

/** It never saves over a change that its user has not seen. */
export function RuleSetForm({ name, onDone }: FormProps): ReactNode {
  const version = useQuery({
    queryKey: ['rule-set', useTeam(), name],
    queryFn: () => (name ? read(name) : UNSAVED),
    gcTime: 0,
  });
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => void (name && top.current?.focus()), [name]);
  return (
    <div ref={top} tabIndex={-1}>
      <Card title={name ? `Edit ${name}` : 'New rule set'} about="What is left empty keeps its default.">
        <Loaded query={version}>{(first) => <EditVersion {...{ name, first, onDone }} />}</Loaded>
      </Card>
    </div>
  );
}
