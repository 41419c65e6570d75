import type { Config } from '../../../protocol/config.ts';
import { describeElement } from '../describe.ts';
import type { Cause } from './layers.ts';
import { hiddenByLegacyRules, type RuleScope } from './legacy.ts';
import { hiddenByModernRules } from './modern.ts';

export type VisibilityStrategy = Config['visibilityStrategy'];

export interface VisibilityOptions {
  /** Actions pass false: a transparent element can still be clicked. */
  checkOpacity?: boolean;
  scope?: RuleScope;
}

function causeOfHiding(
  element: Element,
  strategy: VisibilityStrategy,
  { checkOpacity = true, scope = 'all' }: VisibilityOptions,
): Cause | undefined {
  if (strategy !== 'modern') return hiddenByLegacyRules(element as HTMLElement, checkOpacity, scope);
  return scope === 'ancestors' ? undefined : hiddenByModernRules(element as HTMLElement, checkOpacity);
}

export function isVisible(
  element: Element,
  strategy: VisibilityStrategy,
  options: VisibilityOptions = {},
): boolean {
  return causeOfHiding(element, strategy, options) === undefined;
}

/** A sentence that says why the element is hidden, or undefined if it is visible. */
export function reasonHidden(
  element: Element,
  strategy: VisibilityStrategy,
  options: VisibilityOptions = {},
): string | undefined {
  const cause = causeOfHiding(element, strategy, options);
  return cause && `This element \`${describeElement(element, 'short')}\` is not visible because ${cause()}.`;
}
