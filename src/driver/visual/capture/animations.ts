import type { PageChanges } from '../../screenshots/page-changes.ts';
import { boxOf, overlaps } from '../geometry.ts';
import type { Scene } from './scene.ts';

/** Past the end of any SVG animation that has one, in seconds. */
const SVG_TIME = 600;

/** The element is drawn as if it had no animation, which runs on meanwhile and fires no event out of turn. */
function detach(effect: KeyframeEffect, changes: PageChanges): void {
  const { target } = effect;
  effect.target = null;
  changes.add(() => (effect.target = target));
}

/** Draws the element as the animation will leave it, without the page hearing that it has ended. */
function previewEnd(animation: Animation, effect: KeyframeEffect, changes: PageChanges): void {
  const { Animation, KeyframeEffect } = effect.target!.ownerDocument.defaultView!;
  const standIn = new Animation(new KeyframeEffect(effect));
  standIn.playbackRate = animation.playbackRate;
  detach(effect, changes);
  standIn.finish();
  changes.add(() => standIn.cancel());
}

/**
 * Ends the finite animations in and around the area, and takes the endless ones off their elements.
 * Says whether any ended, which the page may answer.
 */
export function stopAnimations(scene: Scene, changes: PageChanges, isPassive: boolean): boolean {
  let near: Set<Element> | undefined;
  const concerns = (target: Element): boolean =>
    (near ??= new Set([...scene.inside, ...scene.ancestors])).has(target) ||
    overlaps(boxOf(target, scene.app), scene.area);

  let hasEnded = false;
  for (const animation of scene.roots.flatMap((root) => root.getAnimations())) {
    const effect = animation.effect as KeyframeEffect | null;
    if (!effect?.target || animation.playState !== 'running' || animation.playbackRate === 0) continue;
    const { endTime } = effect.getComputedTiming();
    // One that follows the scroll has a percentage for its end.
    if (typeof endTime !== 'number') continue;
    if (endTime === Infinity) detach(effect, changes);
    else if (isPassive || !concerns(effect.target)) previewEnd(animation, effect, changes);
    else {
      animation.finish();
      hasEnded = true;
    }
  }
  return hasEnded;
}

export function stopSvg(svg: SVGSVGElement, changes: PageChanges): void {
  if (svg.animationsPaused() || !svg.querySelector('animate, animateTransform, animateMotion, set')) return;
  const time = svg.getCurrentTime();
  svg.pauseAnimations();
  svg.setCurrentTime(SVG_TIME);
  changes.add(() => {
    svg.setCurrentTime(time);
    svg.unpauseAnimations();
  });
}

/** A video that is playing is shown at its start. */
export function stopVideo(video: HTMLVideoElement, changes: PageChanges): void {
  if (video.paused || video.ended) return;
  const { currentTime } = video;
  video.pause();
  video.currentTime = 0;
  changes.add(() => {
    video.currentTime = currentTime;
    video.play().catch(() => {});
  });
}
