import { Alert, Button, Code, Group, PasswordInput, Stack, Text, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';

import { signIn } from './session';

export function SignIn({ reason }: { reason?: string }): ReactNode {
  const [key, setKey] = useState('');
  const attempt = useMutation({ mutationFn: signIn });
  return (
    <Stack component="main" maw={420} mx="auto" mt="14vh" px="sm">
      <title>Sign in · pumpselect</title>
      <Group gap="sm">
        <img src="/icon.svg" alt="" width={36} height={36} />
        <Title size="h2">pumpselect</Title>
      </Group>
      <Text c="dimmed">Describe a plant, and get the most efficient pumps that will not cavitate in it.</Text>
      <form
        className="card"
        onSubmit={(event) => {
          event.preventDefault();
          attempt.mutate({ key: key.trim() });
        }}
      >
        <Stack>
          {attempt.isIdle && reason && (
            <Alert color="yellow" p="sm">
              {reason}
            </Alert>
          )}
          <PasswordInput
            label="Key"
            required
            autoFocus
            autoComplete="current-password"
            value={key}
            error={attempt.error?.message}
            errorProps={{ role: 'alert' }}
            onChange={(event) => setKey(event.target.value)}
          />
          <Button type="submit" loading={attempt.isPending}>
            Sign in
          </Button>
        </Stack>
      </form>
      <Text c="dimmed" size="sm">
        Ask an admin for a key. The first one is printed when the service first starts, and{' '}
        <Code>pumpselect keys create</Code> makes another.
      </Text>
    </Stack>
  );
}
