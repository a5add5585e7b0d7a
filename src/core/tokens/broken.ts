import { Problem } from '../problem.ts';
import { count, printable } from '../text/words.ts';
import { describeNote, type Note } from './model.ts';

const MOST_NAMED = 3;

export function brokenAliases({ errors, broken }: { errors: Note[]; broken: string[] }, next: string): Problem {
  const message = [
    `${count(broken.length, 'token has', 'tokens have')} no value.`,
    ...errors.slice(0, MOST_NAMED).map(describeNote),
    ...(errors.length > MOST_NAMED ? [`And ${errors.length - MOST_NAMED} more.`] : []),
  ];
  return new Problem('input', 'broken-alias', printable(message.join(' ')), next);
}
