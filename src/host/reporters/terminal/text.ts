import picocolors from 'picocolors';

// picocolors also colours piped output when CI is set; a log file should stay plain unless colour is forced.
const isForced = !['', '0', 'false', undefined].includes(process.env.FORCE_COLOR);
export const colors = picocolors.createColors(
  isForced || (picocolors.isColorSupported && !!process.stdout.isTTY),
);

/** GitHub Actions would obey a line of the log that starts with `::` or holds `##[`. */
function withoutWorkflowCommands(text: string): string {
  if (process.env.GITHUB_ACTIONS !== 'true') return text;
  return text.replaceAll(/(?<=^[^\S\n]*):(?=:)|#(?=#\[)/gm, (sign) => `${sign}\u200b`);
}

/** Shows control characters as escapes, so that text from a test cannot drive the terminal. */
export function inert(text: string): string {
  return withoutWorkflowCommands(text)
    .replaceAll('\r\n', '\n')
    .replaceAll(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
}

export function inertLine(text: string): string {
  return inert(text).replaceAll('\n', '\\n');
}

export function indent(text: string, width: number): string {
  return text.replaceAll(/^(?=.)/gm, ' '.repeat(width));
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${Math.round(milliseconds)}ms`;
  const seconds = Math.round(milliseconds / 1000);
  return seconds < 60
    ? `${(milliseconds / 1000).toFixed(1)}s`
    : `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatWarning(message: string): string {
  return `${colors.yellow('Warning:')} ${inert(message)}`;
}
