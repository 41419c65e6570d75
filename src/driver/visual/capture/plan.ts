import type { Rectangle } from '../../../protocol/screenshots.ts';
import type { Mask } from '../options.ts';

/** What to capture, and how far the page may be changed for it. */
export interface Plan {
  /** Finds the element anew each time. Without one, the viewport or the full page is captured. */
  element?: () => Element;
  isFullPage?: boolean;
  clip?: Rectangle;
  padding?: number | number[];
  masks?: Mask[];
  blackout?: string[];
  hover?: boolean;
  keepsAnimations?: boolean;
  ignoresRequests?: boolean;
  passive?: boolean;
  /** How long the page may take to come to rest. */
  timeout: number;
}
