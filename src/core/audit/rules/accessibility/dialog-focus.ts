import { listOf } from '../../../text/words.ts';
import { rule } from '../../rule.ts';

export const dialogFocus = rule({
  id: 'dialog-focus',
  category: 'accessibility',
  severity: 'medium',
  title: 'A dialog mishandles the keyboard focus',
  needs: ['dialog'],
  check({ dialog: { selector, opener, hasRole, isModal, takesFocus, keepsFocus, returnsFocus } }) {
    const faults = [
      isModal && !takesFocus && 'leaves the focus on the page behind it',
      !keepsFocus && 'lets Tab move on to the page behind it',
      takesFocus && returnsFocus === false && 'does not give the focus back when it closes',
    ].filter((fault) => fault !== false);
    const all = [...faults, ...(hasRole ? [] : ['has no dialog role'])];
    if (all.length === 0) return [];
    const wcag = [...(faults.length ? ['2.4.3'] : []), ...(hasRole ? [] : ['4.1.2'])];
    return [
      { selector, cause: `${selector} ${all}`, wcag, detail: `The dialog that "${opener.name}" opens ${listOf(all)}.` },
    ];
  },
});
