import { cellOf, statusField } from '../sample/cells.ts';
import { offerOf, stockCopy } from '../sample/copy.ts';
import { columns, GAP, picture, row, stack, text } from '../wire.ts';
import { defineBlock, linkButton } from './kind.ts';

export const hero = defineBlock({
  type: 'hero',
  label: 'Hero',
  summary: 'The big opening promise, with a picture and the main button.',
  onPhone: 'The picture moves below the words.',
  isHeading: true,
  mainControl: 'primary',
  controls: { primary: 'primary', secondary: 'secondary' },
  wording: ({ design }): Record<string, string> => ({
    ...stockCopy(design, 'hero'),
    ...(design.pitch && { title: design.pitch }),
  }),
  content({ design, entity, records, link }) {
    const status = statusField(entity);
    // Software shows a glimpse of itself, unless there are real pictures to show.
    const showsScreen = offerOf(design) === 'software' && design.entities.length > 0 && !design.pictures?.length;
    return {
      glimpse: showsScreen
        ? records.slice(0, 4).map((record) => ({ record, status: status && cellOf(record, status) }))
        : undefined,
      caption: entity.plural,
      pictured: records.slice(0, 3),
      primary: link('primary'),
      secondary: link('secondary'),
    };
  },
  wire({ primary, secondary, text: { title = '', body = '', ...words } }, phone) {
    const pitch = stack(
      text(title, 'title'),
      text(body, 'muted'),
      !phone && GAP,
      row([linkButton(words.primary ?? '', primary, true), linkButton(words.secondary ?? '', secondary)]),
    );
    return columns(22, [pitch, picture(phone ? 2 : 5)], [3, 2]);
  },
});
