import type { Configuration, RuleSetRule } from 'webpack';

/** Every rule, however deeply it is nested in `oneOf` and `rules`. */
export function allRules(rules: NonNullable<Configuration['module']>['rules'] = []): RuleSetRule[] {
  return rules.flatMap((rule) =>
    rule && typeof rule === 'object' ? [rule, ...allRules(rule.oneOf), ...allRules(rule.rules)] : [],
  );
}
