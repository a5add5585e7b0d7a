import { FIELD_TYPE_LABELS } from '../../core/design/field-types.ts';
import type { Entity } from '../../core/design/schema.ts';
import { line, wrap } from '../../core/text/lines.ts';
import type { Panel, PanelPage } from '../engine/panel.ts';

/** Puts what each field is taken to hold above the first page, so that a wrong guess is seen at once. */
export function withFieldTypes(panel: Panel | undefined, { fields }: Entity): Panel | undefined {
  const [first, ...rest] = panel?.pages ?? [];
  if (!panel || !first) return panel;
  const guesses = fields.map(({ name, type }) => `${name}: ${FIELD_TYPE_LABELS[type]}`).join(' · ');
  const draw: PanelPage['draw'] = (room) => {
    const above = [...wrap(guesses, room.width, 'accent'), line('╌'.repeat(room.width), 'muted')];
    return [...above, ...first.draw({ ...room, height: room.height - above.length })];
  };
  return { ...panel, pages: [{ ...first, draw }, ...rest] };
}
