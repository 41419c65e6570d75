import './badge.css';
import './state-icon.css';
import { Check, Circle, CircleDashed, CircleSlash, LoaderCircle, RefreshCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TestState } from '../../protocol/results.ts';

export type ShownState = TestState | 'flaky' | 'running' | 'waiting';

const LOOKS = {
  passed: { icon: Check, tone: 'passed' },
  failed: { icon: X, tone: 'failed' },
  flaky: { icon: RefreshCw, tone: 'warning' },
  pending: { icon: CircleDashed, tone: 'neutral' },
  skipped: { icon: CircleSlash, tone: 'neutral' },
  running: { icon: LoaderCircle, tone: 'accent' },
  waiting: { icon: Circle, tone: 'neutral' },
} as const;

interface StateIconProps {
  state: ShownState;
  /** Set it where the text beside the icon already names the state. */
  decorative?: boolean;
}

export function StateIcon({ state, decorative = false }: StateIconProps): ReactNode {
  const { icon: Icon, tone } = LOOKS[state];
  const name = decorative ? { 'aria-hidden': true } : { role: 'img', 'aria-label': state };
  return (
    <Icon className="state-icon" size={14} strokeWidth={2.5} data-state={state} data-tone={tone} {...name} />
  );
}
