import { getContainerEl } from '../container.ts';
import { cy } from '../globals.ts';

type Texts = string | string[];

export interface StyleOptions {
  /** CSS text. */
  style?: Texts;
  styles?: Texts;
  /** URLs. */
  stylesheet?: Texts;
  stylesheets?: Texts;
  /** Paths in the project. */
  cssFile?: Texts;
  cssFiles?: Texts;
}

const injected: HTMLElement[] = [];

const listOf = (...options: (Texts | undefined)[]): string[] => options.flatMap((texts) => texts ?? []);

function inject(tagName: 'link' | 'style', properties: object): void {
  const element = Object.assign(document.createElement(tagName), properties);
  getContainerEl().before(element);
  injected.push(element);
}

/** Queues the commands that add the styles of one mount. */
export function injectStyles(options: StyleOptions): void {
  cy.then(() => {
    for (const href of listOf(options.stylesheet, options.stylesheets))
      inject('link', { rel: 'stylesheet', href });
    for (const textContent of listOf(options.style, options.styles)) inject('style', { textContent });
  });
  for (const path of listOf(options.cssFile, options.cssFiles)) {
    cy.readFile(path, { log: false }).then((textContent) => inject('style', { textContent }));
  }
}

export function removeInjectedStyles(): void {
  for (const element of injected.splice(0)) element.remove();
}
