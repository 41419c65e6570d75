import type { Protocol } from 'devtools-protocol';
import { animatedImageType } from '../../protocol/animated-image.ts';
import type { CdpSession } from '../browser/chromium/cdp-session.ts';

function* resourcesIn(tree: Protocol.Page.FrameResourceTree): Generator<{ frameId: string; url: string }> {
  for (const { url, mimeType } of tree.resources)
    if (mimeType !== 'image/jpeg') yield { frameId: tree.frame.id, url };
  for (const child of tree.childFrames ?? []) yield* resourcesIn(child);
}

/** Asks the browser for what it has loaded, which needs no request that a route could see, nor leave from CORS. */
export async function readAnimatedImages(cdp: CdpSession, urls: string[]): Promise<Record<string, string>> {
  const wanted = new Set(urls);
  const { frameTree } = await cdp.send('Page.getResourceTree');
  const images: Record<string, string> = {};
  const loaded = [...resourcesIn(frameTree)].filter(({ url }) => wanted.has(url));
  // An image that failed to load has no content.
  await Promise.allSettled(
    loaded.map(async (resource) => {
      const { content, base64Encoded } = await cdp.send('Page.getResourceContent', resource);
      const bytes = Buffer.from(content, base64Encoded ? 'base64' : 'utf8');
      if (animatedImageType(bytes.toString('latin1'))) images[resource.url] = bytes.toString('base64');
    }),
  );
  return images;
}
