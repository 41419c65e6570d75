import type { Provide } from '../load-bundle.ts';
import { printSnapshot } from './print-snapshot.ts';

declare const provide: Provide<typeof printSnapshot>;
provide(printSnapshot);
