import { ensureSubjectType } from '../../../dom/ensure.ts';
import { inspect } from '../../../dom/inspect.ts';
import { withSelector, wrap } from '../../../dom/jquery.ts';
import { firstOf } from '../../../dom/types.ts';
import type { Driver } from '../../../driver.ts';
import type { Command } from '../../../queue/command.ts';
import { isPlainObject } from '../../../values.ts';
import { captureWithin, scopeOfSubject } from '../scope.ts';
import { type QueryOptions, rewordExistence, startQuery } from '../start-query.ts';
import { localiseMatchers, testingLibrary } from './library.ts';

const CRITERIA = [
  'AltText',
  'DisplayValue',
  'LabelText',
  'PlaceholderText',
  'Role',
  'TestId',
  'Text',
  'Title',
] as const;

type QuerySuffix = `${'All' | ''}By${(typeof CRITERIA)[number]}`;

interface FindOptions extends QueryOptions {
  container?: unknown;
}

function addFindQuery(driver: Driver, suffix: QuerySuffix): void {
  const name = `find${suffix}`;
  driver.commands.addQuery(name, function (this: Command, ...args: unknown[]) {
    const options: FindOptions = args.findLast(isPlainObject) ?? {};
    const report = startQuery(driver, this, name, options);
    const { queries } = testingLibrary();
    const within = captureWithin(driver);
    const selector = `${name}(${inspect(args[0])})`;
    const queryArgs = args.map(localiseMatchers);
    let container: unknown;
    const run = (variant: 'query' | 'get'): unknown =>
      (queries[`${variant}${suffix}`] as (...args: unknown[]) => unknown)(container, ...queryArgs);

    // Only the `get` variant explains a miss, at the cost of printing the page, so attempts use `query`.
    rewordExistence(this, ({ message, negated }) => {
      try {
        if (!negated) run('get');
        return message;
      } catch (explanation) {
        return (explanation as Error).message;
      }
    });

    return (subject: unknown) => {
      if (!options.container)
        ensureSubjectType(driver, subject, ['optional', 'element', 'window', 'document'], name);
      container = firstOf(
        options.container ?? scopeOfSubject(subject) ?? within() ?? driver.frames.appDocument,
      );
      return report(withSelector(wrap(run('query')), selector));
    };
  });
}

/** The commands of @testing-library/cypress. If a project loads that plugin, its own replace these. */
export function addFindBy(driver: Driver): void {
  for (const criterion of CRITERIA) {
    addFindQuery(driver, `By${criterion}`);
    addFindQuery(driver, `AllBy${criterion}`);
  }
  driver.commands.add('configureCypressTestingLibrary', {}, (config: object) => {
    testingLibrary().configure(config);
  });
}
