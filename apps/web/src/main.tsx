import '@mantine/core/styles.css';
import './shell/theme.css';
import './shell/layout.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router/dom';
import { dropRepeatedClicks } from './api/double-click';
import { queries } from './api/queries';
import { router } from './shell/router';
import { startSession } from './shell/session';
import { THEME } from './shell/theme';

dropRepeatedClicks();
startSession();

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    {/* The content security policy allows no style element, so the theme's variables are in theme.css. */}
    <MantineProvider
      theme={THEME}
      forceColorScheme="light"
      withCssVariables={false}
      withGlobalClasses={false}
    >
      <QueryClientProvider client={queries}>
        <RouterProvider router={router} />
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);
