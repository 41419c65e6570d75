import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { useToolchain } from '../../toolchains/toolchain.ts';
import { createProject, REPOSITORY, runLeyland } from '../run-leyland.ts';
import { BUILD_TIMEOUT, buildStorybook } from './storybooks.ts';

const EXAMPLE = join(REPOSITORY, 'examples/virtual-list');
const MADE_BY_RUNS = ['node_modules', '.leyland', 'storybook-static'];

async function copyExample(): Promise<string> {
  const root = createProject({});
  cpSync(EXAMPLE, root, { recursive: true, filter: (path) => !MADE_BY_RUNS.includes(basename(path)) });
  await useToolchain('storybook10', root);
  return root;
}

test('the component specs of the example pass', async () => {
  const { verdicts, output } = await runLeyland(await copyExample(), ['run', '--component']);

  expect(Object.values(verdicts), output).toEqual(Array(24).fill('passed'));
});

test(
  'the stories of the example pass, under its specs and on their own',
  { timeout: BUILD_TIMEOUT },
  async () => {
    const root = await copyExample();
    symlinkSync(await buildStorybook(EXAMPLE, 'storybook10'), join(root, 'storybook-static'), 'junction');

    const specs = await runLeyland(root, ['run', '--e2e']);
    const stories = await runLeyland(root, ['stories', 'storybook-static', '--a11y', '--no-snapshots']);

    expect(Object.values(specs.verdicts), specs.output).toEqual(Array(11).fill('passed'));
    expect(Object.values(stories.verdicts), stories.output).toEqual(Array(3).fill('passed'));
  },
);

// One run each, so only with BREAK_VIRTUAL_LIST=1.
test.runIf(process.env.BREAK_VIRTUAL_LIST).each([
  ['renders only the visible', 'VirtualList.jsx', 'items.slice(start, end)', 'items.slice(start, end + 50)'],
  ['scroll into view', 'VirtualList.jsx', 'onScroll={onScroll}', ''],
  ['a buffer on both sides', 'layout.js', 'firstVisible - buffer', 'firstVisible'],
  ['a buffer on both sides', 'layout.js', '1 + buffer', '1'],
  ['its own height', 'layout.js', 'item.height ?? DEFAULT_HEIGHT', 'DEFAULT_HEIGHT'],
  ['four times as far', 'useInertialWheel.js', 'MOMENTUM = 4', 'MOMENTUM = 1'],
  ['slows down', 'useInertialWheel.js', 'Math.abs(remaining) * share', 'Math.abs(remaining)'],
  ['added above', 'useScrollPosition.js', 'if (correction)', 'if (false)'],
  [
    'removed above',
    'layout.js',
    'after.tops[newIndex] - before.tops[index]',
    'Math.max(0, after.tops[newIndex] - before.tops[index])',
  ],
  [
    'only when its owner',
    'VirtualList.jsx',
    'selectedIds.has(item.id)',
    'selectedIds.has(item.id) || item.id === activeId',
  ],
  ['only the clicked', 'selection.js', 'return chosen', 'return [...selected, ...chosen]'],
  ['with Meta', 'selection.js', 'metaKey || ctrlKey', 'ctrlKey'],
  ['with Ctrl', 'selection.js', 'metaKey || ctrlKey', 'metaKey'],
  ['with Alt', 'selection.js', 'if (altKey)', 'if (false)'],
  [
    'with Shift',
    'VirtualList.jsx',
    'selected, anchorIndex, index }',
    'selected, anchorIndex: Math.max(anchorIndex, start), index }',
  ],
])('the spec "%s" fails when %s loses `%s`', async (title, file, code, broken) => {
  const root = await copyExample();
  const path = join(root, 'src', file);
  expect(readFileSync(path, 'utf8')).toContain(code);
  writeFileSync(path, readFileSync(path, 'utf8').replace(code, broken));

  const { verdicts, output } = await runLeyland(root, ['run', '--component', '--grep', title]);

  expect(Object.values(verdicts), output).toEqual(['failed']);
});
