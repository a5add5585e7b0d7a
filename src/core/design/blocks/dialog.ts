import { firstScreen } from '../lookup.ts';
import { card, row, text } from '../wire.ts';
import { defineBlock, linkButton, nounsOf } from './kind.ts';
import { linkTo } from './menu.ts';

export const dialog = defineBlock({
  type: 'dialog',
  label: 'Dialog',
  summary: 'A question over the screen, for a step that needs confirming.',
  onPhone: 'It rises from the foot of the screen.',
  region: 'overlay',
  states: ['loading', 'error'],
  scripts: ['dialog'],
  mainControl: 'confirm',
  controls: { confirm: 'confirm', cancel: 'cancel' },
  wording({ block, entity, voice }) {
    const { one } = nounsOf(entity);
    const isDelete = block.variant === 'delete';
    return {
      title: isDelete ? `Delete this ${one}?` : 'Ready to go ahead?',
      body: isDelete
        ? 'It will be removed for everyone. This cannot be undone.'
        : 'You can still change your mind afterwards.',
      confirm: isDelete ? `Delete ${one}` : 'Go ahead',
      cancel: isDelete ? 'Keep it' : 'Not now',
      error: voice.failed(isDelete ? `delete this ${one}` : 'finish that step'),
    };
  },
  content({ design, block, state, record, voice, link }) {
    const isDelete = block.variant === 'delete';
    return {
      isDelete,
      subject: isDelete ? record.title : undefined,
      busy: state === 'loading',
      failure: state === 'error' ? voice.retry : undefined,
      confirm: link('confirm'),
      // The page behind is inert, so a dialog always needs a way out.
      cancel: link('cancel') ?? linkTo(firstScreen(design)),
    };
  },
  wire: ({ subject, busy, failure, confirm, cancel, text: words }) =>
    card(
      text(words.title, 'title'),
      text([subject && `${subject}.`, words.body].filter(Boolean).join(' ')),
      failure && text(`! ${words.error}`, 'error'),
      row([], [linkButton(words.cancel, cancel), linkButton(`${words.confirm}${busy ? '…' : ''}`, confirm, true)]),
    ),
});
