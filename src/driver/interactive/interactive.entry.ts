// The live runner's page loads this before its views and the driver, and it joins the three to the host.
import { createBirpc } from 'birpc';
import { type LiveRunner, RUNNER_HOOK } from '../../protocol/live-runner.ts';
import {
  PROBE_HOOK,
  RUNNER_PARAMETER,
  type RunnerHostMethods,
  type RunnerPageMethods,
} from '../../protocol/runner-rpc.ts';
import { updateRunner } from '../../protocol/runner-state.ts';
import { decodeMessage, encodeMessage } from '../../protocol/wire.ts';
import { loadBundle } from '../load-bundle.ts';
import { SUPERVISOR_HOOK } from '../supervisor.ts';
import { LiveStore } from './live-store.ts';
import { PauseGate } from './pause-gate.ts';
import type { CreatePlayground } from './playground/create-playground.ts';
import { SpecSupervisor } from './spec-supervisor.ts';
import { Stage } from './stage.ts';
import { TraceShelf } from './trace-shelf.ts';

const store = new LiveStore();
const stage = new Stage(store);
const gate = new PauseGate(store);

const socketUrl = new URLSearchParams(location.hash.slice(1)).get(RUNNER_PARAMETER);
const socket = socketUrl ? new WebSocket(socketUrl) : undefined;
const cutOff = (): void => store.set({ isCutOff: true });
if (socket) socket.addEventListener('close', cutOff);
else cutOff();

const host = createBirpc<RunnerHostMethods, RunnerPageMethods>(
  {
    setState: (session) => store.set({ session }),
    update: (update) => store.set({ session: updateRunner(store.state.session!, update) }),
    stopSpec: () => supervisor.stop(),
    release: () => supervisor.release(),
    beginCapture: (pointer) => stage.beginCapture(pointer),
    restoreApp: () => stage.restore(),
    endCapture: () => stage.endCapture(),
  },
  {
    post: (data: string) => socket?.readyState === WebSocket.OPEN && socket.send(data),
    on: (receive) => socket?.addEventListener('message', (event) => receive(event.data)),
    serialize: encodeMessage,
    deserialize: decodeMessage,
    eventNames: ['run', 'stop', 'setPreference', 'setWriting'],
    timeout: -1,
  },
);

const traces = new TraceShelf(host, store.notify);
const supervisor: SpecSupervisor = new SpecSupervisor({
  store,
  stage,
  gate,
  traces,
  setWriting: host.setWriting,
});
let createPlayground: CreatePlayground | undefined;

const runner: LiveRunner = {
  getState: () => store.state,
  subscribe: store.subscribe,
  run: host.run,
  stop: () => host.stop(),
  setPreference: host.setPreference,
  openInEditor: host.openInEditor,
  pause: gate.pause,
  step: gate.step,
  resume() {
    supervisor.driver?.frames.appFrame.contentWindow?.focus();
    gate.resume();
  },
  placeApp: stage.place,
  traceOf: traces.find,
  playground: () =>
    (createPlayground ??= loadBundle<CreatePlayground>('playground'))(() => supervisor.driver),
};

Object.assign(window, {
  [RUNNER_HOOK]: runner,
  [SUPERVISOR_HOOK]: supervisor,
  [PROBE_HOOK]: supervisor.clock.probe,
});
