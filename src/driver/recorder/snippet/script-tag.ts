// For a page with no bundler: `<script src="leyland-recorder.js" data-endpoint="/recordings"></script>`.
import { startRecording } from './start-recording.ts';

Object.assign(window, {
  leylandRecorder: startRecording({ endpoint: document.currentScript?.dataset.endpoint }),
});
