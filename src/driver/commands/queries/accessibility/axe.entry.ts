import axe from 'axe-core';
import type { Provide } from '../../../load-bundle.ts';

declare const provide: Provide<typeof axe>;
provide(axe);
