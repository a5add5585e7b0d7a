import type { Entity } from '../../design/schema.ts';
import { slugify, uniqueSlug } from '../../text/words.ts';

/** Each field's name in the API, by its id. `id` itself is the record's. */
export function apiKeys({ fields }: Entity): Record<string, string> {
  const taken = ['id', ...fields.map(({ id }) => id)];
  return Object.fromEntries(
    fields.map(({ id }) => [id, (id === 'id' ? uniqueSlug(id, taken) : id).replaceAll('-', '_')]),
  );
}

/** Two entities can have one plural, but not one path. */
export function apiPath(entity: Entity, entities: readonly Entity[]): string {
  const pluralOf = ({ plural, id }: Entity): string => slugify(plural, id);
  const isShared = entities.some((other) => other !== entity && pluralOf(other) === pluralOf(entity));
  return `/${isShared ? entity.id : pluralOf(entity)}`;
}
