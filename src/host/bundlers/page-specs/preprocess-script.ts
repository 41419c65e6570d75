import { EventEmitter } from 'node:events';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import type { Project } from '../../config/project.ts';
import { UserError } from '../../errors/user-error.ts';
import type { Script } from './script.ts';

const INLINE_MAP = /\/\/# sourceMappingURL=data:[^,]*base64,(\S+)\s*$/;

/** Compiles a file with the project's `file:preprocessor` handler, writing below `folder`. */
export async function preprocessScript(project: Project, filePath: string, folder: string): Promise<Script> {
  const outputPath = join(folder, relative(project.root, filePath).replace(/\.\.(?=[\\/])|:/g, '_'));
  await mkdir(dirname(outputPath), { recursive: true });
  const file = Object.assign(new EventEmitter(), { filePath, outputPath, shouldWatch: false });
  try {
    const written = await project.plugins.emit('file:preprocessor', file);
    if (typeof written !== 'string') {
      throw new UserError(
        'The `file:preprocessor` handler must resolve with the path of the file that it wrote.',
      );
    }
    const code = await readFile(written, 'utf8');
    const map = INLINE_MAP.exec(code)?.[1];
    return { code, file: written, map: map && Buffer.from(map, 'base64').toString() };
  } finally {
    file.emit('close');
  }
}
