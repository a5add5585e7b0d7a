import { TARGETS } from '../../prototype/targets.ts';
import { findGaps } from '../../system/gaps.ts';
import { formatRatio } from '../../tokens/color.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import { BREAKPOINT_NAMES, BREAKPOINTS, fullBrief, labelOf } from '../brief.ts';
import { assembleCss, printCss } from '../css/assemble.ts';
import { stagedRules } from '../css/staged.ts';
import { DEFINITIONS } from '../kinds/index.ts';
import { themesOf, weakest } from '../look/contrast.ts';
import { type Cell, htmlOf, sampleOf } from '../look/sample.ts';
import type { Spec } from './specify.ts';

/** One page with every confirmed cell. `fonts` leads to the stylesheet that declares the design system's typefaces. */
export function renderPage(spec: Spec, fonts: string): string {
  const { decisions, sheet } = spec;
  // The buttons in a dialog or beside a tooltip are not the component's own.
  const company = assembleCss({ ...fullBrief('button'), name: 'sample-button' });
  const css = [
    readTemplate('component/matrix.css'),
    ...[company, sheet.rules].map((it) => printCss(stagedRules(it))),
  ].join('\n');
  const standIns = findGaps(sheet.tokens, css);
  const tokens = {
    light: { ...standIns.light, ...sheet.tokens.light },
    dark: { ...standIns.dark, ...sheet.tokens.dark },
  };
  // A token's value is the team's text, and must not end the style element.
  const themeCss = fillTemplate('component/themes.css', tokens).replaceAll('<', '\\3c ');
  let samples = 0;
  return fillTemplate('component/matrix.html', {
    ...spec,
    ...decisions,
    gaps: sheet.gaps,
    css: `${themeCss}\n${css}`,
    fonts,
    definition: DEFINITIONS[decisions.kind],
    target: TARGETS[decisions.platform],
    themes: themesOf(sheet.tokens),
    frames: BREAKPOINT_NAMES.map((name) => ({
      name,
      width: BREAKPOINTS[name],
      rows: decisions.matrix.filter(({ breakpoints }) => breakpoints.includes(name)),
    })).filter(({ rows }) => rows.length),
    sample: (cell: Cell) => htmlOf(sampleOf(decisions, cell, `sample-${++samples}`)),
    weakest,
    labelOf,
    formatRatio,
  });
}
