import { Alert, Button, Group, List, Loader, Stack, Text } from '@mantine/core';
import { describeProblem, type Problem } from '@pumpselect/input';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { problemsOf } from '../api/client';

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

export function Sentences({ of }: { of: readonly string[] }): ReactNode {
  if (of.length === 1) return <Text size="sm">{of[0]}</Text>;
  return (
    <List size="sm">
      {of.map((sentence, i) => (
        <List.Item key={i}>{sentence}</List.Item>
      ))}
    </List>
  );
}

/** Each of the problems or, without any, the message. */
export function Problems({ message, errors = [] }: { message: string; errors?: Problem[] }): ReactNode {
  const more = errors.length - MOST_PROBLEMS;
  const listed = errors.slice(0, MOST_PROBLEMS).map(describeProblem);
  return (
    <Sentences of={listed.length === 0 ? [message] : more > 0 ? [...listed, `and ${more} more`] : listed} />
  );
}

/** Shows nothing without an error. */
export function Failure({ error, retry }: { error: Error | null; retry?: () => unknown }): ReactNode {
  if (!error) return null;
  return (
    <Alert color="red" p="sm">
      <Stack gap="xs" align="flex-start">
        <Problems message={error.message} errors={problemsOf(error)} />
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
  return (
    <>
      <Failure error={query.error} retry={() => query.refetch()} />
      {query.data === undefined ? query.isPending && <Waiting /> : children(query.data)}
    </>
  );
}
