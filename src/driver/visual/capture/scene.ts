import type { Rectangle, Size } from '../../../protocol/screenshots.ts';
import type { Driver } from '../../driver.ts';
import { intersect } from '../../screenshots/tiles.ts';
import { displayedElements, rootsOf, shownAncestors, viewOf } from '../flat-tree.ts';
import { boxOf, shifted } from '../geometry.ts';
import type { Plan } from './plan.ts';

/** The page as it is at one moment, sorted by what each element means for the capture. */
export class Scene {
  readonly app: Window;
  readonly viewport: Size;
  readonly subject?: Element;
  /** The subject, or else the page's root element. */
  readonly root: Element;
  /** Every displayed element of the page. */
  readonly all: Element[];
  readonly inside: Element[];
  /** Nearest first, through frames. */
  readonly ancestors: Element[] = [];
  readonly roots: (Document | ShadowRoot)[];
  readonly #plan: Plan;

  constructor({ frames, test }: Driver, plan: Plan) {
    const page = frames.appDocument.documentElement;
    const [width, height] = ['viewportWidth', 'viewportHeight'].map((key) =>
      Math.max(1, Math.round(test.state(key) as number)),
    );
    this.#plan = plan;
    this.viewport = { width: width!, height: height! };
    this.subject = plan.element?.();
    this.root = this.subject ?? page;
    // A spec may point its commands at a frame within the app.
    this.app = frames.appFrame.contentWindow ?? frames.appWindow;
    for (let inner: Element | null = this.root; inner;) {
      const view = viewOf(inner);
      this.ancestors.push(...shownAncestors(inner));
      inner = view === this.app ? null : view.frameElement;
      if (inner) this.ancestors.push(inner);
    }
    this.all = displayedElements(this.ancestors.at(-1) ?? this.root);
    this.inside = this.ancestors.length > 0 ? displayedElements(this.root) : this.all;
    this.roots = rootsOf(this.all);
  }

  /** What the image shows, in whole pixels of the app's viewport as it is scrolled now. */
  get area(): Rectangle {
    const whole = this.#wholeArea();
    const { clip } = this.#plan;
    if (!clip) return whole;
    const [x, y, width, height] = [clip.x, clip.y, clip.width, clip.height].map((length) =>
      Math.max(0, Math.round(length)),
    );
    return intersect(whole, shifted({ x: x!, y: y!, width: width!, height: height! }, whole));
  }

  #wholeArea(): Rectangle {
    const { app, subject, viewport } = this;
    const corner = { x: -Math.round(app.scrollX), y: -Math.round(app.scrollY) };
    if (!subject) {
      if (!this.#plan.isFullPage) return { x: 0, y: 0, ...viewport };
      const { body, documentElement } = app.document;
      const height = Math.max(viewport.height, documentElement.scrollHeight, body?.scrollHeight ?? 0);
      return { ...corner, width: viewport.width, height };
    }
    const [top = 0, right = top, bottom = top, left = right] = [this.#plan.padding ?? 0].flat();
    const box = boxOf(subject, app);
    if (box.width === 0 && box.height === 0) return { ...corner, width: 0, height: 0 };
    // As in `cy.screenshot`, padding that would start before the page does is added at the other side.
    return {
      x: Math.round(Math.max(box.x - left, Math.min(box.x, corner.x))),
      y: Math.round(Math.max(box.y - top, Math.min(box.y, corner.y))),
      width: Math.max(0, Math.round(box.width + left + right)),
      height: Math.max(0, Math.round(box.height + top + bottom)),
    };
  }
}
