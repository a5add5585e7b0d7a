import { dayFromToday, formatDate, monthName, TODAY } from '../sample/calendar.ts';
import { chance } from '../sample/random.ts';
import { columns, GAP, row, stack, text } from '../wire.ts';
import { defineBlock, linkButton } from './kind.ts';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const TIMES = ['9:00 am', '9:45 am', '10:30 am', '11:15 am', '1:00 pm', '1:45 pm', '2:30 pm', '4:00 pm'];
const WEEKS = 4;
/** A phone shows only the next few free days, so that each is big enough to tap. */
const SOON = 10;

export const calendar = defineBlock({
  type: 'calendar',
  label: 'Calendar and times',
  summary: 'Pick a day, then one of its free times.',
  onPhone: 'The month gives way to the next ten free days, and only free times are shown.',
  width: 'wide',
  loads: 'chart',
  scripts: ['calendar'],
  mainControl: 'next',
  controls: { next: 'next' },
  wording: () => ({ day: 'Choose a day', time: 'Choose a time', next: 'Continue' }),
  content({ design, link }) {
    const monday = -((new Date(TODAY).getUTCDay() + 6) % 7);
    const all = Array.from({ length: WEEKS * 7 }, (_, index) => {
      const date = dayFromToday(monday + index);
      const isOpen = date > TODAY && index % 7 !== 6 && chance(design.seed, date) > 0.12;
      const free = isOpen ? TIMES.filter((time, at) => at === 2 || chance(design.seed, date, time) > 0.3) : [];
      return { date, weekday: WEEKDAYS[index % 7] ?? '', number: Number(date.slice(8)), name: formatDate(date), free };
    });
    const open = all.filter(({ free }) => free.length);
    const days = all.map((day) => ({ ...day, picked: day === open[0], soon: open.slice(0, SOON).includes(day) }));
    const months = [...new Set(all.map(({ date }) => monthName(date)))].join(' and ');
    return { days, months, weekdays: WEEKDAYS, times: TIMES, free: open[0]?.free ?? [], next: link('next') };
  },
  wire({ days, weekdays, free, next, text: words }) {
    const shown = days.map(({ number, picked, free: { length } }) =>
      picked ? `[${number}]` : length ? String(number) : '·',
    );
    const weeks = [0, 1, 2].map((week) => shown.slice(week * 7, week * 7 + 7));
    const note = { control: 'A day', does: 'Shows the times that are free on it.' };
    const times = free
      .slice(0, 4)
      .map((time, index) =>
        text(`(${index ? ' ' : '•'}) ${time}`, undefined, index ? undefined : { control: 'A time', does: 'Picks it.' }),
      );
    return stack(
      columns(30, [
        stack(text(words.day, 'strong'), {
          kind: 'table',
          head: weekdays.map((day) => day.slice(0, 2)),
          rows: weeks,
          numeric: weekdays.map(() => true),
          note,
        }),
        stack(text(words.time, 'strong'), row(times)),
      ]),
      GAP,
      linkButton(words.next, next, true),
    );
  },
});
