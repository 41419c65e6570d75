import type { FileEncoding } from '../../../protocol/files.ts';
import type { CommandOptions } from './host-call.ts';

export interface FileOptions extends CommandOptions {
  encoding?: FileEncoding;
  flag?: string;
}

/** The last arguments of a file command: an encoding, options, or both. */
export type EncodingArguments = [encodingOrOptions?: FileEncoding | FileOptions, options?: FileOptions];

export function toFileOptions(...[first, second]: EncodingArguments): FileOptions {
  if (typeof first === 'object' && first !== null) return first;
  return first === undefined ? { ...second } : { ...second, encoding: first };
}
