declare namespace Cypress {
  interface Withinable {
    withinSubject: JQuery | HTMLElement | null;
  }
  interface Shadow {
    includeShadowDom: boolean;
  }
  interface CaseMatchable {
    matchCase: boolean;
  }
  interface JQueryWithSelector<Found = HTMLElement> extends JQuery<Found> {
    selector?: string | null;
  }
  type QueryOptions = Partial<Loggable & Timeoutable & Withinable & Shadow>;
  type ContainsOptions = Partial<Loggable & Timeoutable & CaseMatchable & Shadow>;
  type Elements<Found = HTMLElement> = Chainable<JQuery<Found>>;
  type TagName = keyof HTMLElementTagNameMap;

  interface Traversal {
    <Tag extends TagName>(tag: Tag, options?: QueryOptions): Elements<HTMLElementTagNameMap[Tag]>;
    <Found extends Node = HTMLElement>(selector?: string, options?: QueryOptions): Elements<Found>;
    <Found extends Node = HTMLElement>(options: QueryOptions): Elements<Found>;
  }
  interface BoundedTraversal {
    <Found extends Node = HTMLElement>(
      until: string | Element | JQuery,
      filter?: string,
      options?: CommonOptions,
    ): Elements<Found>;
  }

  interface Chainable<Subject = any> {
    /** Finds elements by a CSS selector, or what an `@alias` names. */
    get<Tag extends TagName>(tag: Tag, options?: QueryOptions): Elements<HTMLElementTagNameMap[Tag]>;
    get<Found extends Node = HTMLElement>(selector: string, options?: QueryOptions): Elements<Found>;
    get<Value = any>(alias: string, options?: QueryOptions): Chainable<Value>;
    /** Finds the first element with this text. */
    contains<Found extends Node = HTMLElement>(
      text: string | number | RegExp,
      options?: ContainsOptions,
    ): Elements<Found>;
    contains<Found extends Node = HTMLElement>(
      selector: string,
      text: string | number | RegExp,
      options?: ContainsOptions,
    ): Elements<Found>;
    /** The element of the enclosing `within`, or `<html>`. */
    root(options?: CommonOptions): Elements;
    focused(options?: CommonOptions): Elements;
    shadow(options?: CommonOptions): Elements;
    window(options?: CommonOptions): Chainable<AUTWindow>;
    document(options?: CommonOptions): Chainable<Document>;
    title(options?: CommonOptions): Chainable<string>;
    eq(index: number, options?: CommonOptions): Chainable<Subject>;
    first(options?: CommonOptions): Chainable<Subject>;
    last(options?: CommonOptions): Chainable<Subject>;
    filter<Found extends Node = HTMLElement>(
      test: string | ((index: number, element: Found) => boolean),
      options?: CommonOptions,
    ): Elements<Found>;
    not(selector: string, options?: CommonOptions): Chainable<Subject>;
    find: Traversal;
    children: Traversal;
    closest: Traversal;
    next: Traversal;
    nextAll: Traversal;
    parent: Traversal;
    parents: Traversal;
    prev: Traversal;
    prevAll: Traversal;
    siblings: Traversal;
    nextUntil: BoundedTraversal;
    parentsUntil: BoundedTraversal;
    prevUntil: BoundedTraversal;
  }
}
