import { type ReactNode, useSyncExternalStore } from 'react';
import { SplitPane } from '../parts/split-pane.tsx';

const NARROW = 1000;

function onResize(notify: () => void): () => void {
  addEventListener('resize', notify);
  return () => removeEventListener('resize', notify);
}

/** Side by side, or in a narrow window, one above the other. */
export function LogAndEvidence({ children }: { children: [ReactNode, ReactNode] }): ReactNode {
  const isNarrow = useSyncExternalStore(onResize, () => innerWidth < NARROW);
  const layout = isNarrow
    ? ({ label: 'the test', direction: 'column', initialShare: 0.5 } as const)
    : { label: 'the command log', initialShare: 0.44 };
  return (
    <SplitPane key={layout.label} initialSize={600} minSize={220} {...layout}>
      {children}
    </SplitPane>
  );
}
