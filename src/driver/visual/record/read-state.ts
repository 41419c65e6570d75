import { abridged, steadyUrl } from './steady-value.ts';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const SHAPE_ATTRIBUTES =
  'd points x y x1 y1 x2 y2 cx cy r rx ry width height viewBox href offset stop-color'.split(' ');

function stateOfInput(input: HTMLInputElement): Record<string, string | boolean> {
  const { type, value, placeholder, checked, indeterminate, disabled } = input;
  if (type === 'checkbox' || type === 'radio')
    return { type, checked: String(checked), indeterminate, disabled };
  // A record is committed, so it holds no more of a password than the image does.
  return {
    type,
    disabled,
    value: type === 'password' ? '•'.repeat(value.length) : value,
    placeholder,
  };
}

function stateOf(element: Element): Record<string, string | boolean | null> {
  if (element.namespaceURI === SVG_NAMESPACE)
    return Object.fromEntries(
      SHAPE_ATTRIBUTES.map((name) => [name, abridged(element.getAttribute(name) ?? '')]),
    );
  switch (element.localName) {
    case 'input':
    case 'textarea':
      return stateOfInput(element as HTMLInputElement);
    case 'select': {
      const { selectedOptions, disabled } = element as HTMLSelectElement;
      return { disabled, value: Array.from(selectedOptions, ({ label }) => label).join(', ') };
    }
    case 'progress':
    case 'meter':
      return { value: element.getAttribute('value') };
    case 'img':
    case 'video':
      return { src: steadyUrl((element as HTMLImageElement).currentSrc) };
    case 'button':
      return { disabled: (element as HTMLButtonElement).disabled };
    case 'details':
      return { open: String((element as HTMLDetailsElement).open) };
    default:
      return {};
  }
}

/** What an element shows that is neither text nor a style. */
export function readState(element: Element): Record<string, string> | undefined {
  const { scrollLeft, scrollTop, localName } = element;
  const isScrolled = localName !== 'html' && (scrollLeft !== 0 || scrollTop !== 0);
  const state = {
    ...stateOf(element),
    scroll: isScrolled && `${Math.round(scrollLeft)},${Math.round(scrollTop)}`,
  };
  const shown = Object.entries(state).filter(([, value]) => value);
  return shown.length > 0
    ? Object.fromEntries(shown.map(([name, value]) => [name, String(value)]))
    : undefined;
}
