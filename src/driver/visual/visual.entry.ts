import type { Provide } from '../load-bundle.ts';
import { createVisual } from './visual.ts';

declare const provide: Provide<typeof createVisual>;
provide(createVisual);
