import type { CapturedAttempt, StepReplayer } from '../../protocol/capture.ts';
import type { TraceSnapshot } from '../../protocol/trace-dom.ts';
import type { Driver } from '../driver.ts';
import { toError } from '../errors/to-error.ts';
import { loadBundle } from '../load-bundle.ts';
import { loadVisual, watchPage } from '../visual/load-visual.ts';
import type { CopiedAttempt } from './step-copies.ts';

/** Rebuilds the pages of a spec that has ended, in a frame that runs no script, and takes their pictures. */
export class Photographer {
  readonly #driver: Driver;
  readonly #assets: string[];
  readonly #replayer = loadBundle<StepReplayer<HTMLIFrameElement, Element>>('step-replayer');
  readonly #frame = this.#replayer.createFrame();

  /** @param assets The `data:` URLs that the attempts' assets refer to by position. */
  constructor(driver: Driver, assets: string[]) {
    this.#driver = driver;
    this.#assets = assets;
    driver.frames.appFrame.remove();
    document.body.append(this.#frame);
    // The app's timers and requests have gone with its frame, and a capture must not wait for them.
    watchPage(driver);
  }

  close(): void {
    this.#frame.remove();
  }

  /** The steps whose element shows, with their images. */
  async photograph({ pages, steps }: CopiedAttempt): Promise<CapturedAttempt['steps']> {
    const images = new Map<string, string | undefined>();
    const captured: CapturedAttempt['steps'] = [];
    for (const { snapshot, ...step } of steps) {
      const state = JSON.stringify(snapshot);
      if (!images.has(state)) {
        const image = await this.#takePicture(pages, snapshot).catch((error: unknown) => {
          return void this.#driver.warn(
            `The element of ${step.command} was not captured: ${toError(error).message}`,
          );
        });
        images.set(state, image);
      }
      const image = images.get(state);
      if (image) captured.push({ ...step, image });
    }
    return captured;
  }

  async #takePicture(pages: CopiedAttempt['pages'], snapshot: TraceSnapshot): Promise<string | undefined> {
    const { frames, host, test } = this.#driver;
    const frame = this.#frame;
    const element = await this.#replayer.show(
      frame,
      pages,
      snapshot,
      async (file) => this.#assets[Number(file)],
    );
    if (!element) return undefined;
    const { width, height } = element.getBoundingClientRect();
    if (width < 1 || height < 1 || !element.checkVisibility({ visibilityProperty: true })) return undefined;
    frames.redirect({ window: frame.contentWindow!, document: frame.contentDocument! });
    test.state({ viewportWidth: snapshot.viewport.width, viewportHeight: snapshot.viewport.height });
    const captured = await loadVisual().captureStable(this.#driver, element);
    return captured && host.saveStepImage(captured.image, captured.record);
  }
}
