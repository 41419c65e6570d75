import type {
  CodeFrame,
  CommandSummary,
  FailureContext,
  TestError,
  TestResult,
} from '../../../protocol/results.ts';
import type { SpecResult } from '../../results/run-result.ts';
import { formatDiff } from './format-diff.ts';
import { colors, indent, inert, inertLine } from './text.ts';

const MAX_COMMAND_LENGTH = 160;

function formatCodeFrame({ file, line, column, frame }: CodeFrame): string {
  const rows = inert(frame)
    .split('\n')
    .map((row) => {
      if (row.startsWith('>')) return colors.red('>') + row.slice(1);
      return /^\s+\|\s*\^$/.test(row) ? colors.dim(row.slice(0, -1)) + colors.red('^') : colors.dim(row);
    });
  return [colors.cyan(`${inertLine(file)}:${line}:${column}`), ...rows].join('\n');
}

function formatCommands(commands: CommandSummary[]): string[] {
  const width = Math.max(...commands.map(({ name }) => name.length));
  return commands.map(({ name, message, state }) => {
    const short = message.length > MAX_COMMAND_LENGTH ? `${message.slice(0, MAX_COMMAND_LENGTH)}…` : message;
    const text = inertLine(`${name.padEnd(width)}  ${short}`).trimEnd();
    return state === 'failed' ? colors.red(`✗ ${text}`) : `  ${text}`;
  });
}

function section(heading: string, rows: string[]): string {
  return rows.length > 0 ? `${colors.dim(heading)}\n${rows.join('\n')}` : '';
}

function formatContext({ lastCommands, failedRequests, consoleErrors }: FailureContext): string[] {
  const toRow = (text: string): string => indent(inert(text), 2);
  return [
    section('Last commands', formatCommands(lastCommands)),
    section('Failed requests', failedRequests.map(toRow)),
    section('Console errors', consoleErrors.map(toRow)),
  ];
}

function formatError(heading: string, error: TestError, context?: FailureContext): string {
  const { name, message, diff, codeFrame, stack } = error;
  const frames = inert(stack)
    .split('\n')
    .map((frame) => frame.trim())
    .filter(Boolean);
  const [headline = '', ...explanation] = inert(`${name}: ${message}`).trimEnd().split('\n');
  const parts = [
    [colors.red(headline), ...explanation].join('\n'),
    diff ? formatDiff(diff) : '',
    codeFrame ? formatCodeFrame(codeFrame) : '',
    // A single frame says no more than the code frame does.
    frames.length > (codeFrame ? 1 : 0) ? frames.map((frame) => colors.dim(frame)).join('\n') : '',
    ...(context ? formatContext(context) : []),
  ];
  return `${colors.bold(colors.red(`● ${heading}`))}\n\n${indent(parts.filter(Boolean).join('\n\n'), 2)}`;
}

function formatFailedTest({ titlePath, attempts }: TestResult): string[] {
  const { error, context, failedHook } = attempts.at(-1) ?? {};
  if (!error) return [];
  const notes = [
    failedHook && `in a "${failedHook}" hook`,
    attempts.length > 1 && `${attempts.length} attempts`,
  ];
  const note = notes.filter(Boolean).join(', ');
  return [formatError(inertLine(titlePath.join(' › ')) + (note && ` (${note})`), error, context)];
}

/** One block of text for each failure of the spec. */
export function formatFailures({ tests, error }: Pick<SpecResult, 'tests' | 'error'>): string[] {
  const blocks = tests.filter((test) => test.state === 'failed').flatMap(formatFailedTest);
  if (!error) return blocks;
  return [
    ...blocks,
    formatError(tests.length > 0 ? 'The spec was cut short' : 'The spec could not run', error),
  ];
}
