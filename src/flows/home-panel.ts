import { fit, hang, line } from '../core/text/lines.ts';
import type { Panel } from './engine/panel.ts';

const JOURNEY = [
  ['Describe it', 'Plain questions, and a sketch that follows them.'],
  ['Pick a look', 'One colour becomes a whole design system.'],
  ['Click through it', 'Real pages in your browser, each one tested.'],
  ['Approve it', 'Or ask for changes, as often as you like.'],
] as const;

export const homePanel = (): Panel => ({
  pages: [
    {
      title: 'From an idea to an approved prototype',
      draw: ({ width, height }) =>
        JOURNEY.flatMap(([title, text], index) => {
          const heading = [...line(`${index + 1}  `, 'accent'), ...fit(line(title, 'strong'), 16)];
          if (height < JOURNEY.length * 4) return [[...heading, ...line(`  ${text}`, 'muted')]];
          return [...(index ? [[]] : []), heading, ...hang(line('   '), text, width, 'muted')];
        }),
    },
  ],
});
