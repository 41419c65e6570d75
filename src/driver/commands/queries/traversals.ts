import { describeElement } from '../../dom/describe.ts';
import { ensureSubjectType } from '../../dom/ensure.ts';
import { withSelector, wrap } from '../../dom/jquery.ts';
import { ancestorsOf, parentOf } from '../../dom/tree.ts';
import { isShadowRoot } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import type { Command } from '../../queue/command.ts';
import { ensureHasParent } from '../../queue/run-command.ts';
import { isPlainObject } from '../../values.ts';
import { includesShadowDom, rejectingBadSelector, withShadowRoots } from './scope.ts';
import { ensureNumericTimeout, type QueryOptions, rewordExistence, startQuery } from './start-query.ts';

const TRAVERSALS = [
  ...['children', 'find', 'closest', 'parent', 'parents', 'parentsUntil'],
  ...['next', 'nextAll', 'nextUntil', 'prev', 'prevAll', 'prevUntil', 'siblings'],
  ...['eq', 'filter', 'first', 'last', 'not'],
] as const;

type Traversal = (typeof TRAVERSALS)[number];
type Climb = (element: HTMLElement, ...selectors: (string | undefined)[]) => HTMLElement[];

function matching(elements: HTMLElement[], selector: string | undefined): HTMLElement[] {
  return selector ? wrap(elements).filter(selector).toArray() : elements;
}

/** jQuery stops climbing at a shadow root; these carry on through its host. */
const CLIMBS_OUT_OF_SHADOW: Partial<Record<Traversal, Climb>> = {
  closest: (element, selector) =>
    selector ? matching([element, ...ancestorsOf(element)], selector).slice(0, 1) : [],
  parent: (element, selector) => matching([parentOf(element) ?? []].flat(), selector),
  parents: (element, selector) => matching(ancestorsOf(element), selector),
  parentsUntil: (element, limit, selector) => {
    const ancestors = ancestorsOf(element);
    const end = limit ? ancestors.findIndex((ancestor) => wrap(ancestor).is(limit)) : -1;
    return matching(end === -1 ? ancestors : ancestors.slice(0, end), selector);
  },
};

function traverse(name: Traversal, from: JQuery, args: unknown[]): JQuery {
  const climb = CLIMBS_OUT_OF_SHADOW[name];
  if (!climb || !isShadowRoot(from[0]?.getRootNode())) {
    return (from[name] as (...args: unknown[]) => JQuery)(...args);
  }
  const found = from.toArray().flatMap((element) => climb(element, ...(args as string[])));
  // A shared ancestor keeps its last place, so that each element still precedes its own ancestors.
  return wrap(found.filter((element, index) => found.lastIndexOf(element) === index));
}

function addTraversal(driver: Driver, name: Traversal): void {
  driver.commands.addQuery(name, function (this: Command, ...allArgs: unknown[]) {
    const options: QueryOptions = allArgs.find(isPlainObject) ?? {};
    const args = allArgs.filter((arg) => arg !== options);
    const report = startQuery(driver, this, name, options);
    const selector =
      args.filter((arg) => typeof arg === 'string' || typeof arg === 'number').join(', ') || name;
    const entersShadow = name === 'find' && includesShadowDom(driver, options);
    let origin: unknown;
    rewordExistence(this, ({ message }) => `${message} Queried from: ${describeElement(origin, 'short')}`);

    return (subject: unknown) => {
      if (subject === undefined) ensureHasParent(this);
      ensureSubjectType(driver, subject, ['element', 'document'], name);
      origin = subject;
      const from = entersShadow ? withShadowRoots(wrap(subject), 'after') : wrap(subject);
      return report(
        withSelector(
          rejectingBadSelector(() => traverse(name, from, args)),
          selector,
        ),
      );
    };
  });
}

function addShadow(driver: Driver): void {
  driver.commands.addQuery('shadow', function (this: Command, options?: QueryOptions) {
    ensureNumericTimeout('shadow', options ?? {});
    const report = startQuery(driver, this, 'shadow', options ?? {});
    rewordExistence(this, ({ negated }) =>
      negated
        ? 'Expected the subject not to host a shadow root, but it does.'
        : 'Expected the subject to host a shadow root, but never found it.',
    );
    return (subject: unknown) => {
      if (subject === undefined) ensureHasParent(this);
      ensureSubjectType(driver, subject, 'element', 'shadow');
      return report(
        wrap(
          wrap(subject)
            .toArray()
            .flatMap((host) => host.shadowRoot ?? []),
        ),
      );
    };
  });
}

export function addTraversals(driver: Driver): void {
  for (const name of TRAVERSALS) addTraversal(driver, name);
  addShadow(driver);
}
