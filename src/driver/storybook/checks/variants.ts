import type { Size } from '../../../protocol/screenshots.ts';
import { usageError } from '../../errors/command-error.ts';
import type { Story, Values } from '../internals.ts';
import type { StorySettings } from './story-settings.ts';
import { type ViewportChoice, Viewports } from './viewports.ts';

/** One way of showing a story. Each is rendered, played and checked on its own. */
export interface Variant {
  /** Its mode, viewport and theme. Empty for a story that asks for none. */
  labels: string[];
  size: Size;
  globals: Values;
  colorScheme?: 'light' | 'dark';
}

export interface VariantContext {
  /** The project's. */
  globals: Values;
  standardSize: Size;
  warn(message: string): void;
}

const orNone = <Item>(items: Item[]): (Item | undefined)[] => (items.length > 0 ? items : [undefined]);

/** Every combination of the story's modes, viewports and themes. */
export function variantsOf(story: Story, settings: StorySettings, context: VariantContext): Variant[] {
  const viewports = new Viewports(story.parameters, context.standardSize);
  const unknown = (name: string): string =>
    `\`${story.id}\` asks for the viewport \`${name}\`, which is none of ${viewports.names.join(', ')}.`;

  function variant(mode: string | undefined, viewport: ViewportChoice | undefined, theme?: string): Variant {
    const globals = { ...(mode === undefined ? {} : settings.modes[mode]), ...(theme && { theme }) };
    const size =
      viewport === undefined
        ? viewports.selectedBy({ ...context.globals, ...globals, ...story.storyGlobals }, (name) =>
            context.warn(unknown(name)),
          )
        : viewports.sizeOf(viewport);
    if (!size) throw usageError(unknown(String(viewport)));
    const viewportLabel =
      typeof viewport === 'string' ? viewport : viewport && `${size.width}x${size.height}`;
    return {
      labels: [mode, viewportLabel, theme].filter((label) => typeof label === 'string'),
      size,
      globals,
      colorScheme: (['light', 'dark'] as const).find((scheme) => scheme === globals.theme),
    };
  }

  const all = orNone(Object.keys(settings.modes)).flatMap((mode) =>
    orNone(settings.viewports).flatMap((viewport) =>
      orNone(settings.themes).map((theme) => variant(mode, viewport, theme)),
    ),
  );
  return [...new Map(all.map((each) => [each.labels.join('\n'), each])).values()];
}
