import type { PageChanges } from '../../screenshots/page-changes.ts';
import { styleOf } from '../flat-tree.ts';
import { boxOf } from '../geometry.ts';
import { stopAnimations, stopProgress, stopSvg, stopVideo } from './animations.ts';
import type { Plan } from './plan.ts';
import type { Scene } from './scene.ts';

/** Whether the element is in the picture, or above it, where its size decides what is. */
export function isNear(element: Element, scene: Scene): boolean {
  const { y, height } = scene.area;
  return boxOf(element, scene.app).y < y + height;
}

/** Holds everything still that moves by itself. It is applied again whenever the page has changed. */
export class StillPage {
  readonly #plan: Plan;
  readonly #changes: PageChanges;
  readonly #styled = new Map<Element, Set<string>>();

  constructor(plan: Plan, changes: PageChanges) {
    this.#plan = plan;
    this.#changes = changes;
  }

  /** Says whether the page may answer, as it does to the end of an animation. */
  apply(scene: Scene): boolean {
    const { passive = false, keepsAnimations } = this.#plan;
    this.#hideCarets(scene);
    const hasResized = !passive && this.#hideScrollbars(scene);
    if (!passive) this.#loadLazyContent(scene);
    if (keepsAnimations) return hasResized;
    for (const element of scene.inside) {
      if (element.localName === 'svg') stopSvg(element as SVGSVGElement, this.#changes);
      if (element.localName === 'progress') stopProgress(element as HTMLProgressElement, this.#changes);
      if (element.localName === 'video' && !passive) stopVideo(element as HTMLVideoElement, this.#changes);
    }
    return stopAnimations(scene, this.#changes, passive) || hasResized;
  }

  #setOnce(element: Element, property: string, value: string): void {
    const done = this.#styled.get(element) ?? new Set();
    if (!done.has(property)) this.#changes.setStyle(element, { [property]: value });
    this.#styled.set(element, done.add(property));
  }

  #hideCarets({ roots, all }: Scene): void {
    const isEditing = roots
      .map((root) => root.activeElement)
      .filter((element) => element?.matches('input, :read-write'));
    if (isEditing.length === 0) return;
    for (const element of all)
      if (
        isEditing.includes(element) ||
        ((element as HTMLElement).isContentEditable && styleOf(element).caretColor !== 'rgba(0, 0, 0, 0)')
      )
        this.#setOnce(element, 'caret-color', 'transparent');
  }

  /** Whether those around the picture have a scrollbar depends on what is not in it. */
  #hideScrollbars({ root, subject, ancestors }: Scene): boolean {
    const { body } = root.ownerDocument;
    const { width } = root.getBoundingClientRect();
    for (const element of subject ? ancestors : [root]) {
      if (element.localName === 'html' || /auto|scroll/.test(styleOf(element).overflow))
        this.#setOnce(element, 'scrollbar-width', 'none');
    }
    const bodyScrolls =
      body && styleOf(body).overflowY !== 'visible' && styleOf(root).overflowY !== 'visible';
    if (this.#plan.isFullPage && bodyScrolls && body.scrollHeight > body.clientHeight) {
      this.#changes.keepScrollOf(body);
      this.#setOnce(body, 'overflow', 'visible');
    }
    return root.getBoundingClientRect().width !== width;
  }

  #loadLazyContent(scene: Scene): void {
    for (const element of scene.inside) {
      const loading = element.getAttribute('loading');
      if (
        loading?.toLowerCase() !== 'lazy' ||
        (element as HTMLImageElement).complete ||
        !isNear(element, scene)
      )
        continue;
      element.setAttribute('loading', 'eager');
      this.#changes.add(() => element.setAttribute('loading', loading));
    }
  }
}
