import type { Rectangle } from '../../../protocol/screenshots.ts';
import type { Box, VisualRecord } from '../../../protocol/visual-record.ts';
import { type CapturedImage, MOST_SNAPSHOT_PIXELS } from '../../../protocol/visual.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { PageChanges } from '../../screenshots/page-changes.ts';
import { intersect } from '../../screenshots/tiles.ts';
import { nextFrame, now } from '../../timers.ts';
import { boxOf, shifted } from '../geometry.ts';
import { labelOf } from '../record/label.ts';
import { recordScene, surroundOf } from '../record/record-scene.ts';
import type { Toolkit } from '../toolkit.ts';
import { Disturbances } from './disturbances.ts';
import { Followers } from './followers.ts';
import { prepareStills } from './freeze-images.ts';
import { cover, findMasked } from './masks.ts';
import { giveOwnLayer } from './own-layer.ts';
import type { Plan } from './plan.ts';
import { Pointer } from './pointer.ts';
import { Ports } from './ports.ts';
import type { Scene } from './scene.ts';
import { settle, type Settling } from './settle.ts';
import { snapToPixel } from './snap-to-pixel.ts';
import { StillPage } from './still-page.ts';
import { takeTiles } from './take-tiles.ts';
import { unsettledError } from './unsettled.ts';

/** What moves without end is found by comparing captures, so it is no use starting over more often than this. */
const MOST_RETAKES = 3;

/** A page that is held still for captures, until it is put back as it was. */
export class Stage {
  readonly #driver: Driver;
  readonly #toolkit: Toolkit;
  readonly #plan: Plan;
  readonly #pointer: Pointer;
  readonly #settling: Settling;
  readonly #changes = new PageChanges();
  readonly #stills = new PageChanges();
  readonly #scrolls = new PageChanges();
  readonly #disturbances: Disturbances;
  #scene!: Scene;
  #isBusy = false;
  #masks: Box[] = [];

  private constructor(driver: Driver, toolkit: Toolkit, plan: Plan) {
    const watch = toolkit.watchOf(driver);
    this.#driver = driver;
    this.#toolkit = toolkit;
    this.#plan = plan;
    this.#disturbances = new Disturbances(driver.frames.appWindow);
    this.#pointer = new Pointer(driver, watch, plan);
    this.#settling = {
      driver,
      watch,
      plan,
      still: new StillPage(plan, this.#changes),
      disturbances: this.#disturbances,
      describe: (scene) => this.#recordOf(scene).nodes,
    };
  }

