import { MASKED_TEXT } from '../../protocol/placeholders.ts';
import { PRIVATE_SELECTOR } from '../../protocol/recording.ts';
import { createAppObserver } from '../frames/app-observer.ts';
import type { PageWindow } from '../frames/frames.ts';
import { observeCalls } from '../frames/observe-calls.ts';

const TEXT_FIELD =
  'input[value]:is([type=text], [type=password], [type=hidden], [type=tel], [type=search], :not([type]))';

function maskTexts(element: Element): void {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    // What is typed into an editor is a placeholder already.
    const isKept = node.parentElement?.closest('script, style, [contenteditable]');
    if (!isKept && node.nodeValue?.trim() && node.nodeValue !== MASKED_TEXT) node.nodeValue = MASKED_TEXT;
  }
}

function mask(root: Document | ShadowRoot, isAllPrivate: boolean): void {
  for (const element of isAllPrivate ? root.children : root.querySelectorAll(PRIVATE_SELECTOR)) {
    maskTexts(element);
    // The attribute shows only until a script or the replay gives the field a value.
    for (const field of [element, ...element.querySelectorAll('input')]) {
      if (field.matches(TEXT_FIELD) && field.getAttribute('value')) field.setAttribute('value', MASKED_TEXT);
    }
  }
}

/** A live document may hold private text that no HAR passed. This keeps it out of snapshots, their records and traces. */
export function hidePrivateText(win: PageWindow): void {
  function watch(root: Document | ShadowRoot): void {
    const host = 'host' in root ? root.host : undefined;
    const observer = createAppObserver(win, () => mask(root, Boolean(host?.closest(PRIVATE_SELECTOR))));
    observer.observe(root, { subtree: true, childList: true, characterData: true });
  }
  watch(win.document);
  observeCalls(win.Element.prototype, 'attachShadow', (_args, root) => watch(root as ShadowRoot));
}
