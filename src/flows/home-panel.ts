import { hang, line } from '../core/text/lines.ts';
import type { Panel } from './engine/panel.ts';

const JOURNEY = [
  ['Describe it', 'A few plain questions, with a sketch that follows your answers.'],
  ['Pick a look', 'One colour becomes a whole design system, in light and dark.'],
  ['Click through it', 'Real pages open in your browser, and every one is tested.'],
  ['Approve it', 'Or ask for changes, as often as you like.'],
] as const;

export const homePanel = (): Panel => ({
  pages: [
    {
      title: 'From an idea to an approved prototype',
      draw: ({ width, height }) =>
        JOURNEY.flatMap(([title, text], index) => {
          const heading = [...line(`${index + 1}  `, 'accent'), ...line(title, 'strong')];
          if (height < JOURNEY.length * 4) return [[...heading, ...line(`  ${text}`, 'muted')]];
          return [...(index ? [[]] : []), heading, ...hang(line('   '), text, width, 'muted')];
        }),
    },
  ],
});
