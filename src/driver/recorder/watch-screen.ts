import { shadowRootsUnder } from '../dom/tree.ts';
import type { Watch } from './listen.ts';
import { isTextField } from './watch-fields.ts';

/** Changes of the screen that change no node. */
const EFFECTS = ['reset', 'toggle', 'transitionstart', 'animationstart', 'hashchange', 'invalid'] as const;

/** Notes whether the screen changes after a step, and what private text it shows. In doubt, it has changed. */
export function watchScreen({ on, enter, timeline, content, win, signal }: Watch): void {
  const roots = new Set<Document | ShadowRoot>();
  const observer = new MutationObserver((records) => {
    timeline.noteEffect();
    const added = records
      .flatMap(({ addedNodes }) => [...addedNodes])
      .filter((node) => node.nodeType === node.ELEMENT_NODE);
    // While a page is being parsed, every node is added by itself.
    const trees = added.length > 50 ? [win.document] : (added as Element[]);
    for (const root of trees.flatMap(shadowRootsUnder)) observe(root);
    for (const root of new Set(records.map(({ target }) => target.getRootNode() as Document))) {
      if (roots.has(root)) content.scan(root);
    }
  });

  function observe(root: Document | ShadowRoot): void {
    if (roots.has(root)) return;
    roots.add(root);
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    if (root !== win.document) enter(root as ShadowRoot);
    content.scan(root);
  }

  /** A custom element may get its shadow root long after it was added. */
  function observeAll(): void {
    for (const root of [win.document, ...shadowRootsUnder(win.document)]) observe(root);
  }

  for (const type of EFFECTS) on(type, () => timeline.noteEffect());
  // A text field says so only when it is left, long after it has changed.
  on('change', (_event, field) => isTextField(field) || timeline.noteEffect());
  on('pointerdown', observeAll);
  on('focusin', observeAll);
  // A value that a script sets changes no node.
  for (const type of ['click', 'submit'] as const) on(type, () => content.scan(win.document));
  // Nothing tells when a canvas is drawn on.
  for (const type of ['click', 'keyup'] as const)
    on(type, () => win.document.querySelector('canvas') && timeline.noteEffect());
  signal.addEventListener('abort', () => observer.disconnect());
  observeAll();
}
