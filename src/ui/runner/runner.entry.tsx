import { createRoot } from 'react-dom/client';
import { type LiveRunner, RUNNER_HOOK } from '../../protocol/live-runner.ts';
import { setPreferenceStorage } from '../parts/use-stored-state.ts';
import { RunnerApp } from './runner-app.tsx';

const runner = Reflect.get(window, RUNNER_HOOK) as LiveRunner;
const changed = new Map<string, string>();

setPreferenceStorage({
  getItem: (name) => changed.get(name) ?? runner.getState().session?.preferences[name] ?? null,
  setItem(name, value) {
    changed.set(name, value);
    runner.setPreference(name, value);
  },
});

// An error that reached the window would fail the running test.
createRoot(document.getElementById('root')!, { onUncaughtError: (error) => console.error(error) }).render(
  <RunnerApp runner={runner} />,
);
