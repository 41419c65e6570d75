import type { GeneratedNames } from './generated-names.ts';
import { escapeAttribute } from './escape.ts';

export interface AttributeRules {
  names: GeneratedNames;
  ignored: (string | RegExp)[];
  /** Text that differs from one machine or run to the next, and what stands for it. */
  locations: [text: string, placeholder: string][];
}

/** What frameworks add for their own use: style scopes, hydration marks and development aids. */
const BOOKKEEPING =
  /^(?:data-v-[\da-f]{6,8}(?:-s)?|data-v-inspector|data-svelte-h|data-astro-(?:cid|source)-.+|data-react(?:id|root|-checksum)|_ng(?:content|host)-.+|ng-reflect-.+|ng-version|nonce)$/;

const HOLDS_IDS =
  /^(?:id|for|form|list|headers|name|popovertarget|commandfor|anchor|aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;

/** In `href="#a"`, `fill="url(#a)"` and the like. */
const ID_REFERENCE = /(?<=^#|url\(["']?#)[^\s"')]+/g;

/** Vue names the variable behind `v-bind()` in CSS after the component's scope. */
const VUE_VARIABLE = /--v?[\da-f]{8}(?=[-:)])/g;

type Attributes = Map<string, string>;

function setFlag(attributes: Attributes, name: string, isOn: boolean): void {
  if (isOn) attributes.set(name, '');
  else attributes.delete(name);
}

function liveValueOf(input: HTMLInputElement): string {
  if (input.type === 'file') return [...(input.files ?? [])].map((file) => file.name).join(', ');
  return input.type === 'password' && input.value !== '' ? '{password}' : input.value;
}

/** The attributes of a control hold only its first state; what the user has done since replaces that. */
function addFormState(element: Element, attributes: Attributes): void {
  if (element.localName === 'option')
    setFlag(attributes, 'selected', (element as HTMLOptionElement).selected);
  if (element.localName !== 'input') return;
  const input = element as HTMLInputElement;
  if (input.type === 'checkbox' || input.type === 'radio') {
    setFlag(attributes, 'checked', input.checked);
    setFlag(attributes, 'indeterminate', input.indeterminate);
  } else if (input.value === '') attributes.delete('value');
  else attributes.set('value', liveValueOf(input));
}

function normalize(
  element: Element,
  name: string,
  value: string,
  { names, locations }: AttributeRules,
): string {
  const words = value.split(/\s+/).filter(Boolean);
  if (name === 'class') return [...new Set(names.inClasses(words))].toSorted().join(' ');
  if (HOLDS_IDS.test(name)) return words.map((id) => names.inId(id)).join(' ');
  const written = name === 'style' ? styleOf(element, value) : value;
  const portable = locations.reduce((text, [from, to]) => text.replaceAll(from, to), written);
  const isColour = /^#[\da-f]{3,8}$/i.test(portable) && !name.endsWith('href');
  return names.inValue(isColour ? portable : portable.replace(ID_REFERENCE, (id) => names.inId(id)));
}

function styleOf(element: Element, written: string): string {
  return ((element as Partial<HTMLElement>).style?.cssText ?? written).replace(VUE_VARIABLE, '--{scope}');
}

/** Each attribute as `name="value"`, sorted by name. */
export function printAttributes(element: Element, rules: AttributeRules): string[] {
  const attributes: Attributes = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  addFormState(element, attributes);
  if (attributes.has('popover')) setFlag(attributes, ':popover-open', element.matches(':popover-open'));
  const isIgnored = (name: string): boolean =>
    BOOKKEEPING.test(name) ||
    rules.ignored.some((rule) => (typeof rule === 'string' ? rule === name : name.search(rule) >= 0));

  return [...attributes.keys()]
    .filter((name) => !isIgnored(name))
    .toSorted()
    .flatMap((name) => {
      const value = normalize(element, name, attributes.get(name)!, rules);
      if (value !== '') return `${name}="${escapeAttribute(value)}"`;
      return name === 'class' || name === 'style' ? [] : name;
    });
}
