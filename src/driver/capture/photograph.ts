import type { CapturedAttempt, StepReplayer } from '../../protocol/capture.ts';
import type { TraceSnapshot } from '../../protocol/trace-dom.ts';
import type { Driver } from '../driver.ts';
import { toError } from '../errors/to-error.ts';
import { loadBundle } from '../load-bundle.ts';
import { withDeadline } from '../queue/with-deadline.ts';
import { loadVisual, watchPage } from '../visual/load-visual.ts';
import type { SpecAssets } from './spec-assets.ts';
import type { CopiedAttempt } from './step-copies.ts';

const LOAD_TIMEOUT = 10_000;

/** Rebuilds the pages of a spec that has ended, in a frame that runs no script, and takes their pictures. */
export class Photographer {
  readonly #driver: Driver;
  readonly #assets: SpecAssets;
  readonly #replayer = loadBundle<StepReplayer<HTMLIFrameElement, Element>>('step-replayer');
  readonly #frame = this.#replayer.createFrame();

  constructor(driver: Driver, assets: SpecAssets) {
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
    const { files, liveUrls, load } = this.#assets;
    const source = { nodes: pages.nodes, assets: { ...files, ...pages.assets }, liveUrls, load };
    const showing = this.#replayer.show(frame, snapshot, source);
    await withDeadline(showing, LOAD_TIMEOUT, () => new Error('its images and fonts did not load.'));
    const element = await showing;
    if (!element) return undefined;
    const { width, height } = element.getBoundingClientRect();
    if (width < 1 || height < 1 || !element.checkVisibility({ visibilityProperty: true })) return undefined;
    frames.redirect({ window: frame.contentWindow!, document: frame.contentDocument! });
    test.state({ viewportWidth: snapshot.viewport.width, viewportHeight: snapshot.viewport.height });
    const captured = await loadVisual().captureStable(this.#driver, element);
    return captured && host.saveStepImage(captured.image, captured.record);
  }
}
