import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Page } from '../parts/page';
import { useMay } from '../shell/session';
import { PlantList } from './plant-list';

export function PlantsPage(): ReactNode {
  return (
    <Page
      title="Plants"
      about="Every plant that was sent on its own, newest first."
      actions={
        useMay('requester') && (
          <Button component={Link} to="/select">
            New plant
          </Button>
        )
      }
    >
      <Stack className="card" gap="sm">
        <PlantList empty="No plant has been sent yet." />
      </Stack>
    </Page>
  );
}