  static async use<Result>(
    driver: Driver,
    toolkit: Toolkit,
    plan: Plan,
    work: (stage: Stage) => Promise<Result>,
  ): Promise<Result> {
    const stage = new Stage(driver, toolkit, plan);
    try {
      if (await stage.#pointer.park()) await nextFrame();
      await stage.#settle();
      return await work(stage);
    } finally {
      stage.#disturbances.stop();
      for (const changes of [stage.#stills, stage.#changes, stage.#scrolls]) changes.undo();
      await stage.#pointer.restore();
    }
  }

  /** Starts over if the page changes meanwhile, as it does when scrolling loads more of it. */
  async capture(): Promise<CapturedImage> {
    for (let retakes = 0; ; retakes++) {
      const image = await this.#captureOnce();
      const { hasMutated, hasScrolled } = this.#disturbances.take();
      const { width, height } = this.#scene.area;
      const hasResized = Math.abs(width - image.size.width) > 1 || Math.abs(height - image.size.height) > 1;
      const isSound = !hasResized && !hasScrolled && (!hasMutated || this.#isBusy);
      if (isSound || this.#plan.passive || retakes === MOST_RETAKES) return image;
      await this.#settle({ isWary: true });
    }
  }

  /** Calls `findMotion`, which says where a new capture differs from the last, until it finds none. */
  async untilSteady(findMotion: () => Promise<Box | undefined>): Promise<void> {
    const deadline = now() + this.#plan.timeout;
    for (let motion = await findMotion(), tries = 1; motion; motion = await findMotion(), tries++) {
      if (now() > deadline && tries > 1)
        throw unsettledError(this.#plan.timeout, [`${this.#nameAt(motion)} keeps being painted differently`]);
    }
  }

  /** Says whether there was an animated image. */
  async freezeImages(): Promise<boolean> {
    const freeze = this.#plan.keepsAnimations ? undefined : await prepareStills(this.#driver, this.#scene);
    this.#disturbances.unnoticed(() => freeze?.(this.#stills));
    return freeze !== undefined;
  }

  thawImages(): void {
    this.#disturbances.unnoticed(() => this.#stills.undo());
  }

  record(): VisualRecord {
    return this.#recordOf(this.#scene);
  }

  surround(): VisualRecord['surround'] {
    return surroundOf(this.#scene);
  }

  async #settle({ isWary = false } = {}): Promise<void> {
    ({ scene: this.#scene, isBusy: this.#isBusy } = await settle(this.#settling, isWary));
  }

  #recordOf(scene: Scene): VisualRecord {
    const hidden = new Set(findMasked(scene, this.#plan, this.#toolkit).keys());
    return recordScene(scene, { hidden, masks: this.#masks, engine: this.#driver.request.browser.family });
  }

  #nameAt([x, y, width, height]: Box): string {
    const { area, inside, app, root } = this.#scene;
    const motion = shifted({ x, y, width, height }, area);
    const share = (element: Element): number => {
      const box = boxOf(element, app);
      const common = intersect(box, motion);
      const weight = /^(canvas|video|img|iframe|svg|progress|marquee|object|embed)$/.test(element.localName)
        ? 1e6
        : 1;
      return (weight * (common.width * common.height) ** 2) / (box.width * box.height || 1);
    };
    return labelOf(inside.reduce((best, element) => (share(element) >= share(best) ? element : best), root));
  }

  readonly #scroll = (element: Element, x: number, y: number): void => {
    this.#scrolls.keepScrollOf(element);
    const holder =
      element === element.ownerDocument.scrollingElement ? element.ownerDocument.documentElement : element;
    this.#changes.setStyle(holder, { 'scroll-snap-type': 'none', 'overflow-anchor': 'none' });
    element.scrollBy({ left: x, top: y, behavior: 'instant' });
    this.#disturbances.expectScrollOf(element);
  };

  async #captureOnce(): Promise<CapturedImage> {
    const scene = this.#scene;
    const { passive, isFullPage } = this.#plan;
    const unnoticed = this.#disturbances.unnoticed.bind(this.#disturbances);
    const arrangement = new PageChanges();
    this.#masks = [];
    try {
      const followers = unnoticed(() =>
        scene.subject || isFullPage ? new Followers(scene, arrangement) : undefined,
      );
      if (scene.subject) unnoticed(() => snapToPixel(scene.subject!, arrangement));
      unnoticed(() => giveOwnLayer(scene, arrangement));
      const { width, height } = scene.area;
      if (width * height > MOST_SNAPSHOT_PIXELS)
        throw usageError(
          `\`cy.matchImageSnapshot()\` cannot capture ${width} by ${height} pixels; the most is ${MOST_SNAPSHOT_PIXELS / 1e6} million. Pass \`clip\`, or capture a part.`,
        );
      const ports = unnoticed(() => new Ports(scene, arrangement, this.#scroll));
      const tiles = await takeTiles({
        scene,
        ports,
        reveal: async (part) => {
          if (passive || !unnoticed(() => ports.reveal(part))) return;
          await this.#pointer.follow();
          await nextFrame();
          await this.#settle();
        },
        capture: async (part) => {
          const id = await this.#captureTile(scene, part);
          unnoticed(() => followers?.hideFixed());
          return id;
        },
      });
      return { size: { width, height }, tiles, masks: this.#masks };
    } finally {
      unnoticed(() => arrangement.undo());
    }
  }

  async #captureTile(scene: Scene, part: Rectangle): Promise<number> {
    this.#driver.test.signal.throwIfAborted();
    const { area } = scene;
    const covers = new PageChanges();
    try {
      const boxes = this.#disturbances.unnoticed(() =>
        cover(findMasked(scene, this.#plan, this.#toolkit), scene, covers),
      );
      for (const box of boxes) {
        const { x, y, width, height } = intersect(shifted(box, { x: -area.x, y: -area.y }), part);
        if (width * height > 0) this.#masks.push([x, y, width, height]);
      }
      return await this.#driver.host.captureTile(shifted(part, area));
    } finally {
      this.#disturbances.unnoticed(() => covers.undo());
    }
  }
}
