import type { Exposure, Point } from '../../protocol/runner-rpc.ts';
import type { Rectangle, Size } from '../../protocol/screenshots.ts';
import { nextFrame } from '../timers.ts';
import type { LiveStore } from './live-store.ts';

const POINTER_EVENTS = ['mouse', 'pointer'].flatMap((device) =>
  ['over', 'out', 'enter', 'leave', 'move'].map((kind) => device + kind),
);

/** Shows the app's frame in the area that the views give it. A transform does it, so the app's layout is a headless run's. */
export class Stage {
  /** Resolves when the frame has a place. */
  readonly ready: Promise<void>;
  readonly #store: LiveStore;
  readonly #observer = new ResizeObserver(() => this.#layOut());
  #onReady!: () => void;
  #frame?: HTMLIFrameElement;
  #area?: Rectangle;
  #url?: string;
  #placement = { x: 0, y: 0, scale: 1 };
  #capture?: AbortController;

  constructor(store: LiveStore) {
    this.#store = store;
    this.ready = new Promise((resolve) => (this.#onReady = resolve));
  }

  show(frame: HTMLIFrameElement): void {
    this.#frame = frame;
    frame.title = 'App under test';
    // A headless browser prefers light colours, whatever the system's setting.
    Object.assign(frame.style, { transformOrigin: '0 0', colorScheme: 'light' });
    this.#observer.observe(frame);
    this.#layOut();
  }

  clear(): void {
    this.#observer.disconnect();
    this.#frame = undefined;
    this.#store.set({ app: undefined });
  }

  readonly place = (area: Rectangle): void => {
    this.#area = area;
    this.#layOut();
    this.#onReady();
  };

  readonly setUrl = (url: string): void => {
    const { app } = this.#store.state;
    this.#url = url;
    if (app) this.#store.set({ app: { ...app, url } });
  };

  beginCapture(pointer: Point | null): Exposure {
    const frame = this.#frame;
    if (!frame) return {};
    this.#capture = new AbortController();
    this.#mutePointer(frame, this.#capture.signal);
    Object.assign(frame.style, { transform: '', zIndex: String(2 ** 31 - 1) });
    const { width, height } = sizeOf(frame);
    const { x, y, scale } = this.#placement;
    const fits = devicePixelRatio === 1 && width <= innerWidth && height <= innerHeight;
    return {
      pointer: pointer ? { x: (pointer.x - x) / scale, y: (pointer.y - y) / scale } : undefined,
      window: fits
        ? undefined
        : { width: Math.max(width, innerWidth), height: Math.max(height, innerHeight) },
    };
  }

  restore(): void {
    const { x, y, scale } = this.#placement;
    Object.assign(this.#frame?.style ?? {}, {
      transform: `translate(${x}px, ${y}px) scale(${scale})`,
      zIndex: '',
    });
  }

  async endCapture(): Promise<void> {
    // By then the window has its own size again.
    await nextFrame();
    this.#capture?.abort();
    this.#capture = undefined;
    this.#layOut();
  }

  /** The frame moves under the real pointer, which the app must not take for the pointer leaving. */
  #mutePointer(frame: HTMLIFrameElement, signal: AbortSignal): void {
    const mute = (event: Event): void => void (event.isTrusted && event.stopImmediatePropagation());
    for (const type of POINTER_EVENTS)
      frame.contentDocument?.defaultView?.addEventListener(type, mute, { capture: true, signal });
  }

  #layOut(): void {
    const [frame, area] = [this.#frame, this.#area];
    if (!frame || !area || this.#capture) return;
    const viewport = sizeOf(frame);
    const scale = Math.max(
      0.01,
      Math.min(1, area.width / (viewport.width || 1), area.height / (viewport.height || 1)),
    );
    // On whole pixels, an unscaled app is painted and hit exactly as at the top left.
    const [x, y] = [Math.round(area.x + (area.width - viewport.width * scale) / 2), Math.round(area.y)];
    this.#placement = { x, y, scale };
    this.restore();
    this.#store.set({ app: { viewport, scale, offset: { x: x - area.x, y: y - area.y }, url: this.#url } });
  }
}

const sizeOf = (frame: HTMLIFrameElement): Size => ({ width: frame.offsetWidth, height: frame.offsetHeight });
