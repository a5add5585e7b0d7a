import { VIEWER } from '../sample/words.ts';
import type { Field } from '../schema.ts';
import { button, card, row, text } from '../wire.ts';
import { type Input, inputOf, inputsWire } from './inputs.ts';
import { defineBlock, linkButton } from './kind.ts';

const field = (id: string, name: string, type: Field['type']): Field => ({ id, name, type, required: true });

export const signIn = defineBlock({
  type: 'sign-in',
  label: 'Sign-in',
  summary: 'An email address and a password.',
  isHeading: true,
  states: ['loading', 'error'],
  scripts: ['forms'],
  mainControl: 'submit',
  controls: { submit: 'submit', other: 'other' },
  wording({ design, block }) {
    const isNew = block.variant === 'create';
    return {
      title: isNew ? 'Create your account' : 'Welcome back',
      subtitle: isNew ? 'It takes less than a minute.' : `Sign in to ${design.name}.`,
      submit: isNew ? 'Create account' : 'Sign in',
      other: isNew ? 'I already have an account' : 'Create an account',
      problem: 'There is a problem',
      refused: isNew ? 'That email address already has an account.' : 'That email address and password do not match.',
    };
  },
  content({ design, block, state, link }) {
    const typed = (value: string): string | null => (state === 'default' || state === 'success' ? null : value);
    const own = (input: Input): Input => ({
      ...input,
      wide: true,
      missing: `Enter your ${input.field.name.toLowerCase()}`,
    });
    const inputs: Input[] = [
      ...(block.variant === 'create' ? [inputOf(design, field('name', 'Name', 'text'), typed(VIEWER))] : []),
      inputOf(design, field('email', 'Email address', 'email'), typed('alex.kim@example.com')),
      { ...inputOf(design, field('password', 'Password', 'text'), null), control: 'password' },
    ];
    return {
      inputs: inputs.map(own),
      busy: state === 'loading',
      failed: state === 'error',
      submit: link('submit'),
      other: link('other'),
    };
  },
  wire: ({ inputs, failed, submit, other, text: words }) =>
    card(
      text(words.title, 'title'),
      failed && text(`! ${words.refused}`, 'error'),
      inputsWire(inputs),
      row([
        linkButton(words.submit, submit, true) ?? button(words.submit, 'Checks the fields.', true),
        linkButton(words.other, other),
      ]),
    ),
});
