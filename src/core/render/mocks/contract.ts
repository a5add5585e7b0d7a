import { nounsOf } from '../../design/blocks/kind.ts';
import { findEntity, findScreen, titleField } from '../../design/lookup.ts';
import { currencyOf } from '../../design/sample/cells.ts';
import type { Design, Entity, Field, FieldType, Transition } from '../../design/schema.ts';
import { apiKeys, apiPath } from './names.ts';
import { originOf } from './origin.ts';

const JSON_TYPES: Partial<Record<FieldType, string>> = { number: 'number', money: 'number', 'yes-no': 'boolean' };
const FORMATS: Partial<Record<FieldType, string>> = {
  date: 'A day, as YYYY-MM-DD.',
  email: 'An email address.',
  link: 'A web address.',
  image: 'The pages draw pictures of their own, and do not read it.',
  person: 'A person’s name.',
};
const WRITES = { create: ['POST', ''], update: ['PATCH', '/{id}'], delete: ['DELETE', '/{id}'] } as const;
const ERROR_ENVELOPE = '{ error: { code, message, param } }';

function notesOn(design: Design, field: Field): string {
  const target = findEntity(design, field.entity);
  if (target) return `The name of one ${nounsOf(target).one}.`;
  if (field.choices) return `One of: ${field.choices.join(', ')}.`;
  return field.type === 'money' ? `In ${currencyOf(field)}, as a decimal amount.` : (FORMATS[field.type] ?? '');
}

function describeEntity(design: Design, entity: Entity) {
  const keys = apiKeys(entity);
  const fields = entity.fields.map((field) => ({
    name: keys[field.id],
    type: JSON_TYPES[field.type] ?? 'string',
    required: field === titleField(entity) || Boolean(field.required),
    notes: notesOn(design, field),
  }));
  return { name: entity.name, fields: [{ name: 'id', type: 'string', required: true, notes: 'Unique.' }, ...fields] };
}

/** The entity that a transition's effect changes. */
export function entityChangedBy(design: Design, { from, trigger }: Transition): string | undefined {
  const blocks = findScreen(design, from.screen)?.blocks ?? [];
  const own = blocks.find(({ id }) => id === trigger.block)?.entity;
  return own ?? blocks.find(({ entity }) => entity)?.entity ?? design.entities[0]?.id;
}

/** A list of each entity, and only those writes that some screen makes. */
function endpointsOf(design: Design, entity: Entity) {
  const path = apiPath(entity, design.entities);
  const effects = design.transitions.flatMap((it) =>
    it.effect && entityChangedBy(design, it) === entity.id ? [it.effect] : [],
  );
  const endpoint = (method: string, rest: string, envelope: string, pagination: string) => ({
    method,
    path: path + rest,
    fixtureSet: `api-fixtures/${entity.id}/`,
    responseEnvelope: `${envelope}; on failure ${ERROR_ENVELOPE}`,
    pagination,
    authState: 'undecided; 401 and 403 show the permission message',
  });
  return [
    endpoint('GET', '', '{ data, has_more, next_cursor }', 'cursor: send next_cursor back as ?cursor='),
    ...[...new Set(effects)].map((effect) => {
      const [method, rest] = WRITES[effect];
      return endpoint(method, rest, 'any 2xx, whose body is not read', 'none');
    }),
  ];
}

function questionsAbout({ entities }: Design): string[] {
  const types = new Set(entities.flatMap(({ fields }) => fields.map(({ type }) => type)));
  if (!entities.length) return ['What data will the product keep? The design has no entity yet.'];
  return [
    'Do these paths and envelopes suit the backend? They are proposed, and no server has answered them.',
    'Who may read and change each entity, and how do they sign in?',
    'Will the server search, filter and sort? The pages do it themselves, fetching more as they need it.',
    'Which rules does the server check on saving, and with which messages?',
    ...(types.has('reference') ? ['Should a reference hold an id? Here it holds the record’s name.'] : []),
    ...(types.has('money') ? ['Are amounts decimal, as here, or in minor units such as cents?'] : []),
    ...(types.has('image') ? ['How are pictures uploaded and served?'] : []),
  ];
}

export function contractOf(design: Design) {
  const { contractStatus, sourceArtifacts, schemaRefs, syntheticOnly } = originOf(design);
  return {
    version: 1,
    contractStatus,
    owner: 'unassigned',
    sourceArtifacts,
    schemaRefs,
    entities: design.entities.map((entity) => describeEntity(design, entity)),
    endpoints: design.entities.flatMap((entity) => endpointsOf(design, entity)),
    piiPolicy: { syntheticOnly },
    backendQuestions: questionsAbout(design),
    driftRule:
      'When the API differs from this contract, change the design and build again, so that the contract, the fixtures and the pages change together.',
    switchToLiveRule:
      'Set baseUrl in scripts/api.js once the API answers every endpoint here with these envelopes. The pages then use no fixture.',
  };
}
