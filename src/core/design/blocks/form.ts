import { button, row, stack, text } from '../wire.ts';
import { formInputs, inputsWire } from './inputs.ts';
import { defineBlock, linkButton, nounsOf } from './kind.ts';

export const form = defineBlock({
  type: 'form',
  label: 'Form',
  summary: 'Fields to fill in, and a button that saves them.',
  onPhone: 'One field to a row, and a full-width main button.',
  width: 'wide',
  needsEntity: true,
  states: ['loading', 'error'],
  scripts: ['forms'],
  mainControl: 'submit',
  controls: { submit: 'submit', cancel: 'cancel', danger: 'danger' },
  wording: ({ block, entity }) => ({
    submit: block.variant === 'edit' ? 'Save changes' : `Add ${nounsOf(entity).one}`,
    cancel: 'Cancel',
    danger: 'Delete',
    problem: 'There is a problem',
    working: 'Saving',
  }),
  content(at) {
    const { block, state, entity, link } = at;
    const isEdit = block.variant === 'edit';
    const inputs = formInputs(at, isEdit);
    return {
      entity,
      inputs,
      isEdit,
      busy: state === 'loading',
      submit: link('submit'),
      cancel: link('cancel'),
      danger: link('danger'),
    };
  },
  wire: ({ inputs, busy, submit, cancel, danger, text: words }) =>
    stack(
      inputs.some(({ invalid }) => invalid) && text(`! ${words.problem}`, 'error'),
      inputsWire(inputs.slice(0, 1)),
      inputsWire(inputs.slice(1)),
      row(
        [
          linkButton(busy ? `${words.working}…` : words.submit, submit, true) ??
            button(words.submit, 'Saves, and stays on this screen.', true),
          linkButton(words.cancel, cancel),
        ],
        [linkButton(words.danger, danger)],
      ),
    ),
});
