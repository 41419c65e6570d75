import { type AttributeRules, printAttributes } from './print-attributes.ts';
import { keepsSpaces, printExactText, printFlowingText } from './print-text.ts';

export interface HtmlRules extends AttributeRules {
  /** The content of these is left out. */
  isMasked: (element: Element) => boolean;
}

const LINE_WIDTH = 100;
const DEEPEST = 1000;
const INDENT = '  ';

const VOID_TAGS = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));

/** Bundlers and style libraries fill these differently on every build. */
const CODE_TAGS = new Set(['script', 'style']);

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

const indented = (lines: string[]): string[] => lines.map((line) => INDENT + line);

/** Each element by itself, and the text between two of them as one, however a framework has split it. */
function runsOf(parent: ParentNode): (Element | Node[])[] {
  const runs: (Element | Node[])[] = [];
  for (const node of parent.childNodes) {
    const last = runs.at(-1);
    if (isElement(node)) {
      if (!CODE_TAGS.has(node.localName)) runs.push(node);
    } else if (node.nodeType === Node.TEXT_NODE) {
      if (Array.isArray(last)) last.push(node);
      else runs.push([node]);
    }
  }
  return runs;
}

export function printChildren(parent: ParentNode, rules: HtmlRules, depth: number = 0): string[] {
  if (depth > DEEPEST) throw new RangeError(`its elements are nested over ${DEEPEST} deep`);
  return runsOf(parent).flatMap((run) => {
    if (!Array.isArray(run)) return printElement(run, rules, depth);
    const text = rules.names.inText(run.map((node) => node.nodeValue).join(''));
    return keepsSpaces(run[0]!.parentElement) ? printExactText(text) : printFlowingText(text, run);
  });
}

function printContent(element: Element, rules: HtmlRules, depth: number): string[] {
  if (element.localName === 'textarea') {
    return printExactText(rules.names.inText((element as HTMLTextAreaElement).value));
  }
  const shadow = element.shadowRoot
    ? [
        '<template shadowrootmode="open">',
        ...indented(printChildren(element.shadowRoot, rules, depth)),
        '</template>',
      ]
    : [];
  const content = element.localName === 'template' ? (element as HTMLTemplateElement).content : undefined;
  return [...shadow, ...printChildren(content ?? element, rules, depth)];
}

/** One line for a short element with only text; else a line for each tag, and for each attribute of a long one. */
export function printElement(element: Element, rules: HtmlRules, depth: number = 0): string[] {
  const tag = element.localName;
  const isMasked = rules.isMasked(element);
  const attributes = printAttributes(
    element,
    isMasked ? { ...rules, ignored: [...rules.ignored, 'value', 'src', 'srcset', 'datetime'] } : rules,
  );
  const oneLine = `<${[tag, ...attributes].join(' ')}>`;
  const isLong = oneLine.length > LINE_WIDTH && attributes.length > 1;
  const opening = isLong ? [`<${tag}`, ...indented(attributes), '>'] : [oneLine];
  if (VOID_TAGS.has(tag)) return opening;

  const content = isMasked ? ['{masked}'] : printContent(element, rules, depth + 1);
  const [only = ''] = content;
  const fits =
    !isLong && content.length <= 1 && !only.startsWith('<') && oneLine.length + only.length <= LINE_WIDTH;
  return fits ? [`${oneLine}${only}</${tag}>`] : [...opening, ...indented(content), `</${tag}>`];
}
