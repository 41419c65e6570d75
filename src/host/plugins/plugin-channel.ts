import type { FileMethods } from '../../protocol/files.ts';
import { decodeMessage, encodeMessage } from '../../protocol/wire.ts';
import type { RunOptions } from '../config/run-options.ts';
import type { NodeEvent, Plugins } from './plugins.ts';

/** What a plugin process serves to the main process. */
export interface PluginProcessMethods extends Pick<Plugins, 'emit'>, Pick<FileMethods, 'runTask'> {
  load(options: RunOptions): Promise<{ events: NodeEvent[]; taskNames: readonly string[] }>;
}

/** No timeout: each command keeps its own. */
export const CHANNEL_OPTIONS = { serialize: encodeMessage, deserialize: decodeMessage, timeout: -1 };
