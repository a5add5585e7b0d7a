import { type Definition, ICON, POINTER_STATES } from './definition.ts';

const WAITING = {
  skeleton: { from: 'skeleton', about: 'A bar in place of content that is loading' },
  hidden: { from: 'visually-hidden', about: 'Words for screen readers alone' },
};

export const badge: Definition = {
  kind: 'badge',
  label: 'Badge',
  purpose: 'A status or a category, in a word or two.',
  aliases: ['tag', 'chip', 'pill', 'status', 'lozenge'],
  sheets: ['badge', 'standalone/badge'],
  parts: { root: { from: 'badge', about: 'A dot, and one or two words' } },
  variants: {
    neutral: { from: 'badge-neutral', about: 'A category' },
    success: { from: 'badge-success', about: 'All is well' },
    warning: { from: 'badge-warning', about: 'It needs attention soon' },
    danger: { from: 'badge-danger', about: 'Something is wrong' },
    info: { from: 'badge-info', about: 'It is under way' },
  },
  sizes: { md: { about: 'In tables and lists' }, lg: { from: 'badge-lg', about: 'Beside a heading' } },
  states: { resting: 'It is not interactive, so this is its only state.' },
  target: 'root',
  aria: ['It is plain text with no role. Its words carry the meaning, so colour is never the only signal.'],
  keyboard: {},
  responsive: 'It is as wide as its words.',
  stage: 'inline',
};

export const card: Definition = {
  kind: 'card',
  label: 'Card',
  purpose: 'Groups what belongs to one thing.',
  aliases: ['tile', 'panel'],
  sheets: ['card', 'table', 'skeleton', 'standalone/card'],
  parts: {
    root: { from: 'card card-padded', about: 'The surface' },
    title: { from: 'card-title', about: 'A heading' },
    link: { from: 'stretch', about: 'An optional link in the title, which covers the whole card' },
    body: { from: 'card-body', about: 'The content' },
    footer: { from: 'card-footer', about: 'Actions or small print' },
    ...WAITING,
  },
  variants: {
    raised: { about: 'On the page' },
    outlined: { from: 'card-outlined', about: 'Inside another surface' },
    filled: { from: 'card-filled', about: 'An aside' },
  },
  sizes: { sm: { from: 'card-sm', about: 'On a board or in a dense grid' }, md: { about: 'Most places' } },
  states: {
    ...POINTER_STATES,
    hover: 'The pointer is over a card that has a link.',
    focus: 'Its link was reached with the keyboard.',
    active: 'Its link is being pressed.',
    loading: 'It has data-loading="true", and bars stand in for its content.',
    selected: 'It has aria-current="true".',
  },
  target: 'link',
  subject: 'root',
  aria: [
    'It is an article with a heading.',
    'Only the title is the link, so that a screen reader does not read the whole card as its name.',
    'While loading it has aria-busy="true" and a hidden status.',
  ],
  keyboard: { Tab: 'Moves the focus to its link, then to the controls in its footer.', Enter: 'Follows the link.' },
  responsive: 'It fills the width that it is given, and its padding grows with that width.',
  stage: 'field',
};

export const table: Definition = {
  kind: 'table',
  label: 'Table',
  purpose: 'Records in rows, to compare and sort.',
  aliases: ['data table', 'grid', 'data grid'],
  sheets: ['table', 'skeleton', 'standalone/table'],
  parts: {
    frame: { from: 'table-frame', about: 'Scrolls sideways when the columns do not fit' },
    root: { from: 'table', about: 'A table element' },
    caption: { from: 'table-caption', about: 'Its name' },
    sort: { from: 'table-sort', about: 'A button in a column heading' },
    row: { about: 'One record' },
    number: { from: 'table-number', about: 'A cell whose number is aligned to the right' },
    message: { from: 'table-message', about: 'One wide cell that says why there are no rows' },
    icon: ICON,
    ...WAITING,
  },
  outer: ['frame'],
  variants: {
    lined: { about: 'Most tables' },
    striped: { from: 'table-striped', about: 'Wide tables, where the eye may lose its row' },
  },
  sizes: { sm: { from: 'table-sm', about: 'Many rows at once' }, md: { about: 'Most places' } },
  states: {
    ...POINTER_STATES,
    hover: 'The pointer is over a row.',
    focus: 'A sort button was reached with the keyboard.',
    loading: 'It has data-loading="true", and bars stand in for its rows.',
    error: 'The rows could not be loaded: the message has data-error="true".',
    empty: 'There are no rows, and the message says so.',
    selected: 'A row has data-selected="true".',
  },
  target: 'row',
  focusTarget: 'sort',
  aria: [
    'It is a native table with a caption, and its headings have a scope.',
    'The heading of the sorted column has aria-sort.',
    'The frame is a labelled region with tabindex="0", so that it can be scrolled with the keyboard.',
    'While loading it has aria-busy="true". An error has role="alert".',
  ],
  keyboard: {
    Tab: 'Moves to the frame, then to each sort button.',
    'Enter, Space': 'Sorts by the column, or reverses the order.',
    'Right, Left': 'Scrolls the frame.',
  },
  responsive: 'It fills the width that it is given, and scrolls inside its frame rather than widen the page.',
  stage: 'wide',
};

export const emptyState: Definition = {
  kind: 'empty-state',
  label: 'Empty state',
  purpose: 'Says why there is nothing to show, and what to do.',
  aliases: ['blank slate', 'zero state', 'no results'],
  sheets: ['empty-state', 'standalone/empty-state'],
  parts: {
    root: { from: 'empty-state', about: 'Centres the rest' },
    picture: { from: 'empty-state-icon', about: 'A tinted tile around the icon' },
    icon: ICON,
    title: { from: 'empty-state-title', about: 'A heading' },
    description: { about: 'A paragraph on what the thing is good for' },
    actions: { from: 'empty-state-actions', about: 'Holds the button that gets started' },
  },
  variants: {
    plain: { about: 'In place of a page or a list' },
    outlined: { from: 'empty-state-outlined', about: 'An area that is waiting to be filled' },
  },
  sizes: { sm: { from: 'empty-state-sm', about: 'Inside a card' }, md: { about: 'A whole page' } },
  states: {
    resting: 'There is nothing to show yet.',
    error: 'The content could not be loaded: it has data-error="true".',
  },
  target: 'root',
  aria: ['Its title is a heading, and its icon is hidden from screen readers.', 'An error has role="alert".'],
  keyboard: { Tab: 'Moves the focus to its action.' },
  responsive: 'It stays centred, and the space above and below it grows with the width.',
  stage: 'wide',
};
