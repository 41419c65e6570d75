import { parseStack } from 'error-stack-parser-es/lite';

export interface StackFrame {
  functionName?: string;
  /** An absolute path or a URL. */
  file: string;
  line: number;
  column: number;
}

const PLACE = /(?<=[(@]|at (?:async )?)(?:\w+:\/\/|\/|[A-Z]:[\\/]).*?(?=:\d+:\d+\)?(?:,|$))/gm;

// The parser drops every parenthesis of a place, as in `app/(shop)/page.js`, so they pass it in disguise.
const disguise = (place: string): string => place.replaceAll('(', '\ue000').replaceAll(')', '\ue001');
const reveal = (place: string): string => place.replaceAll('\ue000', '(').replaceAll('\ue001', ')');

/** The frames of a stack of any browser, or of Node. */
export function parseFrames(stack: string): StackFrame[] {
  return parseStack(stack.replaceAll(PLACE, disguise), { allowEmpty: true }).flatMap(
    ({ file, line, col, function: functionName }) =>
      file && line ? [{ functionName, file: reveal(file), line, column: col ?? 1 }] : [],
  );
}
