// `leyland record` runs this before each document's own scripts, and then calls the function that it leaves.
import { RECORDER_BINDING, RECORDER_START } from '../../protocol/recording.ts';
import { recordPage } from './record-page.ts';

const { stringify } = JSON;

Reflect.set(window, RECORDER_START, (seed: number, pageNumber: number) => {
  Reflect.deleteProperty(window, RECORDER_START);
  const binding = Reflect.get(window, RECORDER_BINDING) as (payload: string) => void;
  recordPage({
    seed,
    pageNumber,
    send: (message) => binding(stringify(message)),
    signal: new AbortController().signal,
  });
});
