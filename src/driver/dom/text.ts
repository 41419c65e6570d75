import { isRegExp } from './types.ts';

function collapseWhitespace(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** A submit control is labelled by its `value`, of which only whole words count. */
export function isSubmitLabelled(element: Element, words: string): boolean {
  if (element.getAttribute('type') !== 'submit') return false;
  return ` ${collapseWhitespace(element.getAttribute('value') ?? '')} `.includes(` ${words} `);
}

function renderedText(element: Element): string {
  const text = element.textContent ?? '';
  return element.localName === 'pre' ? text : collapseWhitespace(text);
}

/** The test that `cy.contains()` puts to each element. */
export function textMatcher(content: string | RegExp, matchCase: boolean): (element: Element) => boolean {
  if (isRegExp(content)) {
    const pattern =
      matchCase || content.ignoreCase ? content : new RegExp(content.source, `${content.flags}i`);
    return (element) => {
      const input = element as HTMLInputElement;
      const isSubmitInput = element.localName === 'input' && input.type === 'submit';
      // Unlike `test`, `search` keeps no position between calls of a global pattern.
      return (isSubmitInput ? input.value : renderedText(element)).search(pattern) !== -1;
    };
  }
  const fold = (text: string): string => (matchCase ? text : text.toLowerCase());
  const wanted = fold(content);
  return (element) => fold(renderedText(element)).includes(wanted) || isSubmitLabelled(element, content);
}
