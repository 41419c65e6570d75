import type { Plugin } from 'vite';

/**
 * Swaps the empty document that Vite is asked to transform for the project's component-index.html.
 * As in Cypress, this comes too late for Vite to rewrite its URLs, and only scripts of earlier hooks are kept.
 */
export function indexPlugin(indexHtml: string): Plugin {
  return {
    name: 'leyland:index',
    enforce: 'pre',
    transformIndexHtml(html) {
      const scripts = html.match(/<script\b[^]*?<\/script>/g)?.join('') ?? '';
      const head = /<head\b[^>]*>/i.exec(indexHtml) ?? /^\s*(<!doctype[^>]*>)?/i.exec(indexHtml)!;
      const position = head.index + head[0].length;
      return indexHtml.slice(0, position) + scripts + indexHtml.slice(position);
    },
  };
}
