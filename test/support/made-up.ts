import * as z from 'zod';
import { choose, text } from '../../src/flows/engine/questions.ts';
import { task } from '../../src/flows/engine/steps.ts';

export const wordingOf = (id) => ({
  label: id,
  prompt: `Which ${id}?`,
  hint: `A hint on ${id}.`,
  help: `More on ${id}.`,
});

export const choicesOf = (values) => values.map((value) => ({ value, label: value }));

/** A choice whose default is the first of `values`. */
export const pick = (id, values, more = {}) =>
  choose(id, { ...wordingOf(id), choices: choicesOf(values), default: values[0], ...more });

export const words = (id, more = {}) =>
  text(id, { ...wordingOf(id), schema: z.string().max(40, 'That is too long.'), ...more });

/** A task that gives back its input, and lists in `calls` each one that it ran with. */
export function noted(id, input, more = {}) {
  const calls = [];
  function run(value) {
    calls.push(value);
    return value;
  }
  return { ...task(id, { title: `Do the ${id}`, input, run, ...more }), calls };
}

export const flowOf = (...steps) => ({ command: 'order', steps });
