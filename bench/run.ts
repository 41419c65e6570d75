// Times whole processes on a generated workload, in turn, and prints medians, ratios to Jest and peak memory.
// Usage: run.ts [--runners leyland,untraced,jest,vitest,cypress] [--files 20] [--modules 0] [--runs 5]
//               [--one-spec] [--cold] [--skip-memory] [--folder DIR]
import { execFileSync, execSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { race, RACE_FLAGS } from './measure.ts';
import { CACHE_FOLDERS, componentRunners, DEFAULT_FOLDER } from './runners.ts';

const TESTS_PER_FILE = 10;

const { values: flags } = parseArgs({
  options: {
    ...RACE_FLAGS,
    runners: { type: 'string', default: 'leyland,jest,vitest' },
    modules: { type: 'string', default: '0' },
    'one-spec': { type: 'boolean', default: false },
    cold: { type: 'boolean', default: false },
    folder: { type: 'string', default: DEFAULT_FOLDER },
  },
});
const parent = resolve(flags.folder);
const folder = join(parent, `${flags.files}-files-${flags.modules}-modules`);
const tests = (flags['one-spec'] ? 1 : Number(flags.files)) * TESTS_PER_FILE;

function setUp(): void {
  const generator = join(import.meta.dirname, 'make-workload.mjs');
  if (!existsSync(folder)) execFileSync(process.execPath, [generator, folder, flags.files, flags.modules]);
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  if (existsSync(join(parent, 'node_modules'))) return;
  copyFileSync(join(folder, 'package.json'), join(parent, 'package.json'));
  execSync('npm install --ignore-scripts', { cwd: parent, stdio: 'inherit' });
}

function emptyCaches(): void {
  for (const cache of CACHE_FOLDERS) rmSync(join(folder, cache), { recursive: true, force: true });
}

setUp();
await race({
  title: `${tests} tests, ${flags.modules} shared modules, ${flags.cold ? 'cold' : 'warm'} caches`,
  runners: componentRunners(folder, flags['one-spec']),
  reference: 'jest',
  emptyCaches: flags.cold ? emptyCaches : undefined,
  folder,
  tests,
  flags,
});
