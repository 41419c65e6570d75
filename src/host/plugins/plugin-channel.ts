import { decodeMessage, encodeMessage } from '../../protocol/wire.ts';
import type { RunOptions } from '../config/run-options.ts';
import type { NodeEvent, Plugins } from './plugins.ts';

/** What a plugin process serves to the main process. */
export interface PluginProcessMethods extends Pick<Plugins, 'emit' | 'runTask'> {
  load(options: RunOptions): Promise<{ events: NodeEvent[]; taskNames: readonly string[] }>;
}

/** What a plugin process tells the main process. */
export interface PluginProcessEvents {
  reportFault(message: string): void;
}

/** No timeout: each command keeps its own. */
export const CHANNEL_OPTIONS = { serialize: encodeMessage, deserialize: decodeMessage, timeout: -1 };
