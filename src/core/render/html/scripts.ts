import type { BlockKind } from '../../design/blocks/kind.ts';
import { TODAY } from '../../design/sample/calendar.ts';
import { currencyOf, isStatus, isYear, toneOf } from '../../design/sample/cells.ts';
import { sampleRecords } from '../../design/sample/records.ts';
import type { Design, Entity } from '../../design/schema.ts';
import type { Files } from '../../workspace/generated.ts';
import { hashValue } from '../../workspace/hash.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import { artwork } from './artwork.ts';

function entityData(design: Design, entity: Entity) {
  const fields = entity.fields.map((field) => ({
    id: field.id,
    type: field.type,
    entity: field.entity,
    currency: currencyOf(field),
    plain: isYear(field) || undefined,
    tones: isStatus(field)
      ? Object.fromEntries(field.choices?.map((choice) => [choice, toneOf(choice)]) ?? [])
      : undefined,
  }));
  const records = sampleRecords(design, entity).map(({ id, icon, values, picture }, index) => ({
    id,
    values,
    image: picture,
    // The first drawing is also given to records that a reviewer adds.
    picture: picture && index ? undefined : artwork(icon, Number(id)),
  }));
  return { name: entity.name, fields, records };
}

/** Classic scripts in files of their own: they run from `file:` addresses and under a strict content policy. */
export function renderScripts(design: Design, kinds: readonly BlockKind[], isFed: boolean): Files {
  const entities = Object.fromEntries(design.entities.map((entity) => [entity.id, entityData(design, entity)]));
  // What a reviewer adds or edits is stored under this key, so a rebuild with other fields starts afresh.
  const data = { key: hashValue(entities).slice(0, 8), today: TODAY, entities };
  const names = new Set([
    'records',
    ...(isFed ? ['server', 'store', 'feed'] : []),
    'navigation',
    ...kinds.flatMap(({ scripts = [] }) => scripts),
  ]);
  return {
    'scripts/data.js': fillTemplate('prototype/data.js', { json: JSON.stringify(data, null, 2) }),
    'scripts/app.js': [...names].map((name) => readTemplate(`prototype/scripts/${name}.js`)).join('\n'),
  };
}
