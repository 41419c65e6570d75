import { wrap } from '../dom/jquery.ts';

/** Changes made to the page for a screenshot, to be undone after it. */
export class PageChanges {
  readonly #undoSteps: (() => void)[] = [];

  add(undo: () => void): void {
    this.#undoSteps.push(undo);
  }

  undo(): void {
    for (const step of this.#undoSteps.splice(0).toReversed()) step();
  }

  /** Overrides whatever the page's stylesheets say. */
  setStyle(element: Element, properties: Record<string, string>): void {
    const { style } = element as HTMLElement;
    const hadAttribute = element.hasAttribute('style');
    for (const [name, value] of Object.entries(properties)) {
      const [previous, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
      style.setProperty(name, value, 'important');
      this.add(() => {
        style.setProperty(name, previous, priority);
        if (!hadAttribute && element.getAttribute('style') === '') element.removeAttribute('style');
      });
    }
  }

  keepScrollOf(element: Element): void {
    const { scrollLeft: left, scrollTop: top } = element;
    this.add(() => element.scrollTo({ left, top, behavior: 'instant' }));
  }

  /** A blinking caret would differ from one screenshot to the next, like any animation. */
  stopAnimations(doc: Document): void {
    const style = doc.createElement('style');
    style.textContent =
      '*, ::before, ::after { animation: none !important; transition-property: none !important; caret-color: transparent !important }';
    doc.documentElement.append(style);
    this.add(() => style.remove());
  }

  /** Covers the matching elements where they are now, so it is done anew after each scroll. */
  blackOut(container: Element, selectors: string[]): void {
    const doc = container.ownerDocument;
    for (const element of selectors.flatMap((selector) => wrap(container).find(selector).toArray())) {
      if (element.checkVisibility({ visibilityProperty: true }) === false) continue;
      const { x, y, width, height } = element.getBoundingClientRect();
      const cover = doc.createElement('div');
      cover.style.cssText = `all: initial; position: fixed; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; background: black`;
      // The top layer is above modal dialogs too.
      cover.popover = 'manual';
      doc.documentElement.append(cover);
      cover.showPopover();
      this.add(() => cover.remove());
    }
  }
}
