import { createBirpc } from 'birpc';
import { loadProject } from '../config/load-project.ts';
import { withListenCheck } from './listen-check.ts';
import { CHANNEL_OPTIONS, type PluginProcessMethods } from './plugin-channel.ts';
import { NODE_EVENTS, type Plugins } from './plugins.ts';

let plugins: Plugins;

const methods: PluginProcessMethods = {
  async load(options) {
    ({ plugins } = await withListenCheck(() => loadProject(options)));
    return { events: NODE_EVENTS.filter((event) => plugins.has(event)), taskNames: plugins.taskNames };
  },
  emit: (event, ...args) => plugins.emit(event, ...args),
  runTask: (name, { argument }) => plugins.runTask(name, argument),
};

createBirpc(methods, {
  ...CHANNEL_OPTIONS,
  post: (message) => process.send!(message),
  on: (receive) => process.on('message', receive),
});

// Also when the main process was killed.
process.on('disconnect', () => process.exit());
