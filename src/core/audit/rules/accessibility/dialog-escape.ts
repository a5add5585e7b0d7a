import { rule } from '../../rule.ts';

/** WCAG asks for some way out by keyboard, and not for this one, so no criterion is cited. */
export const dialogEscape = rule({
  id: 'dialog-escape',
  category: 'accessibility',
  severity: 'low',
  title: 'Escape does not close a dialog',
  needs: ['dialog'],
  check({ dialog: { selector, opener, isModal, closesOnEscape, deadCloser } }) {
    if (!isModal || closesOnEscape) return [];
    const detail = `The dialog that "${opener.name}" opens stays open on Escape${deadCloser ? `, and on "${deadCloser}" too` : ''}.`;
    return [
      {
        selector,
        cause: selector,
        detail,
        ...(deadCloser && { severity: 'high' as const, title: 'A dialog cannot be closed' }),
      },
    ];
  },
});
