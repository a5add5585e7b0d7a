import { titleField, transitionsFrom } from '../lookup.ts';
import { cellOf, statusField } from '../sample/cells.ts';
import { row, stack, text } from '../wire.ts';
import { defineBlock, describeLink, linkButton, nounsOf } from './kind.ts';

export const pageHeader = defineBlock({
  type: 'page-header',
  label: 'Page header',
  summary: 'The title of the screen, with its main action.',
  onPhone: 'The buttons drop below the title, and fill the width.',
  isHeading: true,
  mainControl: 'primary',
  controls: { primary: 'primary', secondary: 'secondary', danger: 'danger', back: 'The link back' },
  wording: ({ block, entity, screen }) => ({
    subtitle: block.variant || !screen.inMenu ? '' : screen.job,
    primary: block.variant === 'record' ? `Edit ${nounsOf(entity).one}` : screen.primaryAction || 'Continue',
    secondary: 'More',
    danger: 'Delete',
  }),
  content({ design, block, screen, state, entity, record, link }, words) {
    const isRecord = block.variant === 'record';
    const hasRecord = isRecord && (state === 'default' || state === 'success');
    const status = hasRecord ? statusField(entity) : undefined;
    // With nothing to show, the empty state holds the one main action.
    const givesWay = state === 'empty' && transitionsFrom(design, screen.id).some(({ from }) => from.state === 'empty');
    const canAct = isRecord ? hasRecord : !givesWay;
    return {
      title: hasRecord ? record.title : screen.title,
      titleField: hasRecord ? titleField(entity) : undefined,
      status: status && cellOf(record, status),
      primary: canAct ? link('primary') : undefined,
      danger: canAct ? link('danger') : undefined,
      secondary: link('secondary'),
      back: link('back'),
      icon: /^edit /i.test(words.primary) ? 'pencil' : /^(add|new|create) /i.test(words.primary) ? 'plus' : undefined,
      isQuiet: state === 'error',
    };
  },
  wire({ title, status, primary, secondary, danger, back, text: words }, phone) {
    const heading = [text(title, 'title'), status?.text && text(`(${status.text})`, 'muted')];
    const actions = [
      linkButton(words.danger, danger),
      linkButton(words.secondary, secondary),
      linkButton(words.primary, primary, true),
    ];
    return stack(
      back && text(`‹ ${back.title}`, 'muted', { control: 'Back', does: describeLink(back) }),
      ...(phone && (danger || secondary) ? [row(heading), row(actions)] : [row(heading, actions)]),
      !phone && words.subtitle && text(words.subtitle, 'muted'),
    );
  },
});
