import type { FileContent } from '../../../protocol/files.ts';
import { loadBuffer } from '../../libraries.ts';

/** A fresh copy each time, so that a spec may change what it was given. */
export function toSubject(content: FileContent): unknown {
  return 'base64' in content ? loadBuffer().from(content.base64, 'base64') : structuredClone(content.value);
}

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}
