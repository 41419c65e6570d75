import { useEffect } from 'react';

/** A turn of the wheel carries the list this many times its own distance. */
const MOMENTUM = 4;
/** In this many milliseconds the list loses half its speed. */
const HALF_LIFE = 80;
const PIXELS_PER_LINE = 16;

function canScroll({ scrollTop, scrollHeight, clientHeight }, distance) {
  return distance < 0 ? scrollTop > 0 : distance > 0 && scrollTop + clientHeight < scrollHeight - 1;
}

/** Makes the wheel push the element, which then glides to a stop. It has `data-scrolling` until then. */
export function useInertialWheel(ref) {
  useEffect(() => {
    const element = ref.current;
    let remaining = 0;
    let frame;

    function glide(since) {
      const isMoving = canScroll(element, remaining);
      element.toggleAttribute('data-scrolling', isMoving);
      if (!isMoving) {
        remaining = 0;
        return;
      }
      frame = requestAnimationFrame((now) => {
        const share = 1 - 0.5 ** (Math.max(now - since, 0) / HALF_LIFE);
        // Whole pixels, so that the glide ends exactly where it was sent.
        const step = Math.sign(remaining) * Math.ceil(Math.abs(remaining) * share);
        element.scrollTop += step;
        remaining -= step;
        glide(now);
      });
    }

    function onWheel(event) {
      const distance = event.deltaY * [1, PIXELS_PER_LINE, element.clientHeight][event.deltaMode ?? 0];
      // Ctrl zooms, and past either end the page should scroll.
      if (event.ctrlKey || !canScroll(element, distance)) return;
      event.preventDefault();
      // A turn the other way stops the glide first.
      if (Math.sign(distance) !== Math.sign(remaining)) remaining = 0;
      remaining += Math.round(distance * MOMENTUM);
      if (!element.hasAttribute('data-scrolling')) glide(performance.now());
    }

    // React's own wheel listener is passive, and so cannot replace the browser's scrolling.
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => {
      element.removeEventListener('wheel', onWheel);
      element.removeAttribute('data-scrolling');
      cancelAnimationFrame(frame);
    };
  }, [ref]);
}
