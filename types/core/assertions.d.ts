declare namespace Cypress {
  /** The common chainers, for completion. Any chain of chai's words is accepted. */
  type ChainerName =
    | `be.${'checked' | 'disabled' | 'empty' | 'enabled' | 'false' | 'focused' | 'hidden' | 'selected' | 'true' | 'visible'}`
    | `be.${'a' | 'above' | 'below' | 'closeTo' | 'oneOf' | 'within'}`
    | `have.${'attr' | 'class' | 'css' | 'data' | 'descendants' | 'focus' | 'html' | 'id' | 'length' | 'prop' | 'property' | 'text' | 'value'}`
    | `have.been.${'called' | 'calledOnce' | 'calledOnceWith' | 'calledTwice' | 'calledWith' | 'calledWithMatch'}`
    | 'contain'
    | 'contain.text'
    | 'deep.equal'
    | 'equal'
    | 'exist'
    | 'include'
    | 'match';

  interface Chainer<Subject> {
    (chainer: ChainerName | `not.${ChainerName}` | (string & {}), ...args: any[]): Chainable<Subject>;
    /** The callback is retried until it stops throwing. */
    (fn: (subject: Subject) => void): Chainable<Subject>;
  }

  interface Chainable<Subject = any> {
    /** Asserts on the subject. The queries before it are retried until it holds. */
    should: Chainer<Subject>;
    and: Chainer<Subject>;
  }
}

declare namespace Chai {
  interface Assertion {
    attr(name: string, value?: string): Assertion;
    class(name: string): Assertion;
    css(name: string, value?: string): Assertion;
    data(name: string, value?: unknown): Assertion;
    descendants(selector: string): Assertion;
    html(html: string): Assertion;
    id(id: string): Assertion;
    prop(name: string, value?: unknown): Assertion;
    text(text: string): Assertion;
    value(value: unknown): Assertion;
    checked: Assertion;
    disabled: Assertion;
    enabled: Assertion;
    focus: Assertion;
    focused: Assertion;
    hidden: Assertion;
    selected: Assertion;
    visible: Assertion;
  }

  interface Include {
    html(html: string): Assertion;
    text(text: string): Assertion;
    value(value: string): Assertion;
  }

  interface Match {
    (selector: string): Assertion;
  }
}
