import { type Definition, ICON, ONE_SIZE } from './definition.ts';

export const dialog: Definition = {
  kind: 'dialog',
  label: 'Dialog',
  purpose: 'Asks for a decision before anything else can be done.',
  aliases: ['modal', 'sheet', 'confirmation'],
  sheets: ['dialog', 'standalone/dialog'],
  parts: {
    scrim: {
      from: 'scrim',
      about: 'Dims the page and centres the panel. A native modal dialog has its backdrop instead',
    },
    root: { from: 'dialog', about: 'The panel' },
    title: { from: 'dialog-title', about: 'An h2 that asks the question' },
    description: { from: 'dialog-description', about: 'The consequence' },
    error: { from: 'dialog-error', about: 'Why the action failed' },
    actions: { from: 'dialog-actions', about: 'Holds Cancel, then the action' },
  },
  variants: {
    default: { about: 'A question or a short form' },
    danger: { from: 'dialog-danger', about: 'Confirms something that cannot be undone' },
  },
  sizes: {
    sm: { from: 'dialog-sm', about: 'One sentence' },
    md: { about: 'Most questions' },
    lg: { from: 'dialog-lg', about: 'A form' },
  },
  states: {
    resting: 'It is open.',
    focus: 'The panel itself has the focus, as when it holds no control.',
    loading: 'It has data-loading="true" while its action runs.',
    error: 'The action failed, and the error shows.',
  },
  target: 'root',
  aria: [
    'It is a native dialog opened with showModal(), or else has role="dialog" and aria-modal="true".',
    'It is labelled by its title and described by its description. An error has role="alert".',
    'The focus moves into it when it opens, and back to what opened it when it closes. The page behind is inert.',
  ],
  keyboard: { 'Tab, Shift+Tab': 'Moves among its controls, and never to the page behind.', Escape: 'Closes it.' },
  responsive: 'It is never wider than the screen, and scrolls when it is taller.',
  stage: 'overlay',
};

export const tooltip: Definition = {
  kind: 'tooltip',
  label: 'Tooltip',
  purpose: 'A short note on the control that is pointed at.',
  aliases: ['hint', 'tip'],
  sheets: ['tooltip'],
  parts: {
    anchor: { from: 'tooltip-anchor', about: 'Holds the control, and places the note above it' },
    root: { from: 'tooltip', about: 'The note' },
  },
  variants: {
    inverse: { from: 'tooltip-inverse', about: 'Most places' },
    plain: { from: 'tooltip-plain', about: 'Over pictures and strong colours' },
  },
  sizes: ONE_SIZE,
  states: {
    resting: 'It has the hidden attribute.',
    hover: 'The pointer is over the control or the note, so it shows.',
    focus: 'The control has the focus, so it shows.',
  },
  needs: ['hover'],
  target: 'anchor',
  subject: 'root',
  aria: [
    'It has role="tooltip", and the control points to it with aria-describedby.',
    'It never takes the focus, and holds nothing that can be pressed.',
    'It stays while the pointer is over it (WCAG 1.4.13).',
  ],
  keyboard: {
    Tab: 'Shows it, when the focus reaches the control.',
    Escape: 'Hides it, and leaves the focus where it is.',
  },
  responsive: 'Long notes wrap. A touch screen has no hover, so it must never hold the only copy of something.',
  stage: 'popup',
};

export const toast: Definition = {
  kind: 'toast',
  label: 'Toast',
  purpose: 'Reports what just happened, then goes away.',
  aliases: ['snackbar', 'notification', 'alert', 'banner'],
  sheets: ['toast', 'standalone/toast'],
  parts: {
    region: { from: 'toast-region', about: 'Stacks toasts at the bottom of the screen' },
    root: { from: 'toast', about: 'One toast' },
    icon: ICON,
    message: { from: 'toast-message', about: 'What happened' },
    action: { from: 'toast-action', about: 'An optional button, such as Undo' },
    close: { from: 'toast-close', about: 'A button that dismisses it' },
  },
  variants: {
    neutral: { about: 'News' },
    success: { from: 'toast-success', about: 'Something worked' },
    danger: { from: 'toast-danger', about: 'Something failed' },
  },
  sizes: ONE_SIZE,
  states: {
    resting: 'It is showing.',
    hover: 'The pointer is over one of its buttons.',
    focus: 'One of its buttons was reached with the keyboard.',
  },
  target: 'close',
  subject: 'root',
  aria: [
    'It has role="status", or role="alert" when something failed, and never takes the focus by itself.',
    'Its timer stops while it has the pointer or the focus (WCAG 2.2.1).',
    'The close button has an aria-label.',
  ],
  keyboard: { Tab: 'Moves the focus to its buttons.', Escape: 'Dismisses it, while it has the focus.' },
  responsive: 'It is centred at the bottom of the screen, and long messages wrap.',
  stage: 'overlay',
};
