import type { SpecRequest } from '../../protocol/spec.ts';
import type { FrameElements } from './frames.ts';

function createFrame(className: string, style: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.className = className;
  frame.style.cssText = `position: absolute; top: 0; left: 0; border: 0; ${style}`;
  return frame;
}

/** A component spec shares the app's frame; a page spec gets a hidden one of its own. */
export function createFrames({ config, testingType }: SpecRequest): {
  elements: FrameElements;
  removeFrames: () => void;
} {
  const size = `width: ${config.viewportWidth}px; height: ${config.viewportHeight}px; background: white`;
  // Plugins find the app's frame by this class, or by the start of this id.
  const appFrame = createFrame('aut-iframe', size);
  appFrame.id = "Your project: 'app'";
  const specFrame =
    testingType === 'e2e' ? createFrame('spec-iframe', 'width: 0; height: 0; visibility: hidden') : undefined;
  const all = specFrame ? [appFrame, specFrame] : [appFrame];
  document.body.append(...all);
  return {
    elements: { appFrame, specFrame },
    removeFrames: () => all.forEach((frame) => frame.remove()),
  };
}
