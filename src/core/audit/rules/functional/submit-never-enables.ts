import { rule } from '../../rule.ts';

export const submitNeverEnables = rule({
  id: 'submit-never-enables',
  category: 'functional',
  severity: 'critical',
  title: 'A form cannot be sent',
  needs: ['stuckForm', 'action'],
  check: ({ stuckForm: { control, form }, action: { reaction } }) =>
    form.isComplete &&
    !form.showsError &&
    !reaction.appeared.some(({ isError }) => isError) &&
    !reaction.errors.some(({ thrown }) => thrown)
      ? [
          {
            selector: form.submit,
            cause: control.signature,
            detail: `"${form.submitName}" stays disabled with every field filled in, and nothing says why.`,
          },
        ]
      : [],
});
