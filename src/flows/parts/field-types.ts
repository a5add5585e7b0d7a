import type { Found } from '../../core/data/found.ts';
import { FIELD_TYPE_LABELS } from '../../core/design/field-types.ts';
import type { Entity, Field } from '../../core/design/schema.ts';
import { line, wrap } from '../../core/text/lines.ts';
import { count, listOf } from '../../core/text/words.ts';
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

function describe({ name, type, choices, currency, entity }: Field): string {
  const detail = choices?.join(' / ') ?? currency ?? entity;
  return `${name}: ${FIELD_TYPE_LABELS[type]}${detail ? ` (${detail})` : ''}`;
}

/** Adds a first page that says what a file was found to hold, and what was decided while reading it. */
export function withFindings(panel: Panel | undefined, { fields }: Entity, found: Found): Panel {
  const related = found.related.length ? [`It comes with ${listOf(found.related.map(({ noun }) => noun))}.`] : [];
  const page: PanelPage = {
    title: `Found ${count(found.columns.length, 'field')}${found.rowCount ? ` in ${count(found.rowCount, 'row')}` : ''}`,
    draw({ width, height }) {
      const notes = [...found.notes, ...related].flatMap((note) => wrap(note, width, 'warn'));
      const listed = fields.flatMap((field) => wrap(describe(field), width));
      const fits = notes.length + listed.length <= height;
      return [...notes, ...(fits ? listed : wrap(fields.map(describe).join(' · '), width))];
    },
  };
  return { ...panel, pages: [page, ...(panel?.pages ?? [])], start: 0, noun: 'screens', essential: true };
}
