import type { Plugin } from 'vite';

const LOOKS_LIKE_JSX = /<\/[\w.]*>|\/>/;

/** Older projects keep JSX in `.js` files, which Vite leaves as they are. */
export function jsxPlugin(): Plugin {
  return {
    name: 'leyland:jsx-in-js',
    async transform(code, id) {
      if (!id.endsWith('.js') || id.includes('/node_modules/') || !LOOKS_LIKE_JSX.test(code))
        return undefined;
      const { parseSync, transformSync } = await import('rolldown/utils');
      if (parseSync(id, code, { lang: 'js', sourceType: 'module' }).errors.length === 0) return undefined;
      const result = transformSync(id, code, { lang: 'jsx', jsx: { runtime: 'automatic' }, sourcemap: true });
      // What is not JSX either gets its error from the next step.
      return result.errors.length > 0 ? undefined : { code: result.code, map: JSON.stringify(result.map) };
    },
  };
}
