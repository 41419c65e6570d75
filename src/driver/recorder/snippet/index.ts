export { startRecording } from './start-recording.ts';
export type { Recorder, RecorderOptions } from './start-recording.ts';
