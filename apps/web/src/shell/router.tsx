import { Anchor, Text } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';
import { createBrowserRouter, Link, Navigate, Outlet, type RouteObject } from 'react-router';
import { Page } from '../parts/page';
import { Waiting } from '../parts/states';
import { type Role, useMay } from './session';
import { Shell } from './shell';

function Home(): ReactNode {
  return <Navigate to={useMay('requester') ? '/select' : '/plants'} replace />;
}

function DeadEnd({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Page title={title}>
      <Text>
        {children}{' '}
        <Anchor component={Link} to="/" reloadDocument>
          Go to the start
        </Anchor>
        .
      </Text>
    </Page>
  );
}

function OnlyFor({ role }: { role: Role }): ReactNode {
  return useMay(role) ? (
    <Outlet />
  ) : (
    <DeadEnd title="Not for this key">This page needs the role {role}.</DeadEnd>
  );
}

/** Each page is fetched when it is first shown. */
function view<Name extends string>(
  path: string,
  load: () => Promise<Record<NoInfer<Name>, ComponentType>>,
  name: Name,
): RouteObject {
  return { path, lazy: async () => ({ Component: (await load())[name] }) };
}

const VIEWS: RouteObject[] = [
  { index: true, Component: Home },
  view('plants', () => import('../results/plants-page'), 'PlantsPage'),
  view('plants/:id', () => import('../results/result-page'), 'ResultPage'),
  view('plants/:id/compare', () => import('../results/compare-page'), 'ComparePage'),
  view('standardisations/:id', () => import('../results/standardisation-page'), 'StandardisationPage'),
  view('enquiries', () => import('../enquiries/enquiries-page'), 'EnquiriesPage'),
  view('enquiries/:enquiryId', () => import('../enquiries/enquiry-page'), 'EnquiryPage'),
  view('enquiries/:enquiryId/bids/:bidId', () => import('../enquiries/bid-page'), 'BidPage'),
  view('batches', () => import('../batches/batches-page'), 'BatchesPage'),
  view('batches/:id', () => import('../batches/batch-page'), 'BatchPage'),
  view('catalog', () => import('../catalog/catalog-page'), 'CatalogPage'),
  view('catalog/pumps/:id', () => import('../catalog/pump-page'), 'PumpPage'),
  view('catalog/versions', () => import('../catalog/versions-page'), 'VersionsPage'),
  view('rule-sets', () => import('../team/rule-sets-page'), 'RuleSetsPage'),
  {
    element: <OnlyFor role="requester" />,
    children: [
      view('select', () => import('../editor/start-page'), 'StartPage'),
      view('select/plant', () => import('../editor/editor-page'), 'DraftPage'),
      view('plants/:id/edit', () => import('../editor/editor-page'), 'EditPage'),
      view('enquiries/:enquiryId/uploads/:id', () => import('../enquiries/upload-page'), 'UploadPage'),
      view(
        'enquiries/:enquiryId/uploads/:id/review',
        () => import('../enquiries/upload-review'),
        'UploadReviewPage',
      ),
    ],
  },
  {
    element: <OnlyFor role="admin" />,
    children: [
      view('catalog/imports/:id?', () => import('../imports/import-page'), 'ImportPage'),
      view('catalog/imports/:id/review', () => import('../sheets/review-page'), 'ReviewPage'),
      view('catalog/doubts', () => import('../catalog/doubts-page'), 'DoubtsPage'),
      view('keys', () => import('../team/keys-page'), 'KeysPage'),
    ],
  },
  { path: '*', element: <DeadEnd title="No such page">Nothing has this address.</DeadEnd> },
];

export const router = createBrowserRouter([
  {
    Component: Shell,
    HydrateFallback: Waiting,
    children: [
      {
        errorElement: (
          <DeadEnd title="This page went wrong">
            The service may have been upgraded; reloading usually helps.
          </DeadEnd>
        ),
        children: VIEWS,
      },
    ],
  },
]);
