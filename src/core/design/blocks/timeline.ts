import { isAboutOne } from '../lookup.ts';
import { type Cell, cellOf, statusField } from '../sample/cells.ts';
import { cycle } from '../sample/random.ts';
import { PEOPLE, VIEWER } from '../sample/words.ts';
import { row, stack, text } from '../wire.ts';
import { defineBlock, nounsOf } from './kind.ts';

const WHEN = ['20 minutes ago', '2 hours ago', 'Yesterday', '3 days ago', 'Last week'];

interface Happening {
  who: string;
  did: string;
  /** The value that it ended with. */
  cell?: Cell;
}

export const timeline = defineBlock({
  type: 'timeline',
  label: 'Timeline',
  summary: 'What happened lately, newest first.',
  width: 'narrow',
  needsEntity: true,
  loads: 'lines',
  wording: ({ screen }) => ({ heading: isAboutOne(screen) ? 'History' : 'Recent activity' }),
  content({ screen, entity, records, record }) {
    const status = statusField(entity);
    const single = isAboutOne(screen);
    const subjects = single ? [record, record, record] : records.slice(0, WHEN.length - 1);
    const happenings = subjects.map((subject, index): Happening => {
      const what = single ? `this ${nounsOf(entity).one}` : subject.title;
      const who = index === 1 ? VIEWER : cycle(PEOPLE, index * 3 + 2);
      if (index === subjects.length - 1) return { who, did: `added ${what}` };
      return status && index % 2 === 0 && subject.values[status.id]
        ? { who, did: `marked ${what} as`, cell: cellOf(subject, status) }
        : { who, did: `updated ${what}` };
    });
    return {
      single,
      happenings: happenings.map((it, index) => ({ ...it, when: cycle(WHEN, single ? index * 2 : index) })),
    };
  },
  wire: ({ happenings, text: words }) =>
    stack(
      text(words.heading, 'strong'),
      ...happenings.map(({ who, did, cell }) =>
        row([text(`○ ${who.split(' ')[0]} ${did} ${cell?.text ?? ''}`.trim())]),
      ),
    ),
});
