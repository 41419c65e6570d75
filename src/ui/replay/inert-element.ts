// The frame's sandbox stops scripts and its policy stops requests. This is a second guard, and the only one against
// what neither covers, such as a link that only looks up a host.

const HTML = 'http://www.w3.org/1999/xhtml';

/** They keep their place among their siblings, which selectors may count, and nothing else. */
const BARE_ELEMENTS = new Set(['base', 'link', 'meta', 'noscript', 'script', 'source', 'track', 'param']);

const ACTIVE_ATTRIBUTE =
  /^(on.*|src|srcset|srcdoc|sandbox|allow|csp|poster|data|background|action|formaction|formtarget|ping|target|download|manifest|attributionsrc|autofocus|autoplay|is|loading|xml:base)$/;

export function isBare(name: string): boolean {
  return BARE_ELEMENTS.has(name.toLowerCase().replace(/^.*:/, ''));
}

function setAttribute(element: Element, name: string, value: string): void {
  try {
    element.setAttribute(name, value);
  } catch {
    // The parser accepts names that this method does not, such as `@click`.
  }
}

function create(document: Document, namespace: string, name: string): Element {
  try {
    return document.createElementNS(namespace, name.replace(/^.*:/, ''));
  } catch {
    return document.createElement('span');
  }
}

/** An element that looks as described, and can neither run, load nor lead to anything. */
export function createInertElement(
  document: Document,
  {
    name,
    namespace = HTML,
    attributes = [],
  }: { name: string; namespace?: string; attributes?: [string, string][] },
): Element {
  const element = create(document, namespace, name);
  if (isBare(name)) {
    if (namespace === HTML) setAttribute(element, 'hidden', '');
    return element;
  }
  for (const [key, value] of attributes) {
    const lowerKey = key.toLowerCase();
    // An SVG animation can set any attribute.
    const isAnimatedLink = lowerKey === 'attributename' && /href|^\s*on/i.test(value);
    if (ACTIVE_ATTRIBUTE.test(lowerKey) || isAnimatedLink) continue;
    if (!lowerKey.endsWith('href')) setAttribute(element, key, value);
    else if (element.localName === 'a' || element.localName === 'area') {
      // It still looks like a link, and the sandbox refuses the new window.
      setAttribute(element, 'href', 'about:blank');
      setAttribute(element, 'target', '_blank');
    } else if (value.startsWith('#')) setAttribute(element, 'href', value);
  }
  return element;
}

/** An inert copy of a part of an SVG file, for a `<use>`, which refuses `data:` URLs. */
export function copySprite(document: Document, svg: string, id: string): Node | undefined {
  const copy = (node: Node): Node => {
    if (node.nodeType !== Node.ELEMENT_NODE)
      return document.createTextNode(node.nodeType === Node.COMMENT_NODE ? '' : node.textContent!);
    const { localName: name, namespaceURI, attributes: given, childNodes } = node as Element;
    const attributes = Array.from(given, ({ name: key, value }): [string, string] => [key, value]);
    const element = createInertElement(document, { name, namespace: namespaceURI ?? '', attributes });
    if (!isBare(name)) element.append(...Array.from(childNodes, copy));
    return element;
  };
  const original = new DOMParser().parseFromString(svg, 'image/svg+xml').getElementById(id);
  return original ? copy(original) : undefined;
}
