import { PRIVATE_SELECTOR } from '../../protocol/recording.ts';
import type { PageWindow } from '../frames/frames.ts';
import { observeCalls } from '../frames/observe-calls.ts';

const MASK = '\u2022\u2022\u2022\u2022\u2022\u2022';

function mask(root: Document | ShadowRoot, isAllPrivate: boolean): void {
  for (const element of isAllPrivate ? root.children : root.querySelectorAll(PRIVATE_SELECTOR)) {
    const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      // Fields hold placeholders already.
      const isKept = node.parentElement?.closest('script, style, textarea, select, [contenteditable]');
      if (!isKept && node.nodeValue?.trim() && node.nodeValue !== MASK) node.nodeValue = MASK;
    }
  }
}

/** A live document may hold private text that no HAR passed. This keeps it out of snapshots, their records and traces. */
export function hidePrivateText(win: PageWindow): void {
  function watch(root: Document | ShadowRoot): void {
    const host = 'host' in root ? root.host : undefined;
    const observer = new MutationObserver(() => mask(root, Boolean(host?.closest(PRIVATE_SELECTOR))));
    observer.observe(root, { subtree: true, childList: true, characterData: true });
  }
  watch(win.document);
  observeCalls(win.Element.prototype, 'attachShadow', (_args, root) => watch(root as ShadowRoot));
}
