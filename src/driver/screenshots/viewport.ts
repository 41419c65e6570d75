import type { Size } from '../../protocol/screenshots.ts';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { nextFrame } from '../timers.ts';
import { isObject } from '../values.ts';

const PRESETS: Record<string, [width: number, height: number]> = {
  'macbook-16': [1536, 960],
  'macbook-15': [1440, 900],
  'macbook-13': [1280, 800],
  'macbook-11': [1366, 768],
  'ipad-2': [768, 1024],
  'ipad-mini': [768, 1024],
  'iphone-xr': [414, 896],
  'iphone-x': [375, 812],
  'iphone-6+': [414, 736],
  'iphone-se2': [375, 667],
  'iphone-8': [375, 667],
  'iphone-7': [375, 667],
  'iphone-6': [375, 667],
  'iphone-5': [320, 568],
  'iphone-4': [320, 480],
  'iphone-3': [320, 480],
  'samsung-s10': [360, 760],
  'samsung-note9': [414, 846],
};

const misuse = (problem: string): Error => usageError(`\`cy.viewport()\` ${problem}`);

function presetSize(name: string, orientation: unknown): Size {
  if (name.trim() === '') throw misuse('cannot be passed an empty string.');
  if (!Object.hasOwn(PRESETS, name)) {
    throw misuse(
      `could not find a preset for: \`${name}\`. Available presets are: ${Object.keys(PRESETS).join(', ')}`,
    );
  }
  const [width, height] = PRESETS[name]!;
  if (orientation === 'landscape') return { width: height, height: width };
  if (typeof orientation !== 'string' || orientation === 'portrait') return { width, height };
  throw misuse(
    `can only accept \`landscape\` or \`portrait\` as valid orientations, not \`${orientation}\`.`,
  );
}

function parseSize(first: unknown, second: unknown): Size {
  if (typeof first === 'string') return presetSize(first, second);
  if (!Number.isFinite(first) || !Number.isFinite(second)) {
    throw misuse('can only accept a string preset or a `width` and `height` as numbers.');
  }
  const [width, height] = [first as number, second as number];
  if (width < 0 || height < 0) throw misuse('`width` and `height` must be at least 0px.');
  return { width, height };
}

export function installViewport({
  commands,
  config,
  events,
  frames,
  host,
  lifecycle,
  log,
  test,
}: Driver): void {
  const configured = (): Size => ({
    width: config.get('viewportWidth'),
    height: config.get('viewportHeight'),
  });
  let current = configured();

  /** What lies outside the top window is not painted, cannot be hit by real input, and intersects nothing. */
  function fitWindow({ width, height }: Size): Promise<void> | undefined {
    if (width <= innerWidth && height <= innerHeight) return undefined;
    return host.resizeWindow(
      Math.max(Math.ceil(width), innerWidth),
      Math.max(Math.ceil(height), innerHeight),
    );
  }

  async function resize(size: Size): Promise<void> {
    const hasChanged = size.width !== current.width || size.height !== current.height;
    current = size;
    await fitWindow(size);
    if (!hasChanged) return;
    Object.assign(frames.appFrame.style, { width: `${size.width}px`, height: `${size.height}px` });
    // Lays the frame out now, so that the page gets its resize event and observers in the very next frame.
    frames.appFrame.getBoundingClientRect();
    events.emit('viewport:changed', { viewportWidth: size.width, viewportHeight: size.height });
    await nextFrame();
  }

  test.expose('viewportWidth', () => current.width);
  test.expose('viewportHeight', () => current.height);
  lifecycle.beforeTest(() => resize(configured()));

  commands.add('viewport', {}, async (first: unknown, second?: unknown, third?: unknown) => {
    const options = isObject(second) ? second : third;
    log.start({ hidden: isObject(options) && options.log === false });
    await resize(parseSize(first, second));
    return null;
  });
}
