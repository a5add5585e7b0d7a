import { button, row, stack, text } from '../wire.ts';
import { formInputs, type Input, inputsWire } from './inputs.ts';
import { defineBlock, linkButton, nounsOf } from './kind.ts';

const MOST_STEPS = 3;

function inSteps(inputs: readonly Input[]): Input[][] {
  const count = Math.min(MOST_STEPS, Math.ceil(inputs.length / 2));
  const edge = (step: number): number => Math.floor((step * inputs.length) / count);
  return Array.from({ length: count }, (_, step) => inputs.slice(edge(step), edge(step + 1)));
}

export const stepsForm = defineBlock({
  type: 'steps-form',
  label: 'Form in steps',
  summary: 'A long form, a few fields at a time.',
  width: 'wide',
  needsEntity: true,
  states: ['loading', 'error'],
  scripts: ['forms', 'steps'],
  sharesStyles: ['form'],
  mainControl: 'submit',
  controls: { submit: 'submit', cancel: 'cancel' },
  wording: ({ entity }): Record<string, string> => ({
    step1: 'The basics',
    step2: 'The details',
    step3: 'Last things',
    next: 'Continue',
    back: 'Back',
    submit: `Add ${nounsOf(entity).one}`,
    cancel: 'Cancel',
    problem: 'There is a problem',
    working: 'Saving',
  }),
  content(at, words) {
    const inputs = formInputs(at, false).map((input) => ({ ...input, wide: true }));
    const steps = inSteps(inputs).map((own, index) => ({
      label: words[`step${index + 1}`] || `Part ${index + 1}`,
      inputs: own,
    }));
    const busy = at.state === 'loading';
    return {
      inputs,
      steps,
      busy,
      current: busy ? steps.length - 1 : 0,
      submit: at.link('submit'),
      cancel: at.link('cancel'),
    };
  },
  clicksBefore: ({ steps }, control) => (control === 'submit' ? steps.slice(1).map(() => '[data-next]') : []),
  wire: ({ steps, current, submit, cancel, text: { next = '', ...words } }) =>
    stack(
      row(steps.map(({ label }, index) => text(`${index + 1} ${label}`, index === current ? 'strong' : 'muted'))),
      inputsWire(steps[current]?.inputs ?? []),
      row([
        current < steps.length - 1
          ? button(
              next,
              `Checks these fields and shows the next ones.${submit ? ` The last step opens ${submit.title}.` : ''}`,
              true,
            )
          : linkButton(words.submit ?? '', submit, true),
        linkButton(words.cancel ?? '', cancel),
      ]),
    ),
});
