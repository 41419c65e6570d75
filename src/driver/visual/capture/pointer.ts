import type { Driver } from '../../driver.ts';
import { boxOf } from '../geometry.ts';
import type { PageWatch } from '../page-watch.ts';
import type { Plan } from './plan.ts';

const HOVERING = /^(hover|realHover|realMouseMove|realMouseDown)$/;
const MOVING_POINTER = /^real(Click|Touch|Swipe|MouseUp|MouseWheel)$/;

/** Whether the pointer is where this test has put it on purpose, and not where a click has left it. */
function wasHoverAskedFor({ queue }: Driver): boolean {
  for (let command = queue.current; command; command = command.get('prev')) {
    if (HOVERING.test(command.get('name'))) return true;
    if (MOVING_POINTER.test(command.get('name'))) return false;
  }
  return false;
}

/** The real pointer during a capture: off the page, or kept on what it hovers. */
export class Pointer {
  readonly #driver: Driver;
  readonly #app: Window;
  readonly #start: PageWatch['pointer'];
  readonly #isKept: boolean;
  #hovered?: { element: Element; x: number; y: number };
  #position: PageWatch['pointer'];

  constructor(driver: Driver, watch: PageWatch, { hover, passive }: Plan) {
    this.#driver = driver;
    this.#app = driver.frames.appWindow;
    this.#start = this.#position = watch.pointer;
    this.#isKept = passive || (hover ?? wasHoverAskedFor(driver));
  }

  /** Says whether it moved. */
  async park(): Promise<boolean> {
    const { document: doc } = this.#app;
    if (this.#isKept) {
      const element = this.#start && doc.elementFromPoint(this.#start.x, this.#start.y);
      const box = element && boxOf(element, this.#app);
      if (box) this.#hovered = { element, x: this.#start!.x - box.x, y: this.#start!.y - box.y };
      return false;
    }
    if (!this.#start && !doc.documentElement.matches('html:hover')) return false;
    await this.#moveTo({ x: -1, y: -1 });
    return true;
  }

  /** Keeps it on its element when the capture has scrolled. */
  async follow(): Promise<void> {
    if (!this.#hovered?.element.isConnected) return;
    const { element, x, y } = this.#hovered;
    const box = boxOf(element, this.#app);
    await this.#moveTo({ x: box.x + x, y: box.y + y });
  }

  async restore(): Promise<void> {
    if (this.#start) await this.#moveTo(this.#start);
  }

  async #moveTo({ x, y }: { x: number; y: number }): Promise<void> {
    if (this.#position && Math.hypot(this.#position.x - x, this.#position.y - y) < 1) return;
    this.#position = { x, y };
    const isInView = x >= 0 && y >= 0 && x < this.#app.innerWidth && y < this.#app.innerHeight;
    await this.#driver.host.movePointer(isInView ? x : -1, isInView ? y : -1);
  }
}
