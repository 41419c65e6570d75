import { type Action, staysInTab } from '../../protocol/recording.ts';
import { observeCalls } from '../frames/observe-calls.ts';
import type { Watch } from './listen.ts';

/** A navigation this soon after a step is that step's doing. */
const CONSEQUENCE_TIME = 1000;

function describeLoad(isRestored: boolean): Action {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { from, entry: to, navigationType } = window.navigation?.activation ?? {};
  const kind = navigationType ?? entry?.type;
  const url = location.href;
  if (!isRestored && kind !== 'traverse' && kind !== 'back_forward') {
    return { type: 'load', url, how: kind === 'reload' ? 'reload' : 'navigate' };
  }
  return {
    type: 'load',
    url,
    how: 'traverse',
    distance: from && to && from.index >= 0 ? to.index - from.index : undefined,
  };
}

/** Records page loads, and the moves that the browser's own controls make within a page. */
export function watchNavigation({ on, timeline, content, signal }: Watch): void {
  const { navigation } = window;
  timeline.add(describeLoad(false), true);
  on('pageshow', ({ persisted }) => persisted && timeline.add(describeLoad(true), true));
  // Without the Navigation API, nothing says who leaves a page.
  if (!navigation)
    on('beforeunload', () => timeline.age < CONSEQUENCE_TIME && timeline.add({ type: 'leave' }));

  let followedLink: string | undefined;
  on('click', (event) => {
    const link = event.composedPath().find((node) => (node as Element).matches?.('a[href], area[href]'));
    const { href, target } = (link ?? {}) as Partial<HTMLAnchorElement>;
    followedLink = href;
    if (target === '_blank') timeline.add({ type: 'popup' });
  });
  const onNavigate = (event: NavigateEvent): void => {
    const { destination, navigationType, userInitiated, hashChange, downloadRequest } = event;
    const isTraversal = navigationType === 'traverse';
    if (!destination.sameDocument) {
      if (downloadRequest === null && (!isTraversal || !userInitiated)) timeline.add({ type: 'leave' });
    } else if (isTraversal && userInitiated) {
      timeline.add({ type: 'go', distance: destination.index - (navigation.currentEntry?.index ?? 0) }, true);
    } else if (hashChange && userInitiated && followedLink !== destination.url) {
      timeline.add({ type: 'visit', url: destination.url }, true);
    }
  };
  navigation?.addEventListener('navigate', onNavigate, { signal });

  observeCalls(window, 'open', ([, target]) => {
    if (!signal.aborted && !staysInTab(target)) timeline.add({ type: 'popup' });
  });
  observeCalls(window, 'confirm', (_args, isAccepted) => {
    if (!signal.aborted) timeline.add({ type: 'confirm', isAccepted: Boolean(isAccepted) });
  });
  observeCalls(window, 'prompt', ([question], text) => {
    if (signal.aborted) return;
    if (typeof text === 'string' && /password|token|secret|\bpin\b/i.test(String(question)))
      content.report(text);
    timeline.add({ type: 'prompt', text: text as string | null });
  });
}
