import type { ReportedError } from './internals.ts';

const FRAMES_WITHOUT_STORY = 3;

/** Below the story's own frames lie those of Storybook and the framework, minified. */
function ownFrames(stack: string): string {
  const frames = stack.split('\n').filter((line) => /:\d+:\d+\)?$/.test(line));
  const last = frames.findLastIndex((frame) => /[.-]stor(y|ies)\b/.test(frame));
  return frames.slice(0, last + 1 || FRAMES_WITHOUT_STORY).join('\n');
}

/** An error of a story's own, under a line that says when it happened. It keeps the story's stack. */
export function storyError(when: string, thrown: unknown): Error {
  const {
    name = 'Error',
    message = String(thrown),
    stack = '',
  } = (typeof thrown === 'object' && thrown !== null ? thrown : {}) as ReportedError;
  // Storybook's matchers and queries colour their messages for a terminal.
  // oxlint-disable-next-line no-control-regex
  const plain = String(message).replaceAll(/\u001b\[[\d;]*m/g, '');
  return Object.assign(new Error(`${when}:\n\n${plain}`), { name, stack: ownFrames(String(stack)) });
}
