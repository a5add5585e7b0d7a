import { uniqueSlug } from '../../text/words.ts';
import { fieldListSchema, makeEntity, makeField, nameEntity, suggestedFields } from '../entities.ts';
import { entityIdOf, isAboutOne } from '../lookup.ts';
import { type Design, type Entity, MAX_BLOCKS, MAX_FIELDS, type Screen } from '../schema.ts';
import { block, relink, shellOf } from '../starters/plan.ts';
import { recordScreenIds, recordsPlan } from '../starters/records.ts';
import { type Edited, entityOf, refuse, withEntity } from './edit.ts';

/** Its second field points at `owner`, in place of any plain field of that name. */
function belongingTo(entity: Entity, owner: Entity): Entity {
  const kept = entity.fields.filter(({ name }, index) => !index || name !== owner.name);
  const reference = makeField(
    { name: owner.name, type: 'reference' },
    entity.name,
    [owner],
    kept.map(({ id }) => id),
  );
  return { ...entity, fields: kept.toSpliced(1, 0, reference).slice(0, MAX_FIELDS) };
}

/** A new kind of record, with its own screens. One that belongs to another is also listed on that one's page. */
export function addEntity(design: Design, edit: { noun: string; owner?: string }): Edited {
  const { name } = nameEntity(edit.noun);
  if (!name) throw refuse('It needs a name.', 'Type one, such as "loan".');
  if (design.entities.some((it) => it.name.toLowerCase() === name.toLowerCase()))
    throw refuse(`The design has ${name} already.`, 'Use another name.');
  const plain = makeEntity(edit.noun, fieldListSchema.parse(suggestedFields(edit.noun)), design.entities);
  const owner = edit.owner === undefined ? undefined : entityOf(design, edit.owner);
  const entity = owner ? belongingTo(plain, owner) : plain;
  const plan = recordsPlan(entity, { shell: shellOf(design.screens) });
  const clash = plan.screens.find(({ id }) => design.screens.some((it) => it.id === id));
  if (clash)
    throw refuse(`There is a screen called "${clash.id}" already.`, 'Use another name, or remove that screen first.');

  const home = design.screens.find(
    (it) => owner && isAboutOne(it) && entityIdOf(it) === owner.id && it.blocks.length < MAX_BLOCKS,
  );
  const listId = uniqueSlug(`${entity.id}-list`, home?.blocks.map(({ id }) => id) ?? []);
  const listed = (it: Screen): Screen =>
    it === home ? { ...it, blocks: [...it.blocks, block('list', { id: listId, entity: entity.id })] } : it;
  const opens = { from: home?.id ?? '', control: `${listId}.open`, to: [recordScreenIds(entity).detail] };
  const grown = {
    ...design,
    entities: [...design.entities, entity],
    screens: [...design.screens.map(listed), ...plan.screens],
  };
  return {
    design: relink(grown, [...plan.links, opens]),
    summary: `Added ${entity.plural}, with ${plan.screens.length} screens`,
  };
}

export function nameSamples(design: Design, edit: { entity: string; names: string[] }): Edited {
  const { examples: _examples, ...entity } = entityOf(design, edit.entity);
  const named = edit.names.length ? { ...entity, examples: edit.names } : entity;
  return { design: withEntity(design, named), summary: `Changed the sample ${entity.plural.toLowerCase()}` };
}
