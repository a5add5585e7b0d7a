import { isAboutOne } from '../lookup.ts';
import { findNoun } from '../sample/nouns.ts';
import { iconOf } from '../sample/records.ts';
import { card, centered, row, text } from '../wire.ts';
import { defineBlock, linkButton, nounsOf } from './kind.ts';
import { linkTo } from './menu.ts';

/** Stands in for the blocks that load data, when there is none or it cannot be loaded. */
export const emptyState = defineBlock({
  type: 'empty-state',
  label: 'Empty state',
  summary: 'What people see when there is nothing yet, or it cannot be loaded.',
  controls: { action: 'action' },
  wording(at) {
    const { one, many } = nounsOf(at.entity);
    const purpose = findNoun(at.entity.name)?.purpose ?? 'keep them all in one place and find any of them in seconds';
    const single = isAboutOne(at.screen);
    return {
      title: single ? `This ${one} is no longer here` : at.voice.empty(many),
      body: single
        ? 'It may have been deleted, or the link may be out of date.'
        : `Add your first ${one} to ${purpose}.`,
      action: single ? `See all ${many}` : `Add ${one}`,
      errorTitle: at.voice.failed(single ? `load this ${one}` : `load the ${many}`),
      errorBody: at.voice.retry,
      retry: 'Try again',
    };
  },
  content: ({ screen, state, entity, link }, words) =>
    state === 'error'
      ? {
          failed: true,
          icon: 'cloud-off',
          title: words.errorTitle,
          body: words.errorBody,
          label: words.retry,
          action: linkTo(screen),
        }
      : {
          failed: false,
          icon: iconOf(entity),
          title: words.title,
          body: words.body,
          label: words.action,
          action: link('action'),
        },
  wire({ title, body, label, action }) {
    const control = linkButton(label, action, true);
    return card(centered(title, 'strong'), centered(body, 'muted'), control && row([text('')], [control]));
  },
});
