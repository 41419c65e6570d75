import { usageError } from '../../errors/command-error.ts';
import { isHttpMethod } from '../http-methods.ts';
import type { MatcherOptions } from './route-matcher.ts';
import { hasOnlyMatcherFields, isTextMatcher } from './route-matcher.ts';

const MATCHER_SECOND = 'When invoking `cy.intercept()` with a `RouteMatcher` as the second parameter';

function checkCount(args: unknown[], parameters: string[]): void {
  if (args.length <= parameters.length) return;
  throw usageError(
    `The \`cy.intercept(${parameters.join(', ')})\` signature accepts a maximum of ${parameters.length} arguments, ` +
      `but ${args.length} arguments were passed.`,
  );
}

/** Tells the forms of `cy.intercept` apart. */
export function readArguments(args: unknown[]): { options: MatcherOptions; handler: unknown } {
  const [first, second, third] = args;
  if (!isTextMatcher(first)) return { options: first as MatcherOptions, handler: second };

  if (hasOnlyMatcherFields(second)) {
    if (second.url)
      throw usageError(`${MATCHER_SECOND}, \`url\` can only be specified as the first parameter.`);
    if (!third) {
      throw usageError(
        `${MATCHER_SECOND}, a handler (function or \`StaticResponse\`) must be specified as the third parameter. ` +
          'To reply with this object, pass it as `{ body }`.',
      );
    }
    checkCount(args, ['url', 'mergeRouteMatcher', 'handler']);
    return { options: { ...second, url: first }, handler: third };
  }
  if (isHttpMethod(first) && isTextMatcher(second)) {
    checkCount(args, ['method', 'url', 'handler?']);
    return { options: { method: first, url: second }, handler: third };
  }
  checkCount(args, ['url', 'handler?']);
  return { options: { url: first }, handler: second };
}
