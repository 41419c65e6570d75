import type { Driver } from '../driver.ts';
import { errorOf } from '../frames/uncaught-errors.ts';
import { isFunction } from '../values.ts';

type Loader = (() => unknown) | { load: () => unknown };

/**
 * Opens the spec's document, which hands its loaders to `Cypress.onSpecWindow` as Cypress's dev servers do,
 * and resolves when the support file and the spec have been evaluated.
 */
export function loadSpec({ Cypress, frames, request }: Driver, frame: HTMLIFrameElement): Promise<void> {
  return new Promise((resolve, reject) => {
    async function load(win: Window, loaders: Loader[]): Promise<void> {
      frames.attachSpecWindow(win);
      if (request.testingType === 'component') frames.attachAppWindow(win);
      // A classic script that throws still counts as loaded.
      else win.addEventListener('error', (event) => reject(errorOf(event)));
      for (const loader of loaders)
        await (isFunction(loader) ? loader() : (loader as { load: () => unknown }).load());
      frames.appWindow.focus();
    }

    Cypress.onSpecWindow = (win: Window, loaders: Loader[]): void => {
      // Only the spec's first document counts; a component that reloads its frame must not load the tests twice.
      Cypress.onSpecWindow = () => {};
      load(win, loaders).then(resolve, reject);
    };
    frame.src = request.frameUrl;
  });
}
