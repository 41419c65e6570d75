import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { messageOf, UserError } from '../errors/user-error.ts';

function detectEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero halves of its first characters.
  const [, , third, fourth] = bytes;
  if (first && third && second === 0 && fourth === 0) return 'utf-16le';
  if (second && fourth && first === 0 && third === 0) return 'utf-16be';
  return 'utf-8';
}

/** Says where decoding would replace characters, as it does for a legacy code page. */
export function encodingProblem(bytes: Uint8Array): string | undefined {
  if (detectEncoding(bytes) !== 'utf-8' || isUtf8(bytes)) return undefined;
  const line = decodeText(bytes).split('\ufffd', 1)[0]!.split('\n').length;
  return `is not UTF-8 (see line ${line})`;
}

/** Decodes UTF-8 or UTF-16, and drops a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes);
}

export function readTextSync(file: string): string {
  return decodeText(readFileSync(file));
}

/** Parses JSON; a syntax error names its line and column. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error).replace(/at position (\d+).*/, (_match, position: string) => {
      const lines = text.slice(0, Number(position)).split(/\r\n?|\n/);
      return `at line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    });
    throw new SyntaxError(message, { cause: error });
  }
}

export function readJsonSync(file: string): unknown {
  const bytes = readFileSync(file);
  const problem = encodingProblem(bytes);
  if (problem) throw new UserError(`${file} ${problem}. Save it as UTF-8.`);
  try {
    return parseJson(decodeText(bytes));
  } catch (error) {
    throw new UserError(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}
