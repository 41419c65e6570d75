import { inspect } from '../../dom/inspect.ts';
import { $, selectorOf, withSelector, wrap } from '../../dom/jquery.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { resolveAlias } from '../../queue/aliases.ts';
import type { Command } from '../../queue/command.ts';
import { isPlainObject } from '../../values.ts';
import { captureWithin, includesShadowDom, rejectingBadSelector, withShadowRoots } from './scope.ts';
import { ensureNumericTimeout, type QueryOptions, startQuery } from './start-query.ts';

interface GetOptions extends QueryOptions {
  /** Replaces the `.within()` scope; null means the whole document. */
  withinSubject?: unknown;
}

export function addGet(driver: Driver): void {
  driver.commands.addParentQuery('get', function (this: Command, selector: string, options: GetOptions = {}) {
    if (!isPlainObject(options as unknown)) {
      throw usageError(
        `\`cy.get()\` only accepts an options object after the selector. You passed ${inspect(options)}.`,
      );
    }
    ensureNumericTimeout('get', options);
    const report = startQuery(driver, this, 'get', options);
    if (typeof selector === 'string' && /^@./.test(selector))
      return () => report(resolveAlias(driver, selector));

    const within = options.withinSubject === undefined ? captureWithin(driver) : () => options.withinSubject;
    const includeShadowDom = includesShadowDom(driver, options);
    return () => {
      const scope = wrap(within() ?? driver.frames.appDocument);
      const found = rejectingBadSelector(() =>
        $(selector, includeShadowDom ? withShadowRoots(scope) : scope),
      );
      return report(withSelector(found, selectorOf(selector) ?? selector));
    };
  });
}
