import { readTemplate } from '../workspace/templates.ts';

/** The design system's short guide to `templates/components/<name>.css`. Approvals cover its every word. */
export interface Component {
  name: string;
  label: string;
  anatomy: string[];
  states: string[];
  /** Class names, with what each is for. */
  variants: Record<string, string>;
}

const INTERACTIVE = ['resting', 'hover', 'focus', 'active', 'disabled'];

export const COMPONENTS: Component[] = [
  {
    name: 'button',
    label: 'Button',
    anatomy: [
      'A button element for an action, or a link for a destination',
      'An optional leading icon',
      'A label that starts with a verb',
    ],
    states: [...INTERACTIVE, 'loading (data-loading="true")'],
    variants: {
      'btn-primary': 'The one main action of a screen',
      'btn-secondary': 'Other actions',
      'btn-ghost': 'Quiet actions, such as those in a toolbar',
      'btn-danger': 'Confirms something that cannot be undone',
      'btn-icon': 'An icon alone, named by aria-label',
      'btn-sm, btn-md, btn-lg': 'Sizes',
    },
  },
  {
    name: 'input',
    label: 'Input',
    anatomy: [
      'A visible label above the control',
      'The control: input, select or textarea',
      'An error message, tied to the control with aria-describedby',
    ],
    states: [...INTERACTIVE, 'invalid (aria-invalid="true")'],
    variants: {
      input: 'Text, numbers, dates and long text',
      'input-select': 'Wraps a select and its arrow',
      'input-prefixed': 'Wraps an input that has an icon or a currency sign in front',
      check: 'A label that wraps a checkbox or a radio button',
    },
  },
  {
    name: 'badge',
    label: 'Badge',
    anatomy: ['A coloured dot', 'One or two words, so that colour is never the only signal'],
    states: ['resting'],
    variants: { 'badge-neutral': 'A category', 'badge-success, badge-warning, badge-danger, badge-info': 'A status' },
  },
  {
    name: 'avatar',
    label: 'Avatar',
    anatomy: ['Initials in a circle, hidden from screen readers', 'The name beside it'],
    states: ['resting'],
    variants: { 'avatar-sm': 'In tables and lists', 'avatar-md': 'In navigation and conversations' },
  },
  {
    name: 'card',
    label: 'Card',
    anatomy: ['A raised surface', 'An optional heading', 'Content'],
    states: ['resting', 'hover, when the whole card is a link'],
    variants: { card: 'Content runs to the edges', 'card-padded': 'With inner spacing' },
  },
  {
    name: 'table',
    label: 'Table',
    anatomy: ['Column headings, which may sort', 'Rows that open their record', 'Numbers aligned to the right'],
    states: ['resting', 'hover', 'focus', 'active', 'loading', 'empty', 'error'],
    variants: { table: 'Columns where there is room, stacked rows where there is not' },
  },
  {
    name: 'dialog',
    label: 'Dialog',
    anatomy: [
      'A scrim over the inert page',
      'A title that asks the question',
      'The consequence',
      'Cancel, then the action',
    ],
    states: ['open', 'working', 'error'],
    variants: { dialog: 'Centred on wide screens, a bottom sheet on phones' },
  },
  {
    name: 'alert',
    label: 'Alert',
    anatomy: ['An icon', 'What happened', 'What to do next'],
    states: ['shown'],
    variants: {
      'alert-success': 'Something worked (role="status")',
      'alert-danger': 'Something failed (role="alert")',
    },
  },
  {
    name: 'empty-state',
    label: 'Empty state',
    anatomy: ['An icon', 'A heading', 'What the thing is good for', 'The action that gets started'],
    states: ['empty', 'error'],
    variants: { 'empty-state': 'Nothing to show yet', 'empty-state-error': 'The content could not be loaded' },
  },
  {
    name: 'skeleton',
    label: 'Skeleton',
    anatomy: ['Bars in the shape of the content to come', 'A hidden "Loading" status for screen readers'],
    states: ['pulsing', 'still, under reduced motion'],
    variants: { skeleton: 'A line of text', 'skeleton-block': 'A picture or a chart' },
  },
];

export const componentCss = ({ name }: Component): string => readTemplate(`components/${name}.css`);

export const allComponentsCss = (): string =>
  [readTemplate('components/base.css'), ...COMPONENTS.map(componentCss)].join('\n');
