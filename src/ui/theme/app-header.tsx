import './app-header.css';
import type { ReactNode } from 'react';
import { ShortcutsButton, type ShortcutHelp } from '../parts/shortcuts-button.tsx';
import { ThemeButton } from './app-frame.tsx';

interface AppHeaderProps {
  /** Follows the product's name, such as `report`. */
  title: string;
  shortcuts?: ShortcutHelp[];
  children?: ReactNode;
}

export function AppHeader({ title, shortcuts, children }: AppHeaderProps): ReactNode {
  return (
    <header className="app-header toolbar">
      <svg width="18" height="20" viewBox="0 0 18 20" aria-hidden="true">
        <path d="M9 0c3.6 4.6 5.6 8.8 5.6 12.2 0 2.7-1.9 4.4-4.7 4.8V20H8.1v-3c-2.8-.4-4.7-2.1-4.7-4.8C3.4 8.8 5.4 4.6 9 0Z" />
      </svg>
      <h1>
        Leyland <span className="muted">{title}</span>
      </h1>
      <div className="app-header-content">{children}</div>
      {shortcuts && <ShortcutsButton shortcuts={shortcuts} />}
      <ThemeButton />
    </header>
  );
}
