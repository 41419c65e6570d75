import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { App } from './App';
import { ThemeProvider } from './theme';

createRoot(document.getElementById('root')!).render(
  <BrowserRouter>
    <QueryClientProvider client={new QueryClient()}>
      <ThemeProvider theme={matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'}>
        <App />
      </ThemeProvider>
    </QueryClientProvider>
  </BrowserRouter>,
);
