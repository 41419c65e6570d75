import type { Provide } from '../../load-bundle.ts';
import { type CreatePlayground, createPlayground } from './create-playground.ts';

declare const provide: Provide<CreatePlayground>;

provide(createPlayground);
