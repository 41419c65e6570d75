import type { ElementQuery, QueryStep } from '../../protocol/element-query.ts';
import { matchesOnly, namingSelectors, pathQuery, type TextFilter } from './css-query.ts';
import { byLabel, byRole, byTestId, type StepFinder } from './named-steps.ts';

export interface BestQueryOptions {
  /** The document that `cy` starts from. Elements of frames inside it are reached through `.iframe()`. */
  document?: Document;
  /** Keeps a text of the page, such as a private one, out of the query. */
  allowsText?: TextFilter;
}

const byName: StepFinder = (element, scope, allows) => {
  const selector = namingSelectors(element, allows).find((each) => matchesOnly(scope, each, element));
  return selector ? { by: 'css', selector } : undefined;
};

function firstStep(finders: StepFinder[], ...search: Parameters<StepFinder>): QueryStep | undefined {
  for (const find of finders) {
    const step = find(...search);
    if (step) return step;
  }
  return undefined;
}

/** For one of many alike, such as the "Delete" of a row: the nearest ancestor that a test id names, then itself. */
function insideNamedAncestor(
  element: Element,
  scope: ParentNode,
  allows: TextFilter,
): ElementQuery | undefined {
  for (
    let ancestor = element.parentElement;
    ancestor && ancestor !== scope;
    ancestor = ancestor.parentElement
  ) {
    const outer = byTestId(ancestor, scope, allows);
    if (!outer) continue;
    const inner = firstStep([byRole, byLabel, byTestId], element, ancestor, allows);
    return inner && [outer, inner];
  }
  return undefined;
}

function queryInScope(element: Element, scope: ParentNode, allows: TextFilter): ElementQuery {
  const step = firstStep([byRole, byLabel, byTestId, byName], element, scope, allows);
  return step ? [step] : (insideNamedAncestor(element, scope, allows) ?? pathQuery(element, scope, allows));
}

/**
 * The best query that finds this element and no other: by role and name, label, test id, then CSS.
 * It needs no driver, but brings Testing Library with it, so it belongs in a bundle that is loaded on use.
 */
export function bestQuery(element: Element, options: BestQueryOptions = {}): ElementQuery {
  const { document = element.ownerDocument, allowsText = () => true } = options;
  const root = element.getRootNode() as Document | ShadowRoot;
  if (root.nodeType === root.DOCUMENT_FRAGMENT_NODE) {
    const host = bestQuery((root as ShadowRoot).host, options);
    return [...host, { by: 'shadow' }, ...queryInScope(element, root, allowsText)];
  }
  const { body, defaultView } = element.ownerDocument;
  const frame = root === document ? null : defaultView?.frameElement;
  if (!frame) return queryInScope(element, root, allowsText);
  const inside = body !== element && body.contains(element) ? queryInScope(element, body, allowsText) : [];
  return [...bestQuery(frame, options), { by: 'iframe' }, ...inside];
}
