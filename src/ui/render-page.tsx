import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { PAGE_DATA_ID, PAGE_ROOT_ID } from '../protocol/ui-page.ts';
import { AppFrame } from './theme/app-frame.tsx';

function readData(): unknown {
  try {
    return JSON.parse(document.getElementById(PAGE_DATA_ID)!.textContent);
  } catch {
    throw new Error('Its data is damaged. Download it again, or run the tests again.');
  }
}

/** Starts a self-contained page. What `view` throws for data that it cannot read is shown as a message. */
export function renderPage(view: (data: unknown) => ReactNode): void {
  const Page = (): ReactNode => view(readData());
  createRoot(document.getElementById(PAGE_ROOT_ID)!).render(
    <AppFrame>
      <Page />
    </AppFrame>,
  );
}
