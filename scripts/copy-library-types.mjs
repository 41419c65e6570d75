// Copies the types of the libraries that specs see into dist/types, pointing their imports at one another.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';

const OUTPUT = 'dist/types';

/** For each folder of the output: the package, and its file to take as the index. */
const LIBRARIES = {
  'blob-util': ['blob-util', 'dist/blob-util.d.ts'],
  bluebird: ['@types/bluebird'],
  buffer: ['buffer'],
  chai: ['@types/chai'],
  'fake-timers': ['@sinonjs/fake-timers', 'types/fake-timers-src.d.ts'],
  jquery: ['@types/jquery', 'index.d.ts', '*.d.ts'],
  lodash: ['@types/lodash', 'index.d.ts', 'common/*.d.ts'],
  mocha: ['@types/mocha'],
  sinon: ['@types/sinon'],
  'sinon-chai': ['@types/sinon-chai'],
  sizzle: ['@types/sizzle'],
};

function pointAtCopies(source) {
  return source
    .replace(/<reference types="([\w-]+)" \/>/g, '<reference path="../$1/index.d.ts" />')
    .replace(/from "(?:@sinonjs\/)?(fake-timers|sinon)"/g, 'from "../$1"');
}

rmSync(OUTPUT, { recursive: true, force: true });
for (const [name, [packageName, index = 'index.d.ts', parts = []]] of Object.entries(LIBRARIES)) {
  const source = join('node_modules', packageName);
  for (const file of globSync([index, parts, 'LICENSE*'].flat(), { cwd: source })) {
    const copy = join(OUTPUT, name, file === index ? 'index.d.ts' : file);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, pointAtCopies(readFileSync(join(source, file), 'utf8')));
  }
}
// They are written for CommonJS resolution.
writeFileSync(join(OUTPUT, 'package.json'), '{ "type": "commonjs" }\n');
