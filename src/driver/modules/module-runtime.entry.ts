import { RUNTIME_GLOBAL } from '../../protocol/modules.ts';
import { loadEntries } from './load-entries.ts';

Object.defineProperty(window, RUNTIME_GLOBAL, { value: loadEntries });
