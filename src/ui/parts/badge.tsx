import './badge.css';
import type { ReactNode } from 'react';

export type Tone = 'neutral' | 'accent' | 'passed' | 'failed' | 'warning' | 'alias';

interface BadgeProps {
  tone?: Tone;
  title?: string;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', title, children }: BadgeProps): ReactNode {
  return (
    <span className="badge" data-tone={tone} title={title}>
      {children}
    </span>
  );
}
