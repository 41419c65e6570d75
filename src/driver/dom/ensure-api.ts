import type { Driver } from '../driver.ts';
import { ensureHasParent } from '../queue/run-command.ts';
import {
  ensureAttached,
  ensureNotDisabled,
  ensureNotReadonly,
  ensureScrollable,
  ensureSubjectType,
  ensureVisible,
} from './ensure.ts';
import { isElement } from './types.ts';
import type { RuleScope } from './visibility/legacy.ts';

/** `Cypress.ensure`: the checks that custom commands and queries share with the built-in ones. */
export function createEnsureApi(driver: Driver): object {
  const ofType = (type: string) => (subject: unknown, name: string) =>
    ensureSubjectType(driver, subject, type, name);
  const visibleBy = (scope: RuleScope) => (subject: unknown, name: string) =>
    ensureVisible(driver, subject, name, { scope });
  return {
    isType: (subject: unknown, types: unknown, name: string) =>
      ensureSubjectType(driver, subject, types, name),
    // Unlike `isType`, this accepts a detached element.
    isElement: (subject: unknown, name: string) => {
      if (!isElement(subject)) ensureSubjectType(driver, subject, 'element', name);
    },
    isWindow: ofType('window'),
    isDocument: ofType('document'),
    isAttached: ensureAttached,
    isNotDisabled: ensureNotDisabled,
    isNotReadonly: ensureNotReadonly,
    isScrollable: ensureScrollable,
    isVisible: visibleBy('all'),
    isStrictlyVisible: visibleBy('own'),
    isNotHiddenByAncestors: visibleBy('ancestors'),
    isChildCommand: ensureHasParent,
    commandCanCommunicateWithAUT: () => Boolean(driver.frames.appDocument),
  };
}
