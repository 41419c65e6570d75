import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TestError } from '../../protocol/results.ts';
import { posixRelative } from '../files/posix-path.ts';
import type { SpecResult } from '../results/run-result.ts';
import { errorOf, isFlaky, totalsOf } from '../results/totals.ts';
import type { Reporter } from './reporter.ts';
import { inert } from './terminal/text.ts';

type Level = 'error' | 'warning';
type Properties = Record<string, string | number | undefined>;

const percentEncode = (text: string, special: RegExp): string =>
  inert(text).replaceAll(special, encodeURIComponent);

/** One workflow command, on one line whatever its texts hold. */
function command(level: Level, properties: Properties, message: string): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${percentEncode(String(value), /[%\n:,]/g)}`);
  return `::${level} ${pairs.join(',')}::${percentEncode(message, /[%\n]/g)}\n`;
}

/** @param workspace The root of the checkout, from which GitHub reads paths. */
export function annotationsOf({ spec, tests, error }: SpecResult, root: string, workspace: string): string[] {
  function annotate(level: Level, title: string, failure: TestError | undefined): string[] {
    if (!failure) return [];
    const { file = spec.relative, line, column } = failure.codeFrame ?? {};
    const place = { file: posixRelative(workspace, resolve(root, file)), line, col: column };
    return [command(level, { ...place, title }, `${failure.name}: ${failure.message}`)];
  }
  return [
    ...tests.flatMap((test) => {
      const title = test.titlePath.join(' › ');
      const firstError = test.attempts.find((attempt) => attempt.error)?.error;
      if (isFlaky(test)) return annotate('warning', `Flaky: ${title}`, firstError);
      return test.state === 'failed' ? annotate('error', title, errorOf(test) ?? firstError) : [];
    }),
    ...annotate('error', spec.relative, error),
  ];
}

/** Has GitHub Actions show each failure at its line in the pull request. */
export function createGithubAnnotations(root: string, output: NodeJS.WritableStream): Partial<Reporter> {
  const { GITHUB_WORKSPACE = '' } = process.env;
  const workspace = existsSync(GITHUB_WORKSPACE) ? realpathSync(GITHUB_WORKSPACE) : root;
  return {
    async onSpecEnd(result) {
      for (const line of annotationsOf(result, root, workspace)) output.write(line);
    },
    async onRunEnd({ interruption, specs }) {
      if (interruption && totalsOf(specs).failed === 0)
        output.write(command('error', { title: 'The run did not finish' }, interruption));
    },
  };
}
