import './theme.css';
import { Monitor, Moon, Sun } from 'lucide-react';
import { createContext, type ReactNode, use } from 'react';
import { IconButton } from '../parts/button.tsx';
import { ErrorBoundary } from '../parts/error-boundary.tsx';
import { useStoredState } from '../parts/use-stored-state.ts';

const THEMES = {
  system: { icon: Monitor, next: 'light' },
  light: { icon: Sun, next: 'dark' },
  dark: { icon: Moon, next: 'system' },
} as const;

type Theme = keyof typeof THEMES;

const ThemeContext = createContext<[Theme, (theme: Theme) => void]>(['system', () => {}]);

/** The root of every page: it fills the window, sets the theme, and shows a crash as a message. */
export function AppFrame({ children }: { children: ReactNode }): ReactNode {
  const [stored, setTheme] = useStoredState<string>('theme', 'system');
  const theme = Object.hasOwn(THEMES, stored) ? (stored as Theme) : 'system';
  return (
    <ThemeContext value={[theme, setTheme]}>
      <div className="leyland" data-theme={theme}>
        <ErrorBoundary title="This page cannot be shown">{children}</ErrorBoundary>
      </div>
    </ThemeContext>
  );
}

export function ThemeButton(): ReactNode {
  const [theme, setTheme] = use(ThemeContext);
  const { icon, next } = THEMES[theme];
  return (
    <IconButton icon={icon} label={`Theme: ${theme}. Switch to ${next}`} onClick={() => setTheme(next)} />
  );
}
