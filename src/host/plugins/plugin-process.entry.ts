import { createBirpc } from 'birpc';
import { loadProject } from '../config/load-project.ts';
import { exitProcess } from '../exit-process.ts';
import { ENDING_SIGNALS } from '../run/interruption.ts';
import { containPlugins } from './containment.ts';
import { withListenCheck } from './listen-check.ts';
import { CHANNEL_OPTIONS, type PluginProcessEvents, type PluginProcessMethods } from './plugin-channel.ts';
import { NODE_EVENTS, type Plugins } from './plugins.ts';

let plugins: Plugins;

const methods: PluginProcessMethods = {
  async load(options) {
    const project = await withListenCheck(() => loadProject(options));
    plugins = project.plugins;
    const { hangTimeout } = project.config;
    containPlugins({ hangTimeout, onFault: ({ message }) => void main.reportFault(message) });
    return { events: NODE_EVENTS.filter((event) => plugins.has(event)), taskNames: plugins.taskNames };
  },
  emit: (event, ...args) => plugins.emit(event, ...args),
  runTask: (name, call) => plugins.runTask(name, call),
};

const main = createBirpc<PluginProcessEvents, PluginProcessMethods>(methods, {
  ...CHANNEL_OPTIONS,
  eventNames: ['reportFault'],
  post: (message) => process.send!(message, () => {}),
  on: (receive) => process.on('message', receive),
});

// Also when the main process was killed.
process.on('disconnect', () => exitProcess(0));
// A signal to the whole group is the main process's to act on.
for (const signal of ENDING_SIGNALS) process.on(signal, () => {});
