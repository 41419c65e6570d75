import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { SpecFile } from '../../protocol/spec.ts';
import type { Project } from '../config/project.ts';
import { posixRelative } from '../files/posix-path.ts';
import { readTextSync } from '../files/read-text.ts';
import type { Finding } from './finding.ts';
import { USAGE_RULES } from './usage-rules.ts';

const MAX_PLACES = 5;
const COMMENT_LINE = /^\s*(?:\/\/|\/?\*)/;

/** The support file's whole folder, since its commands are mostly in the files next to it. */
function supportFiles({ root, config: { supportFile } }: Project): string[] {
  if (!supportFile) return [];
  const cwd = dirname(supportFile);
  if (cwd === root) return [supportFile];
  return globSync('**/*.{js,jsx,ts,tsx,mjs,cjs}', {
    cwd,
    absolute: true,
    ignore: ['**/node_modules', '**/*.d.ts'],
  });
}

/** Searches the text of the specs and support files for what Leyland does not support. */
export function scanUsage(project: Project, specs: SpecFile[]): Finding[] {
  const files = new Set(
    [...specs.map((spec) => spec.absolute), ...supportFiles(project)].map((file) => resolve(file)),
  );
  const lines = [...files].flatMap((file) =>
    readTextSync(file)
      .split('\n')
      .map((text, index) => ({ text, file, number: index + 1 }))
      .filter(({ text }) => !COMMENT_LINE.test(text)),
  );

  return USAGE_RULES.flatMap(({ pattern, severity, message }) => {
    const uses = lines.filter(({ text }) => pattern.test(text));
    if (uses.length === 0) return [];
    const places = uses
      .slice(0, MAX_PLACES)
      .map(({ file, number }) => `${posixRelative(project.root, file)}:${number}`);
    if (uses.length > MAX_PLACES) places.push(`and ${uses.length - MAX_PLACES} more`);
    return { severity, message: [message, ...places].join('\n') };
  });
}
