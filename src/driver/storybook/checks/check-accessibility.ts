import type Axe from 'axe-core';
import { describeViolations } from '../../commands/queries/accessibility/violations.ts';
import type { Driver } from '../../driver.ts';
import { loadBundle } from '../../load-bundle.ts';
import { isPlainObject } from '../../values.ts';
import type { Story, Values } from '../internals.ts';
import type { StoryPage } from '../story-page.ts';
import { valuesOf } from './viewports.ts';

/** `parameters.a11y`, as Storybook's accessibility addon reads it. */
interface A11yParameters {
  context?: unknown;
  /** `context`, before Storybook 9. */
  element?: unknown;
  config?: Axe.Spec;
  options?: Axe.RunOptions;
  test?: 'off' | 'todo' | 'error';
  disable?: boolean;
  manual?: boolean;
}

const STORYBOOK_PARTS = ['.sb-wrapper', '#storybook-docs', '#storybook-highlights-root'];

/** A component is not a whole page, so it need not lie in a landmark. */
const PAGE_RULES = [{ id: 'region', enabled: false }];

const SCAN_TIMEOUT = 60_000;

const axeByPage = new WeakMap<StoryPage, typeof Axe>();

function contextOf({ context, element }: A11yParameters): Axe.ElementContext {
  const given = context ?? element;
  const { include = 'body', exclude = [] } = isPlainObject(given) ? given : { include: given };
  return { include: [include].flat(), exclude: [STORYBOOK_PARTS, exclude].flat() } as Axe.ElementContext;
}

/** Text that is still fading in would have too little contrast. */
function finishAnimations({ document }: StoryPage): void {
  for (const animation of document.getAnimations()) {
    const isFinite = animation.effect?.getComputedTiming().endTime !== Infinity;
    if (isFinite && animation.playState === 'running' && animation.playbackRate !== 0) animation.finish();
  }
}

/** Throws if the story breaks a rule, unless it is marked `todo`, which only warns. */
export async function checkAccessibility(
  driver: Driver,
  page: StoryPage,
  story: Story,
  globals: Values,
): Promise<void> {
  const parameters: A11yParameters = valuesOf(story.parameters.a11y);
  const { config = {}, options = {}, test, disable, manual } = parameters;
  if (disable || manual || test === 'off' || valuesOf(globals.a11y).manual) return;

  const entry = driver.log.start({ name: 'checkA11y', message: '' });
  const axe = axeByPage.get(page) ?? loadBundle<typeof Axe>('axe', page.window);
  axeByPage.set(page, axe);
  axe.reset();
  axe.configure({ ...config, rules: [...PAGE_RULES, ...(config.rules ?? [])] });
  finishAnimations(page);
  const { violations } = await page.wait(
    () => axe.run(contextOf(parameters), { resultTypes: ['violations'], ...options }),
    SCAN_TIMEOUT,
    () => `The accessibility scan did not end within ${SCAN_TIMEOUT}ms.`,
  );

  if (violations.length > 0) {
    const message = describeViolations(violations);
    if (test !== 'todo') throw Object.assign(new Error(message), { name: 'AssertionError' });
    driver.warn(`In \`${story.id}\`, which is marked \`todo\`, ${message}`);
  }
  entry.end();
}
