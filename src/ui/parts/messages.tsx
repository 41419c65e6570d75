import './badge.css';
import './messages.css';
import { Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

interface MessageProps {
  title: string;
  children?: ReactNode;
}

/** Fills a pane that has nothing to show, and says why. */
export function EmptyState({ icon: Icon, title, children }: MessageProps & { icon?: LucideIcon }): ReactNode {
  return (
    <div className="pane-message" data-tone="neutral">
      {Icon && <Icon size={26} strokeWidth={1.5} aria-hidden />}
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

/** Fills a pane whose content could not be shown. */
export function ErrorState({ title, children }: MessageProps): ReactNode {
  return (
    <div className="pane-message" data-tone="failed" role="alert">
      <TriangleAlert size={26} strokeWidth={1.5} aria-hidden />
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

interface NoticeProps {
  tone?: 'neutral' | 'accent' | 'passed' | 'warning' | 'failed';
  children: ReactNode;
}

/** A line across a pane. */
export function Notice({ tone = 'neutral', children }: NoticeProps): ReactNode {
  const Icon = tone === 'warning' || tone === 'failed' ? TriangleAlert : Info;
  return (
    <div className="notice" data-tone={tone} role={tone === 'failed' ? 'alert' : 'status'}>
      <Icon size={14} aria-hidden />
      <div>{children}</div>
    </div>
  );
}
