import type { Rule } from '../rule.ts';
import { changeOnInput } from './accessibility/change-on-input.ts';
import { dialogEscape } from './accessibility/dialog-escape.ts';
import { dialogFocus } from './accessibility/dialog-focus.ts';
import { focusOrder } from './accessibility/focus-order.ts';
import { hoverOnly } from './accessibility/hover-only.ts';
import { invisibleFocus } from './accessibility/invisible-focus.ts';
import { keyboardTrap } from './accessibility/keyboard-trap.ts';
import { menuState } from './accessibility/menu-state.ts';
import { mouseOnlyControl } from './accessibility/mouse-only-control.ts';
import { untiedError } from './accessibility/untied-error.ts';
import { actionLogs } from './console/action-logs.ts';
import { actionBreaksScreen } from './functional/action-breaks-screen.ts';
import { actionFails } from './functional/action-fails.ts';
import { actionShowsJunk } from './functional/action-shows-junk.ts';
import { actionThrows } from './functional/action-throws.ts';
import { deadControl } from './functional/dead-control.ts';
import { deadForm } from './functional/dead-form.ts';
import { invalidAccepted } from './functional/invalid-accepted.ts';
import { staleView } from './functional/stale-view.ts';
import { submitNeverEnables } from './functional/submit-never-enables.ts';
import { typedMarkup } from './functional/typed-markup.ts';
import { brokenRoute } from './links/broken-route.ts';
import { noFeedback } from './ux/no-feedback.ts';
import { unconfirmedDelete } from './ux/unconfirmed-delete.ts';

/** What shows only when a page is used. */
export const ACTION_RULES: readonly Rule[] = [
  actionThrows,
  actionLogs,
  actionFails,
  actionBreaksScreen,
  actionShowsJunk,
  deadControl,
  deadForm,
  submitNeverEnables,
  invalidAccepted,
  typedMarkup,
  staleView,
  brokenRoute,
  noFeedback,
  unconfirmedDelete,
  mouseOnlyControl,
  hoverOnly,
  dialogFocus,
  dialogEscape,
  menuState,
  untiedError,
  changeOnInput,
  keyboardTrap,
  invisibleFocus,
  focusOrder,
];
