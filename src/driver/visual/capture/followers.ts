import type { PageChanges } from '../../screenshots/page-changes.ts';
import { shownAncestors, styleOf, viewOf } from '../flat-tree.ts';
import type { Scene } from './scene.ts';

const POPUP =
  'dialog, [popover], [aria-modal], [role=dialog], [role=alertdialog], [role=menu], [role=listbox], [role=tooltip]';

/** A transformed ancestor takes the place of the viewport. */
export function isFixedToViewport(element: Element): boolean {
  return styleOf(element).position === 'fixed' && !(element as HTMLElement).offsetParent;
}

/** What is opened over an element, or lies behind all of the page, is there wherever the element sits. */
function belongsInPicture(element: Element, { viewport }: Scene): boolean {
  const { width, height } = element.getBoundingClientRect();
  const popups = [element, ...element.querySelectorAll(POPUP)].filter((one) => one.matches(POPUP));
  return (
    (width >= viewport.width && height >= viewport.height) || popups.some((popup) => popup.checkVisibility())
  );
}

function scrollerOf(element: Element): Element | undefined {
  return shownAncestors(element).find((ancestor) => /auto|scroll|hidden/.test(styleOf(ancestor).overflow));
}

/** Fixed and sticky elements lie over whatever the scroll brings under them, and would repeat in every tile. */
export class Followers {
  readonly #changes: PageChanges;
  #fixed: Element[] = [];

  constructor(scene: Scene, changes: PageChanges) {
    this.#changes = changes;
    const [inside, around] = [new Set(scene.inside), new Set(scene.ancestors)];
    const views = new Set([scene.root, ...around].map(viewOf));
    const sticky: Element[] = [];
    for (const element of scene.all.filter((one) => views.has(viewOf(one)))) {
      const { position } = styleOf(element);
      if (position === 'sticky') sticky.push(element);
      if (
        position === 'fixed' &&
        element !== scene.root &&
        !around.has(element) &&
        isFixedToViewport(element)
      )
        this.#fixed.push(element);
    }
    for (const element of sticky) {
      const scroller = scrollerOf(element);
      // A scroller within the picture is not scrolled for it, so what sticks in there stays.
      if (scroller && inside.has(scroller) && !['html', 'body'].includes(scroller.localName)) continue;
      changes.setStyle(element, { top: 'auto', bottom: 'auto', left: 'auto', right: 'auto' });
    }
    this.#hide((element) => !inside.has(element) && !belongsInPicture(element, scene));
  }

  /** They belong in the first tile alone. */
  hideFixed(): void {
    this.#hide(() => true);
  }

  #hide(shouldHide: (element: Element) => boolean): void {
    const hidden = new Set(this.#fixed.filter(shouldHide));
    for (const element of hidden) this.#changes.setStyle(element, { opacity: '0' });
    this.#fixed = this.#fixed.filter((element) => !hidden.has(element));
  }
}
