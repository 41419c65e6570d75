import { isAbsolute, join, relative } from 'node:path';
import { toPosix } from '../../files/posix-path.ts';

const PLACEHOLDER_ORIGIN = 'http://module.invalid';

/** Vite's cache key for a dependency. It differs between runs that serve the very same code. */
const VERSION_QUERY = /([?&])v=[\da-f]{8}(&|$)/;

/** Translates between files, the URLs that a browser asks for, and the ids that Vite transforms. */
export class ModuleUrls {
  readonly base: string;
  readonly #root: string;

  constructor({ base, root }: { base: string; root: string }) {
    this.base = base;
    this.#root = root;
  }

  ofFile(file: string): string {
    const path = toPosix(relative(this.#root, file));
    const isOutside = path.startsWith('../') || isAbsolute(path);
    return this.resolve(
      `./${encodeURI(isOutside ? `@fs/${toPosix(file).replace(/^\//, '')}` : path)}`,
      this.base,
    );
  }

  /** A path on the dev server; for anything else, the specifier as it is. */
  resolve(specifier: string, importerUrl: string): string {
    if (!/^\.{0,2}\/(?!\/)/.test(specifier)) return specifier;
    const { pathname, search } = new URL(specifier, PLACEHOLDER_ORIGIN + importerUrl);
    const query = search.replace(VERSION_QUERY, (_, before: string, after: string) => (after ? before : ''));
    // Whether a bracket comes escaped depends on who wrote the URL, but it is the same module.
    return pathname.replaceAll('%5B', '[').replaceAll('%5D', ']') + query;
  }

  isServed(url: string): boolean {
    return url.startsWith(this.base) && !url.startsWith('//');
  }

  /** What Vite's own middleware would pass to `transformRequest`. */
  toRequest(url: string): string {
    return decodeURI(url.slice(this.base.length - 1))
      .replace('__x00__', '\0')
      .replace(/([?&])import=?(?:&|$)/, '$1')
      .replace(/[?&]$/, '')
      .replace(/^\/@id\//, '');
  }

  /** The file that a URL would name if no plugin had a say. */
  toFile(url: string): string {
    const path = decodeURI(url.slice(this.base.length).replace(/\?.*/, ''));
    return toPosix(
      path.startsWith('@fs/') ? path.replace(/^@fs(\/(?=[a-z]:))?/i, '') : join(this.#root, path),
    );
  }
}
