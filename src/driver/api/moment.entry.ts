import moment from 'moment';
import type { Provide } from '../load-bundle.ts';

declare const provide: Provide<typeof moment>;

provide(moment);
