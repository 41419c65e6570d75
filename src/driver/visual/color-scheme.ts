import type { ColorScheme } from '../../protocol/visual.ts';
import type { Driver } from '../driver.ts';

/** The browser sets all emulated features at once, so those that a spec has set are set again. */
const OTHER_FEATURES = {
  'prefers-reduced-motion': 'reduce',
  'prefers-contrast': 'more',
  'forced-colors': 'active',
};

/** Sets `prefers-color-scheme` for the app until the spec ends, or until it is called with null. */
export async function emulateColorScheme(
  { host, frames }: Driver,
  scheme: ColorScheme | null,
): Promise<void> {
  const inForce = Object.entries(OTHER_FEATURES).filter(
    ([name, value]) => matchMedia(`(${name}: ${value})`).matches,
  );
  const isEmulated = await host.emulateColorScheme(scheme, Object.fromEntries(inForce));
  // In Firefox a page prefers the scheme of the element that holds it.
  if (!isEmulated) Object.assign(frames.appFrame.style, { colorScheme: scheme ?? '', background: 'Canvas' });
  frames.appFrame.getBoundingClientRect();
}
