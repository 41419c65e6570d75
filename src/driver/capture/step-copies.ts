import type { CapturedStep, StepPages } from '../../protocol/capture.ts';
import type { Size } from '../../protocol/screenshots.ts';
import type { TraceSnapshot } from '../../protocol/trace-dom.ts';
import type { Driver } from '../driver.ts';
import type { Command } from '../queue/command.ts';
import { withDeadline } from '../queue/with-deadline.ts';
import type { PageCopy } from '../trace/dom/dom-recorder.ts';
import { NodeEncoder } from '../trace/encode/node-encoder.ts';
import { TraceAssets } from '../trace/encode/trace-assets.ts';
import { describeStep } from './describe-step.ts';
import type { SpecAssets } from './spec-assets.ts';
import { touchedElements } from './touched-elements.ts';

const MOST_STEPS = 1000;
const TEXT_LENGTH = 80;
const ASSETS_TIMEOUT = 10_000;

const CLICKS = /click|check$|^select$/i;

export interface CopiedAttempt {
  pages: StepPages;
  /** Each snapshot marks its step's element. */
  steps: (CapturedStep & { snapshot: TraceSnapshot })[];
}

/** The page as it was at each step of one attempt. Copying it gives the page no turn, so it changes no verdict. */
export class StepCopies {
  readonly #driver: Driver;
  readonly #steps: (CapturedStep & { page: PageCopy; viewport: Size })[] = [];
  #hasClickedLast = false;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  note(command: Command): void {
    const { frames, test, trace, warn } = this.#driver;
    const { name, query } = command.attributes;
    if (CLICKS.test(name) || (!query && /type|press|focus|tab/i.test(name)))
      this.#hasClickedLast = CLICKS.test(name);
    const doc = frames.appFrame.contentDocument;
    const elements = touchedElements(command);
    if (!doc || elements.length === 0) return;
    if (this.#steps.length >= MOST_STEPS)
      return warn(`Only the first ${MOST_STEPS} steps of a test are captured.`);
    const viewport = {
      width: test.state('viewportWidth') as number,
      height: test.state('viewportHeight') as number,
    };
    for (const element of elements) {
      const page = trace.dom.capture(doc, [element]);
      // A simulated click draws a focus ring that a real one does not, and so a second image of each button.
      if (this.#hasClickedLast) page.showsFocus = false;
      this.#steps.push({ command: describeStep(command), text: element.textContent ?? '', page, viewport });
    }
  }

  /** Reads the images, fonts and sheets that the pages show, while the test's own are still to be had. */
  async complete(store: SpecAssets): Promise<CopiedAttempt> {
    const { log, trace } = this.#driver;
    const assets = new TraceAssets(store);
    const encoder = new NodeEncoder(assets, log.secrets);
    const steps = this.#steps.map(({ command, text, page, viewport }) => ({
      command: log.secrets.redact(command),
      text: log.secrets.redact(text).replace(/\s+/g, ' ').trim().slice(0, TEXT_LENGTH),
      snapshot: { ...encoder.encode(page), viewport },
    }));
    const pages: StepPages = { nodes: encoder.takeNodes(), assets: {} };
    trace.dom.page.resources.catchUp();
    const collecting = assets.collect(
      (reference, file) => (pages.assets[reference] = store.files[reference] = file),
    );
    await withDeadline(collecting, ASSETS_TIMEOUT, () => new Error()).catch(() => {
      this.#driver.warn(
        'Some images, fonts or style sheets took too long to read, and are missing from the captures.',
      );
    });
    return { pages, steps };
  }
}
