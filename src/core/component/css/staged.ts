import type { AtRule, Root } from 'postcss';
import { BREAKPOINT_NAMES, BREAKPOINTS, type Breakpoint } from '../brief.ts';

const REM = 16;

function holdsAt(query: string, breakpoint: Breakpoint): boolean {
  const below = query.match(/^\(width < (\d+)rem\)$/)?.[1];
  if (below) return BREAKPOINTS[breakpoint] < Number(below) * REM;
  return query === '(pointer: coarse)' && breakpoint !== 'desktop';
}

function pinToBreakpoints(media: AtRule): void {
  const frames = BREAKPOINT_NAMES.filter((name) => holdsAt(media.params, name)).map(
    (name) => `[data-breakpoint="${name}"]`,
  );
  if (!frames.length) return;
  media.walkRules((rule) => {
    rule.selectors = rule.selectors.map((selector) => `:where(${frames.join(', ')}) ${selector}`);
  });
  media.replaceWith(media.nodes ?? []);
}

/**
 * The same rules, with attributes standing for the pointer, the focus and the screen, so that all states can be on
 * one page at once. Each selector keeps its specificity. The spec's tables are read from these rules too.
 */
export function stagedRules(rules: Root): Root {
  const staged = rules.clone();
  staged.walkAtRules('media', pinToBreakpoints);
  staged.walkRules((rule) => {
    rule.selector = rule.selector.replace(/:(hover|active|focus)(-visible)?\b/g, '[data-staged~="$1"]');
  });
  return staged;
}
