import { Alert, Button, Group, List, Loader, Stack, Text } from '@mantine/core';
import { describeProblem, type Problem } from '@pumpselect/input';
import { sentenceIn } from '@pumpselect/units';
import { grouped } from '@pumpselect/wording';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ApiError, hasStatus, problemsOf } from '../api/client';
import { useUnits } from '../shell/units';

const MOST_PROBLEMS = 20;

export function Waiting({ children = 'Loading…' }: { children?: ReactNode }): ReactNode {
  return (
    <Group role="status" justify="center" p="xl" gap="sm">
      <Loader size="sm" />
      <Text c="dimmed" size="sm">
        {children}
      </Text>
    </Group>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text c="dimmed" size="sm" ta="center" p="lg">
      {children}
    </Text>
  );
}

/** A sentence of the service, with its figures in the units on show. */
export function InUnits({ children }: { children: string }): ReactNode {
  return sentenceIn(useUnits(), children);
}

export function Sentences({ of }: { of: readonly string[] }): ReactNode {
  if (of.length === 1)
    return (
      <Text size="sm">
        <InUnits>{of[0]!}</InUnits>
      </Text>
    );
  return (
    <List size="sm">
      {of.map((sentence, i) => (
        <List.Item key={i}>
          <InUnits>{sentence}</InUnits>
        </List.Item>
      ))}
    </List>
  );
}

interface ProblemsProps {
  message: string;
  /** They may be only the first. */
  errors?: Problem[];
  errorCount?: number;
}

/** Each of the problems or, without any, the message. */
export function Problems({ message, errors = [], errorCount = errors.length }: ProblemsProps): ReactNode {
  const listed = errors.slice(0, MOST_PROBLEMS).map(describeProblem);
  const more = errorCount - listed.length;
  return (
    <Sentences
      of={listed.length === 0 ? [message] : more > 0 ? [...listed, `and ${grouped(more)} more`] : listed}
    />
  );
}

/** Shows nothing without an error. */
export function Failure({ error, retry }: { error: Error | null; retry?: () => unknown }): ReactNode {
  if (!error) return null;
  return (
    <Alert color="red" p="sm">
      <Stack gap="xs" align="flex-start">
        <Problems
          message={error.message}
          errors={problemsOf(error)}
          errorCount={error instanceof ApiError ? error.problemCount : undefined}
        />
        {retry && (
          <Button variant="default" size="xs" onClick={retry}>
            Try again
          </Button>
        )}
      </Stack>
    </Alert>
  );
}

/** Something to know, which interrupts nobody. */
export function Notice({
  color = 'yellow',
  title,
  children,
}: {
  color?: string;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Alert color={color} title={title} role="status" p="sm">
      {children}
    </Alert>
  );
}

/** What a query brought, or that it is on its way, or why it failed. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  // What was read earlier is not shown beside this.
  if (hasStatus(query.error, 404))
    return (
      <Alert color="red" p="sm" title="It has been deleted, or is not your team's">
        {query.error!.message}
      </Alert>
    );
  return (
    <>
      <Failure error={query.error} retry={() => query.refetch()} />
      {query.data === undefined ? query.isPending && <Waiting /> : children(query.data)}
    </>
  );
}
