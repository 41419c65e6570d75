import { format, type NewPlugin } from '@vitest/pretty-format';
import { isDocument, isElementNode, isJquery, isWindow } from '../dom/types.ts';
import { GeneratedNames } from './generated-names.ts';
import { findLibraryClasses } from './library-classes.ts';
import { type HtmlRules, printChildren, printElement } from './print-html.ts';

export interface PrintOptions {
  /** Selectors. */
  mask: string[];
  ignoreAttributes: (string | RegExp)[];
  generated: RegExp[];
}

export interface PrintContext {
  /** The app's document. */
  doc: Document;
  projectRoot: string;
}

function rulesFor(options: PrintOptions, { doc, projectRoot }: PrintContext): HtmlRules {
  const locations: HtmlRules['locations'] = [[projectRoot.replaceAll('\\', '/'), '{project}']];
  // The port is a free one, chosen anew for each run.
  if (doc.location?.origin.startsWith('http')) locations.push([doc.location.origin, '{origin}']);
  return {
    names: new GeneratedNames(options.generated, findLibraryClasses(doc)),
    ignored: options.ignoreAttributes,
    locations,
    isMasked: (element) => options.mask.some((selector) => element.matches(selector)),
  };
}

/** Only text that the browser itself would write, as `.invoke('html')` yields: parsing anything else loses parts. */
function parseHtml(text: string): DocumentFragment | undefined {
  if (!/^\s*<[a-z][^]*>\s*$/i.test(text)) return undefined;
  const template = document.createElement('template');
  template.innerHTML = text;
  return template.innerHTML === text ? template.content : undefined;
}

function printDom(subject: unknown, rules: HtmlRules): string[] | undefined {
  if (isJquery(subject)) {
    return subject.toArray().flatMap((item: unknown) => printDom(item, rules) ?? printValue(item, rules));
  }
  if (isWindow(subject)) return printDom(subject.document, rules);
  if (isElementNode(subject)) return printElement(subject, rules);
  if (isDocument(subject))
    return subject.body ? printElement(subject.body, rules) : printChildren(subject, rules);
  return undefined;
}

function printValue(value: unknown, rules: HtmlRules): string {
  const nodes: NewPlugin = {
    test: (item) => isJquery(item) || isWindow(item) || isElementNode(item) || isDocument(item),
    serialize: (item, _config, indentation) => printDom(item, rules)!.join(`\n${indentation}`),
  };
  const strings: NewPlugin = {
    test: (item) => typeof item === 'string',
    // The lines of a text stay lines, so that a diff shows the one that changed.
    serialize: (item: string) =>
      JSON.stringify(rules.names.inValue(item)).replace(/\\./g, (escape) =>
        escape === '\\n' ? '\\n\n' : escape,
      ),
  };
  return format(value, { plugins: [nodes, strings], printBasicPrototype: false, maxOutputLength: Infinity });
}

/** Elements, a page or any value as the text of a snapshot. */
export function printSnapshot(subject: unknown, options: PrintOptions, context: PrintContext): string {
  const rules = rulesFor(options, context);
  const html = printDom(typeof subject === 'string' ? parseHtml(subject) : subject, rules);
  return `${(html?.join('\n') ?? printValue(subject, rules)).trimEnd()}\n`;
}
