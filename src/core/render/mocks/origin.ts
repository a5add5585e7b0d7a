import type { Design } from '../../design/schema.ts';

export interface Origin {
  contractStatus: 'api-backed' | 'schema-backed' | 'data-model-backed' | 'provisional';
  sourceArtifacts: string[];
  schemaRefs: string[];
  syntheticOnly: boolean;
}

export function originOf({ entities }: Design): Origin {
  return {
    contractStatus: 'provisional',
    sourceArtifacts: ['design.json'],
    schemaRefs: [],
    syntheticOnly: !entities.some(({ rows }) => rows),
  };
}
