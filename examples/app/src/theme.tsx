import '@fontsource/inter/latin-400.css';
import '@fontsource/inter/latin-600.css';
import type { ReactElement, ReactNode } from 'react';
import './theme.css';

export type Theme = 'light' | 'dark';

export function ThemeProvider({ theme, children }: { theme: Theme; children: ReactNode }): ReactElement {
  return (
    <div className="theme" data-theme={theme}>
      {children}
    </div>
  );
}
