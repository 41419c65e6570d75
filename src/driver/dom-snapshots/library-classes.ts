import type { LibraryClasses } from './class-names.ts';

/** A rule for one class alone, which is how these libraries start each generated style. */
const LONE_CLASS = /^\.([\w-]+)$/;

function classesIn(sheet: CSSStyleSheet | null): string[] {
  return [...(sheet?.cssRules ?? [])].flatMap(
    (rule) => LONE_CLASS.exec((rule as CSSStyleRule).selectorText ?? '')?.[1] ?? [],
  );
}

/** Emotion and styled-components mark their style elements. */
export function findLibraryClasses(doc: Document): LibraryClasses {
  const emotion = [...doc.querySelectorAll<HTMLStyleElement>('style[data-emotion]')].flatMap((style) => {
    // Global styles, which hold the user's own names, have the key `css-global`.
    const [key] = style.dataset.emotion!.split(' ');
    return classesIn(style.sheet).filter((name) => name.startsWith(`${key}-`));
  });
  const styled = [...doc.querySelectorAll<HTMLStyleElement>('style[data-styled]')]
    .flatMap((style) => classesIn(style.sheet))
    // The user's global styles are in the same sheet, but a hash is seldom all in small letters.
    .filter(
      (name) => /[A-Z]/.test(name) || doc.querySelector(`.${CSS.escape(name)}:not([class*='sc-'])`) === null,
    );
  return { emotion: new Set(emotion), styled: new Set(styled) };
}
