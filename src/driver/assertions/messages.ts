import chai from 'chai';
import { describeElement } from '../dom/describe.ts';
import { inspect } from '../dom/inspect.ts';
import { isDom, kindOf } from '../dom/types.ts';

type Template = string | (() => string) | undefined;

/** What chai passes to `Assertion.prototype.assert`. */
export type AssertArguments = [
  outcome: unknown,
  template: Template,
  negatedTemplate: Template,
  expected?: unknown,
  actual?: unknown,
  showDiff?: boolean,
];

/** One assertion, fixed at the moment it was made, so that its message can be built later or never. */
export interface Claim {
  subject: unknown;
  expected: unknown;
  actual: unknown;
  template: Template;
  prefix: string | undefined;
}

export function claimOf(assertion: object, args: AssertArguments): Claim {
  const subject: unknown = chai.util.flag(assertion, 'object');
  return {
    subject,
    expected: args[3],
    actual: args.length > 4 ? args[4] : subject,
    template: chai.util.flag(assertion, 'negate') ? args[2] : args[1],
    prefix: chai.util.flag(assertion, 'message'),
  };
}

/** A value as it appears in a message: long arrays and objects shrink to an outline. */
export function display(value: unknown): string {
  const text = inspect(value);
  const { truncateThreshold } = chai.config;
  if (!truncateThreshold || text.length < truncateThreshold || isDom(value)) return text;
  if (Array.isArray(value)) return `[ Array(${value.length}) ]`;
  if (kindOf(value) !== 'Object') return text;
  const keys = Object.keys(value as object);
  return `{ Object (${(keys.length > 2 ? [...keys.slice(0, 2), '...'] : keys).join(', ')}) }`;
}

function templateOf({ template }: Claim): string {
  return typeof template === 'function' ? template() : (template ?? '');
}

function fill(template: string, claim: Claim, show: (value: unknown) => string): string {
  const { subject, expected, actual, prefix } = claim;
  const values = {
    this: isDom(subject) ? describeElement(subject, 'short') : subject,
    exp: expected,
    act: actual,
  };
  const text = template.replace(/#\{(this|exp|act)\}/g, (_, key: keyof typeof values) => show(values[key]));
  return prefix ? `${prefix}: ${text}` : text;
}

export function errorMessage(claim: Claim): string {
  return fill(templateOf(claim), claim, display);
}

/** The command log's form, with values in Markdown bold. Quotes stay where they carry meaning. */
export function logMessage(claim: Claim, passed: boolean): string {
  // What follows explains a failure: for a spy, it lists the calls.
  const explanation = typeof claim.subject === 'function' ? /(,? but |\n(?![\s}\]])).*/s : /,? but .*/s;
  const template = passed ? templateOf(claim).replace(explanation, '') : templateOf(claim);
  // A template for elements may name its subject itself.
  return fill(template.replace(/^expected '(.+?)' (?=to |not )/, 'expected **$1** '), claim, (value) => {
    const isPlainText = typeof value === 'string' && !/^\d*$|^\s|\s$/.test(value);
    return `**${isPlainText ? value : display(value)}**`;
  });
}
