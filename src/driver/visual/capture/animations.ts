import type { PageChanges } from '../../screenshots/page-changes.ts';
import { styleOf } from '../flat-tree.ts';
import { boxOf, overlaps } from '../geometry.ts';
import type { Scene } from './scene.ts';

/** Past the end of any SVG animation that has one, in seconds. */
const SVG_TIME = 600;

/** Colours can be shown at any moment. A transform or an opacity may hide the element at the one that is chosen. */
const COLOUR = /^(color|fill|stroke|boxShadow|textShadow)$|Color$/;

/** Between keyframes, so that a change of either one shows. */
const HELD_MOMENT = 0.3;

/** How full a progress bar without a value is drawn: a share that no real one is likely to have. */
const UNKNOWN_PROGRESS = 0.382;

/** The element is drawn as if it had no animation, which runs on meanwhile and fires no event out of turn. */
function detach(effect: KeyframeEffect, changes: PageChanges): void {
  const { target } = effect;
  effect.target = null;
  changes.add(() => (effect.target = target));
}

function hold(standIn: Animation, changes: PageChanges): void {
  standIn.pause();
  standIn.currentTime = HELD_MOMENT;
  changes.add(() => standIn.cancel());
}

/** A skeleton may have no colour but that of its keyframes, and would not show without them. */
function keepColours(effect: KeyframeEffect, changes: PageChanges): void {
  const keyframes = effect.getKeyframes().flatMap((keyframe) => {
    const colours = Object.entries(keyframe).filter(([property]) => COLOUR.test(property));
    return colours.length > 0 ? { ...Object.fromEntries(colours), offset: keyframe.computedOffset } : [];
  });
  if (keyframes.length === 0) return;
  hold(effect.target!.animate(keyframes, { duration: 1, pseudoElement: effect.pseudoElement }), changes);
}

/** What shows only through its keyframes, such as the dots of a typing indicator, is drawn at its clearest. */
function keepVisible(target: Element, effect: KeyframeEffect, changes: PageChanges): void {
  const { pseudoElement } = effect;
  const levels = effect.getKeyframes().flatMap(({ opacity }) => (opacity ? Number(opacity) : []));
  const opacity = Math.max(0, ...levels);
  if (!(opacity > 0) || styleOf(target, pseudoElement ?? undefined).opacity !== '0') return;
  hold(target.animate({ opacity: [opacity, opacity] }, { duration: 1, pseudoElement }), changes);
}

function stopEndless(effect: KeyframeEffect, changes: PageChanges): void {
  const target = effect.target!;
  keepColours(effect, changes);
  detach(effect, changes);
  keepVisible(target, effect, changes);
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
    if (endTime === Infinity) stopEndless(effect, changes);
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

/** The browser animates its own bar for as long as that has no value. */
export function stopProgress(progress: HTMLProgressElement, changes: PageChanges): void {
  if (progress.hasAttribute('value') || styleOf(progress).appearance === 'none') return;
  const value = String(progress.max * UNKNOWN_PROGRESS);
  progress.setAttribute('value', value);
  changes.add(() => {
    if (progress.getAttribute('value') === value) progress.removeAttribute('value');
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
