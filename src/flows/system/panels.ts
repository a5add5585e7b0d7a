import { describeAdjustments } from '../../core/system/contrast.ts';
import { deriveTokens } from '../../core/system/derive.ts';
import type { Statuses } from '../../core/system/records.ts';
import { SECTION_NAMES, SECTIONS, type SectionName } from '../../core/system/sections.ts';
import type { SystemSettings } from '../../core/system/settings.ts';
import { clip, fit, type Line, line, span, wrap } from '../../core/text/lines.ts';
import type { Panel } from '../engine/panel.ts';
import { SECTION_VIEWS, type Viewed } from './section-views.ts';

type Shown = Viewed & { sections?: Statuses };

const LABEL = 21;

function mark({ sections }: Shown, section: SectionName): Line {
  if (!sections) return [];
  if (sections[section] === 'approved') return line('✓ ', 'good');
  return sections[section] === 'needs_revision' ? line('! ', 'warn') : line('○ ', 'muted');
}

/** All eight sections, a line each. */
export const overview = (system: Shown, width: number): Line[] =>
  SECTION_NAMES.map((section) =>
    clip(
      [
        ...mark(system, section),
        ...fit([span(SECTIONS[section].label)], LABEL),
        ...SECTION_VIEWS[section].line(system),
      ],
      width,
    ),
  );

export function systemPanel(system: Shown, section?: SectionName): Panel {
  const notes = (width: number): Line[] =>
    describeAdjustments(system.tokens, system.settings).flatMap((it) => wrap(it, width, 'warn'));
  return {
    noun: 'parts',
    essential: true,
    start: section ? SECTION_NAMES.indexOf(section) + 1 : 0,
    pages: [
      {
        title: 'All eight parts',
        draw: ({ width, height }) => [...overview(system, width), ...(height > 14 ? [[]] : []), ...notes(width)],
      },
      ...SECTION_NAMES.map((name) => ({
        title: `${SECTIONS[name].label}${system.sections?.[name] === 'approved' ? ' ✓ approved' : ''}`,
        draw: ({ width, height }: { width: number; height: number }) => SECTION_VIEWS[name].page(system, width, height),
      })),
    ],
  };
}

export const settingsPanel = (settings: SystemSettings, section?: SectionName): Panel => ({
  ...systemPanel({ settings, tokens: deriveTokens(settings) }, section),
  essential: false,
});
