import { readFileSync } from 'node:fs';
import { messageOf, UserError } from '../errors/user-error.ts';

function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return 'utf-8';
}

/** Decodes a text file by its byte-order mark, and drops the mark. Without one it is UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(markedEncoding(bytes)).decode(bytes);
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
  const text = readTextSync(file);
  try {
    return parseJson(text);
  } catch (error) {
    throw new UserError(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}
