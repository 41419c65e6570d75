import { escapeText, LINE_END_MARK, SPACE_MARK } from './escape.ts';

type Direction = 'previousSibling' | 'nextSibling';

const TEXT_TAGS = new Set(
  'a abbr b bdi cite code del dfn em i ins kbd mark q s samp small span strong sub sup time u var'.split(' '),
);

/** A no-break space is not among them, unlike in `\s`. */
const SPACES = /[ \t\n\r\f]+/g;

const styleOf = (element: Element): CSSStyleDeclaration | undefined =>
  element.ownerDocument.defaultView?.getComputedStyle(element);

function flowsWithText(element: Element): boolean {
  return TEXT_TAGS.has(element.localName) && !/block|flex|grid/.test(styleOf(element)?.display ?? '');
}

/** Whether words go on in the same line, so that a space on this side of the node shows. */
function touchesWords(node: Node, direction: Direction): boolean {
  for (let other = node[direction]; other; other = other[direction]) {
    const isElement = other.nodeType === Node.ELEMENT_NODE;
    if (isElement && !flowsWithText(other as Element)) return false;
    if (other.nodeType !== Node.COMMENT_NODE && other.textContent?.trim()) return true;
  }
  const parent = node.parentElement;
  return parent !== null && flowsWithText(parent) && touchesWords(parent, direction);
}

export function keepsSpaces(element: Element | null): boolean {
  if (!element) return false;
  return element.closest('pre') !== null || /^(?:pre|break-spaces)/.test(styleOf(element)?.whiteSpace ?? '');
}

/** Every space and line break is kept, and marked where an editor might drop it. */
export function printExactText(text: string): string[] {
  const lines = text.split('\n').map((line, index, all) => {
    const marked = escapeText(line).replace(/^ +| +$/g, (spaces) => SPACE_MARK.repeat(spaces.length));
    return index < all.length - 1 ? marked + LINE_END_MARK : marked;
  });
  return lines.filter(Boolean);
}

/** @param nodes Neighbouring text nodes, whose content is `text`. */
export function printFlowingText(text: string, nodes: Node[]): string[] {
  const collapsed = text.replace(SPACES, ' ');
  const leads = collapsed.startsWith(' ') && touchesWords(nodes[0]!, 'previousSibling');
  const trails = collapsed.endsWith(' ') && touchesWords(nodes.at(-1)!, 'nextSibling');
  const words = escapeText(collapsed.replace(/^ | $/g, ''));
  if (words === '') return leads && trails ? [SPACE_MARK] : [];
  return [`${leads ? SPACE_MARK : ''}${words}${trails ? SPACE_MARK : ''}`];
}
