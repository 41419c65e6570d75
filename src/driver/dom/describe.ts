import { selectorOf, wrap } from './jquery.ts';
import { isDocument, isElementNode, isWindow } from './types.ts';

const MAX_TEXT_LENGTH = 10;

function shortForm(element: Element, others: number): string {
  const id = element.getAttribute('id');
  const classes = element.getAttribute('class');
  const tag = `<${element.tagName.toLowerCase()}${id ? `#${id}` : ''}${classes ? `.${classes.split(/\s+/).join('.')}` : ''}>`;
  return others > 0 ? `[ ${tag}, ${others} more... ]` : tag;
}

function summaryOfContent(element: Element): string {
  if (element.childElementCount > 0) return '...';
  const text = (element.textContent ?? '').replace(/\s+/g, ' ').trim();
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH - 3)}...` : text;
}

function longForm(element: Element): string {
  // A copy in a document with no window loads no image and runs no custom element's constructor.
  const inert = element.ownerDocument.implementation.createHTMLDocument('');
  const tags = inert.importNode(element, false).outerHTML;
  return tags.replace(/>(<\/[^<>]+>)$/, (_, closing: string) => `>${summaryOfContent(element)}${closing}`);
}

/** Names a node in a message: short is `<a#home.nav>`, long is `<a id="home" class="nav">Home</a>`. */
export function describeElement(value: unknown, form: 'short' | 'long' = 'long'): string {
  if (typeof value === 'string') return value;
  if (isWindow(value)) return '<window>';
  if (isDocument(value)) return '<document>';
  const collection = wrap(value);
  const first: unknown = collection[0];
  if (!isElementNode(first)) return `<${(first as Node | undefined)?.nodeName ?? selectorOf(value)}>`;
  return form === 'short' ? shortForm(first, collection.length - 1) : longForm(first);
}
