import type { Design, Entity } from '../../design/schema.ts';

const isFromFile = ({ rows, fields }: Entity): boolean => Boolean(rows) || fields.some(({ shape }) => shape);

/** The paths and envelopes are always Draftline's own, so no contract of its making is backed by an API. */
export const originOf = ({ entities }: Design) => ({
  contractStatus: entities.length > 0 && entities.every(isFromFile) ? 'data-model-backed' : 'provisional',
  sourceArtifacts: ['design.json'],
  schemaRefs: ['design.json#/entities'],
  syntheticOnly: !entities.some(({ rows }) => rows?.length),
});
