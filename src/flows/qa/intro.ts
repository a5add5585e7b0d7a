import { CATEGORIES, CATEGORY_LABELS, type Category } from '../../core/audit/categories.ts';
import type { Scope } from '../../core/audit/site/record.ts';
import { fit, hang, type Line, line } from '../../core/text/lines.ts';
import type { Panel } from '../engine/panel.ts';

const LOOKS_FOR: Record<Category, string> = {
  console: 'Errors behind the scenes',
  links: 'Links that lead nowhere',
  visual: 'Layout that breaks at some width',
  functional: 'Buttons and forms that fail',
  ux: 'Things that are hard to use',
  performance: 'Slow and jumpy pages',
  content: 'Filler and garbled text',
  accessibility: 'Barriers for disabled people',
};

const LABEL = 15;

export const introPanel = (): Panel => ({
  pages: [
    {
      title: 'What it looks for',
      draw: ({ width }) =>
        CATEGORIES.flatMap((it) => hang(fit(line(CATEGORY_LABELS[it]), LABEL), LOOKS_FOR[it], width, 'muted')),
    },
  ],
});

export function depthPanel({ reach, maxPages, interact, allowWrites }: Scope): Panel {
  const work: [isDone: boolean, what: string][] = [
    [true, reach === 'quick' ? 'Open six pages at most' : `Follow links, up to ${maxPages} pages`],
    [true, 'Try every width, from phone to desktop'],
    [true, 'Check links, speed and accessibility'],
    [interact, 'Click buttons, menus and dialogs'],
    [interact, 'Fill in forms, rightly and wrongly'],
    [interact, 'Go through each page by keyboard'],
    [interact && allowWrites, "Change the site's data"],
  ];
  const row = ([isDone, what]: (typeof work)[number], width: number): Line[] =>
    hang(fit(isDone ? line('✓ Yes', 'good') : line('○ No', 'muted'), 7), what, width, isDone ? undefined : 'muted');
  return { pages: [{ title: 'What it will do', draw: ({ width }) => work.flatMap((it) => row(it, width)) }] };
}
