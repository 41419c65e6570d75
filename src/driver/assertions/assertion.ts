import chai from 'chai';
import { isDom, isJquery } from '../dom/types.ts';
import type { AssertArguments } from './messages.ts';

/** The `this` of a chai chainer. */
export interface Assertion {
  _obj: unknown;
  assert(...args: AssertArguments): void;
}

export type Chainer = (this: Assertion, ...args: never[]) => unknown;

/** The members by which commands recognise a failed `exist` or `length` and reword it. */
export interface AssertionFailure extends Error {
  type?: 'existence' | 'length';
  negated?: boolean;
  expected?: unknown;
  retry?: boolean;
}

/** An empty collection counts: its elements may yet appear. */
export function isDomSubject(subject: unknown): boolean {
  return isDom(subject) || isJquery(subject);
}

export function hasFlag(assertion: Assertion, flag: 'negate' | 'contains' | 'message'): boolean {
  return Boolean(chai.util.flag(assertion, flag));
}

/** Runs an assertion and lets `amend` change the error before it is thrown. */
export function amendingFailure(assert: () => void, amend: (failure: AssertionFailure) => void): void {
  try {
    assert();
  } catch (error) {
    amend(error as AssertionFailure);
    throw error;
  }
}

/** Replaces a built-in chainer for the subjects that `applies` accepts. */
export function divert(
  applies: (subject: unknown) => boolean,
  chainer: Chainer,
): (original: Chainer) => Chainer {
  return (original) =>
    function (...args) {
      return (applies(this._obj) ? chainer : original).apply(this, args);
    };
}

/** chai's own typings for these methods do not describe how they are called. */
interface ChainerRegistry {
  addProperty(name: string, chainer: Chainer): void;
  addMethod(name: string, chainer: Chainer): void;
  overwriteProperty(name: string, replace: (original: Chainer) => Chainer): void;
  overwriteMethod(name: string, replace: (original: Chainer) => Chainer): void;
  overwriteChainableMethod(
    name: string,
    replace: (original: Chainer) => Chainer,
    replaceChaining: (original: Chainer) => Chainer,
  ): void;
  prototype: Assertion;
}

export const chainers = chai.Assertion as unknown as ChainerRegistry;
