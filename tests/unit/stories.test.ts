import { describe, expect, test } from 'vitest';
import { settingsOf } from '../../src/driver/storybook/checks/story-settings.ts';
import { variantsOf } from '../../src/driver/storybook/checks/variants.ts';
import { findStory } from '../../src/driver/storybook/find-story.ts';
import type { Values } from '../../src/driver/storybook/internals.ts';
import type { IndexEntry } from '../../src/protocol/stories.ts';
import { planStories } from '../../src/storybook/plan-stories.ts';
import { parseStoryIndex } from '../../src/storybook/story-index.ts';
import { examplesOf } from '../cli/doc-examples.ts';

const entry = (fields: Partial<IndexEntry>): IndexEntry => ({
  id: 'button--primary',
  title: 'Button',
  name: 'Primary',
  type: 'story',
  importPath: './src/Button.stories.tsx',
  ...fields,
});

describe('the index', () => {
  test('has no test for a docs entry', () => {
    const entries = {
      'button--docs': entry({ id: 'button--docs', type: 'docs' }),
      'button--primary': entry({}),
    };

    expect(parseStoryIndex(JSON.stringify({ v: 5, entries }), 'index.json')).toEqual([entry({})]);
  });

  test('of Storybook 6 is refused', () => {
    expect(() => parseStoryIndex('{ "v": 3, "stories": {} }', 'index.json')).toThrow(
      'needs Storybook 7 or later',
    );
  });
});

describe('the plan', () => {
  test('keeps a file outside the project inside it', () => {
    const plan = planStories([entry({ importPath: '../../packages/ui/Button.stories.tsx' })], {});

    expect([...plan.keys()]).toEqual(['packages/ui/Button.stories.tsx']);
  });

  test.each([
    [['dev', 'test'], {}, [false]],
    [['dev'], {}, [true]],
    [['story'], {}, [false]],
    [['dev', 'test', 'flaky'], { skipTags: ['flaky'] }, [true]],
    [['dev', 'test', 'flaky'], { excludeTags: ['flaky'] }, []],
    [['dev', 'test'], { includeTags: ['smoke'] }, []],
    [['dev', 'smoke'], { includeTags: ['smoke'] }, [false]],
  ])('for the tags %j and the flags %j has skipped: %j', (tags, flags, skipped) => {
    const stories = [...planStories([entry({ tags })], flags).values()].flat();

    expect(stories.map(({ isSkipped }) => isSkipped)).toEqual(skipped);
  });
});

describe('finding a story', () => {
  const entries = [
    entry({ id: 'button--docs', name: 'Docs', type: 'docs' }),
    entry({ id: 'button--size-1-5', name: 'Size 1.5' }),
    entry({ id: 'button--size-15', name: 'Size 15' }),
  ];

  test('prefers the exact name to one that only reads alike', () => {
    expect(findStory(entries, 'Button', 'Size 15').id).toBe('button--size-15');
  });

  test('says when an id is a docs page', () => {
    expect(() => findStory(entries, 'button--docs')).toThrow('That is a docs page');
  });
});

describe('variants', () => {
  function variants(parameters: Values, storyGlobals: Values = {}, tags: string[] = []): string[] {
    const story = { id: 'button--primary', parameters, storyGlobals, initialArgs: {} };
    const context = { globals: {}, standardSize: { width: 1280, height: 720 }, warn() {} };
    return variantsOf(story, settingsOf(parameters, tags), context).map(
      ({ labels, size }) => `${labels.join(' ')}: ${size.width}x${size.height}`,
    );
  }
  const wide = { styles: { width: '50em', height: '100%' } };

  test.each([
    [{}, {}, [': 1280x720']],
    [{}, { viewport: 'tablet' }, [': 834x1112']],
    [{}, { viewport: { value: '400-300' } }, [': 400x300']],
    [{}, { viewport: { value: 'unknown' } }, [': 1280x720']],
    [{ viewport: { options: { wide } } }, { viewport: { value: 'wide' } }, [': 800x720']],
    [{ viewport: { viewports: { wide }, defaultViewport: 'wide' } }, {}, [': 800x720']],
    [{ viewport: { defaultViewport: 'mobile1', defaultOrientation: 'landscape' } }, {}, [': 568x320']],
    [{ viewport: { disable: true } }, { viewport: 'tablet' }, [': 1280x720']],
    [{ chromatic: { viewports: [320, 900] } }, {}, ['320x720: 320x720', '900x720: 900x720']],
    [
      { chromatic: { modes: { phone: { viewport: 'mobile1' }, off: { disable: true } } } },
      {},
      ['phone: 320x568'],
    ],
    [{ leyland: { themes: ['light', 'dark'] } }, {}, ['light: 1280x720', 'dark: 1280x720']],
  ])('of the parameters %j and the globals %j are %j', (parameters, globals, expected) => {
    expect(variants(parameters, globals)).toEqual(expected);
  });

  test('of the story in the docs are each viewport in each theme', async () => {
    const source = encodeURIComponent(examplesOf('storybook', 'js')[0]!);
    const { Calendar } = await import(`data:text/javascript,${source}`);

    expect(variants(Calendar.parameters)).toEqual([
      'mobile1 light: 320x568',
      'mobile1 dark: 320x568',
      '1024x720 light: 1024x720',
      '1024x720 dark: 1024x720',
    ]);
  });

  test('come from tags before parameters', () => {
    expect(variants({ leyland: { viewports: [900] } }, {}, ['viewport:mobile1'])).toEqual([
      'mobile1: 320x568',
    ]);
  });

  test('cannot name a viewport that does not exist', () => {
    expect(() => variants({ leyland: { viewports: ['phone'] } })).toThrow(
      '`phone`, which is none of mobile1, mobile2',
    );
  });

  test('cannot be of the wrong type', () => {
    expect(() => variants({ leyland: { themes: true } })).toThrow(
      '`parameters.leyland.themes` must be a list of names.',
    );
  });
});
