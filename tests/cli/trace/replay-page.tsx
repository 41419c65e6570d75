// A page that shows nothing but a replay, so that it can be compared with a screenshot of the app.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { loadAsset, loadTrace } from '../../../src/ui/replay/load-trace.ts';
import { Replay } from '../../../src/ui/replay/replay.tsx';

const root = createRoot(document.querySelector('main')!);

async function replay(file: string, stepName: string, highlight = false): Promise<void> {
  const trace = await loadTrace(file);
  const [snapshot] = trace.steps.find(({ name }) => name === stepName)!.snapshots;
  flushSync(() => root.render(<Replay {...{ trace, snapshot: snapshot!, loadAsset, highlight }} />));
}

Object.assign(window, { replay });
