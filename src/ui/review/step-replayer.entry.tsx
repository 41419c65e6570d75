import type { StepReplayer } from '../../protocol/capture.ts';
import { emptyTrace } from '../../protocol/trace.ts';
import { OFFLINE_POLICY, SANDBOX, showSnapshot } from '../replay/show-snapshot.ts';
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
  async show(frame, pages, snapshot, loadAsset) {
    const { width, height } = snapshot.viewport;
    Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
    const assets = await loadSnapshotAssets({ ...emptyTrace(0), ...pages }, snapshot.root, loadAsset);
    const shown = showSnapshot(frame, { nodes: pages.nodes, snapshot, assets, policy: OFFLINE_POLICY });
    await shown.settled;
    return shown.marked[0];
  },
});
