import { posixRelative } from '../../files/posix-path.ts';
import type { Project } from '../../config/project.ts';
import type { SpecResult } from '../../results/run-result.ts';
import { totalsOf } from '../../results/totals.ts';
import type { Reporter } from '../reporter.ts';
import { formatHeader, formatSpecLine, formatSummary, formatTestTree } from './format-results.ts';
import { colors, formatWarning, indent, inertLine } from './text.ts';

export interface TerminalOptions {
  /** Leaves out everything that went well. */
  quiet: boolean;
  /** False when a Mocha reporter prints the tests. */
  listsTests: boolean;
}

/** Prints each spec as it is given, and a summary. */
export function createTerminalReporter(
  { root, config }: Project,
  { quiet, listsTests }: TerminalOptions,
): Partial<Reporter> {
  const warned = new Set<string>();
  const print = (text: string): void => void process.stdout.write(`${text}\n`);

  function onWarning(message: string): void {
    if (!warned.has(message)) process.stderr.write(`${formatWarning(message)}\n`);
    warned.add(message);
  }

  async function printFailures({ tests, error, screenshots }: SpecResult): Promise<void> {
    const { formatFailures } = await import('./format-failures.ts');
    for (const block of formatFailures({ tests: listsTests ? tests : [], error }))
      print(`\n${indent(block, 2)}`);
    if (screenshots.length === 0) return;
    const paths = screenshots.map(({ path }) => `    ${inertLine(posixRelative(root, path))}`);
    print(['', colors.dim('  Screenshots'), ...paths].join('\n'));
  }

  return {
    onRunStart: (run) => quiet || print(`\n${formatHeader(run)}`),
    onWarning,
    async onSpecEnd(result) {
      const hasFailed = totalsOf([result]).failed > 0;
      // A quiet run with a Mocha reporter leaves the standard output to that reporter.
      if (!quiet || (listsTests && hasFailed)) {
        const tree = listsTests && !quiet ? formatTestTree(result.tests, config.slowTestThreshold) : [];
        print(['', formatSpecLine(result), ...tree].join('\n'));
        if (hasFailed) await printFailures(result);
      }
      for (const warning of result.warnings) onWarning(warning);
    },
    async onRunEnd(result) {
      if (!quiet || listsTests) print(`\n${formatSummary(result)}\n`);
    },
  };
}
