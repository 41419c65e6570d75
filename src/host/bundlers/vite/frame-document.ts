import { type LoadPlan, RUNTIME_GLOBAL } from '../../../protocol/modules.ts';
import { ASSET_PATH } from '../../../protocol/rpc.ts';
import { scriptLiteral } from '../../server/html-text.ts';
import { appendToBody } from '../spec-frame.ts';
import type { ModuleUrls } from './module-urls.ts';

const MODULE_SCRIPT = /<script\b(?=[^>]*\btype=["']?module)([^>]*)>([^]*?)<\/script>/gi;

/** The modules that the document's own scripts import, which the browser evaluates by itself. */
export function nativeImportsOf(html: string, urls: ModuleUrls): string[] {
  const scripts = html.replace(/<!--[^]*?-->/g, '').matchAll(MODULE_SCRIPT);
  return [...scripts]
    .flatMap(([, attributes = '', code = '']) => [
      ...attributes.matchAll(/\bsrc=["']?([^"'\s>]+)/g),
      ...code.matchAll(/\b(?:from|import)\s*\(?\s*["']([^"']+)/g),
    ])
    .map(([, specifier = '']) => urls.resolve(specifier.replace(/^(?![./]|\w+:)/, './'), urls.base))
    .filter((url) => urls.isServed(url));
}

/** @param plan Without one, the browser imports the entries and their modules one by one. */
export function frameDocument(html: string, entries: string[], plan?: LoadPlan): string {
  const loaders = plan
    ? `${RUNTIME_GLOBAL}(${scriptLiteral(plan)})`
    : `${scriptLiteral(entries)}.map((url) => () => import(url))`;
  const runtime = plan ? `<script src="${ASSET_PATH}module-runtime.js"></script>` : '';
  // The document's own module scripts come first.
  return appendToBody(
    html,
    `${runtime}<script>{
      window.Cypress = parent.Cypress;
      window.global = window;
      window.process ??= {};
      const isParsed = new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
      Cypress.onSpecWindow(window, ${loaders}.map((load) => () => isParsed.then(load)));
    }</script>`,
  );
}
