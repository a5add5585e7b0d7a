import { cellOf, statusField } from '../sample/cells.ts';
import { PEOPLE } from '../sample/words.ts';
import { button, card, row, text } from '../wire.ts';
import { defineBlock } from './kind.ts';

const TIMES = ['9:12 am', '9:31 am', '9:40 am', '10:05 am'];

export const thread = defineBlock({
  type: 'thread',
  label: 'Message thread',
  summary: 'A conversation, with a box to reply in.',
  width: 'wide',
  needsEntity: true,
  loads: 'lines',
  scripts: ['thread'],
  wording: () => ({
    opening: 'Hello, could you tell me where this stands?',
    reply: 'Thanks for getting in touch. I will look into it today.',
    compose: 'Write a reply',
    send: 'Send',
  }),
  content({ entity, record }, words) {
    const [status, person] = [statusField(entity), entity.fields.find(({ type }) => type === 'person')];
    // Long texts take turns, theirs first. Stock lines make up a conversation where there are too few.
    const passages = entity.fields
      .filter(({ type }) => type === 'long-text')
      .slice(0, TIMES.length)
      .map((field) => cellOf(record, field));
    const stock = [words.opening, words.reply].slice(passages.length);
    const said = [
      ...passages.map((cell) => ({ cell, text: cell.text })),
      ...stock.map((line) => ({ cell: undefined, text: line })),
    ];
    return {
      record,
      status: status && cellOf(record, status),
      from: person && cellOf(record, person),
      stranger: PEOPLE[0],
      messages: said.map((message, index) => ({ ...message, own: index % 2 === 1, time: TIMES[index] })),
    };
  },
  wire: ({ record, messages, text: words }) =>
    card(
      text(record.title, 'strong'),
      ...messages
        .slice(0, 2)
        .map((message) => text(`${message.own ? '‹' : '›'} ${message.text}`, message.own ? 'muted' : undefined)),
      row(
        [{ kind: 'input', value: words.compose, note: { control: words.compose, does: 'Takes the text of a reply.' } }],
        [button(words.send, 'Adds the reply to the thread.', true)],
      ),
    ),
});
