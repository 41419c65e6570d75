import { posix } from 'node:path';
import type { SpecFile, TestingType } from '../../protocol/spec.ts';
import { posixRelative, toPosix } from '../files/posix-path.ts';

/** The deepest folder that holds all the files, with its final slash. */
function commonRootOf(files: string[]): string {
  const [first = [], ...others] = files.map((file) => file.split('/').slice(0, -1));
  const split = first.findIndex((folder, depth) => others.some((other) => other[depth] !== folder));
  return `${(split === -1 ? first : first.slice(0, split)).join('/')}/`;
}

export function describeSpecs(files: string[], projectRoot: string, testingType: TestingType): SpecFile[] {
  const commonRoot = commonRootOf(files.map(toPosix));
  return files.map((file) => {
    const absolute = toPosix(file);
    const { base, ext } = posix.parse(absolute);
    const specFileExtension = /(?:[.-](?:spec|test)|\.cy)\.[^.]+$/.exec(base)?.[0] ?? ext;
    return {
      name: base,
      relative: posixRelative(projectRoot, file),
      absolute,
      baseName: base,
      fileName: base.slice(0, base.length - specFileExtension.length),
      fileExtension: ext,
      specFileExtension,
      relativeToCommonRoot: absolute.slice(commonRoot.length),
      specType: testingType === 'e2e' ? 'integration' : 'component',
    };
  });
}
