import type { Kit, Place } from './kit.ts';

export interface RunningAnimation extends Place {
  /** Empty unless it is a CSS animation. */
  name: string;
  cycleMs: number;
  /** Null when it never ends. */
  totalMs: number | null;
}

export function readAnimations({ placeOf, isVisible }: Kit): RunningAnimation[] {
  const styled = document.getAnimations().flatMap((animation) => {
    const { effect, playState, timeline } = animation;
    if (!(effect instanceof KeyframeEffect) || playState !== 'running' || timeline !== document.timeline) return [];
    // Not isVisible: something that blinks or slides in is out of sight for part of its cycle.
    if (!effect.target?.checkVisibility()) return [];
    const { duration, activeDuration } = effect.getComputedTiming();
    const name = animation instanceof CSSAnimation ? animation.animationName : '';
    const totalMs = Number.isFinite(activeDuration) ? Number(activeDuration) : null;
    return [{ ...placeOf(effect.target), name, cycleMs: Number(duration), totalMs }];
  });
  const drawn = [...document.querySelectorAll('svg [repeatCount="indefinite"][dur]')].flatMap((element) => {
    if (!(element instanceof SVGAnimationElement)) return [];
    const picture = element.ownerSVGElement;
    if (!picture || !isVisible(picture) || picture.animationsPaused()) return [];
    return [{ ...placeOf(picture), name: '', cycleMs: element.getSimpleDuration() * 1000, totalMs: null }];
  });
  return [...styled, ...drawn];
}
