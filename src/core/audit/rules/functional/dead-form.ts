import { rule } from '../../rule.ts';

export const deadForm = rule({
  id: 'dead-form',
  category: 'functional',
  severity: 'critical',
  title: 'A form does nothing when it is sent',
  needs: ['submission'],
  check: ({ submission: { control, doing, reaction, filling, form } }) =>
    // A form that works as one types has done its job before it is sent.
    filling === 'valid' &&
    form.submit &&
    form.isComplete &&
    !form.showsError &&
    !reaction.didSomething &&
    reaction.appeared.length === 0
      ? [
          {
            selector: form.submit,
            cause: control.signature,
            severity: form.isSearch ? 'high' : 'critical',
            detail: `${doing} sends nothing and shows nothing.`,
          },
        ]
      : [],
});
