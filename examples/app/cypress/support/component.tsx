import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { mount, type MountReturn } from 'leyland/react';
import type { ReactNode } from 'react';
import { MemoryRouter } from 'react-router';
import { type Theme, ThemeProvider } from '../../src/theme';

declare global {
  namespace Cypress {
    interface Chainable {
      /** Mounts inside the app's providers. */
      mount(node: ReactNode, options?: { route?: string; theme?: Theme }): Chainable<MountReturn>;
      /** Fills in the sign-in form and submits it. */
      signIn(email: string, password: string): Chainable<void>;
    }
  }
}

Cypress.Commands.add('mount', (node, { route = '/', theme = 'light' } = {}) => {
  // A new client, so that no test sees another's data.
  const queries = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  return mount(
    <MemoryRouter initialEntries={[route]}>
      <QueryClientProvider client={queries}>
        <ThemeProvider theme={theme}>{node}</ThemeProvider>
      </QueryClientProvider>
    </MemoryRouter>,
  );
});

Cypress.Commands.add('signIn', (email, password) => {
  cy.findByLabelText('Email').type(email);
  cy.findByLabelText('Password').type(password);
  cy.findByRole('button', { name: 'Sign in' }).click();
});
