import { rule } from '../../rule.ts';

/** A cycle shorter than a frame is the usual way to switch an animation off. */
const FRAME_MS = 16;
const BRIEF_MS = 5000;

export const reducedMotion = rule({
  id: 'reduced-motion',
  category: 'accessibility',
  severity: 'medium',
  title: 'An animation ignores the wish for less motion',
  needs: ['animations'],
  check: ({ animations }) =>
    animations
      .filter(({ cycleMs, totalMs }) => cycleMs > FRAME_MS && (totalMs === null || totalMs > BRIEF_MS))
      .map(({ selector, kind, name }) => ({
        selector,
        detail: `The animation ${name ? `"${name}"` : `of ${kind}`} keeps running under prefers-reduced-motion.`,
      })),
});
