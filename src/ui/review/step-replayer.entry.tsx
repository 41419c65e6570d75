import type { StepReplayer } from '../../protocol/capture.ts';
import { emptyTrace } from '../../protocol/trace.ts';
import { SANDBOX, showSnapshot } from '../replay/show-snapshot.ts';
import { loadSnapshotAssets } from '../replay/snapshot-assets.ts';

/** How a bundle that the driver loads hands over its exports. */
declare const provide: (exports: StepReplayer<HTMLIFrameElement, Element>) => void;

provide({
  createFrame() {
    const frame = document.createElement('iframe');
    frame.setAttribute('sandbox', SANDBOX);
    frame.style.cssText = 'position: absolute; top: 0; left: 0; border: 0; background: white';
    return frame;
  },
  async show(frame, snapshot, { nodes, assets, liveUrls, load }) {
    const { width, height } = snapshot.viewport;
    Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
    const stored = await loadSnapshotAssets({ ...emptyTrace(0), nodes, assets }, snapshot.root, load);
    const urlOf = (reference: string): string | undefined => stored.urlOf(reference) ?? liveUrls[reference];
    const shown = showSnapshot(frame, { nodes, snapshot, assets: { ...stored, urlOf } });
    await shown.settled;
    return shown.marked[0];
  },
});
