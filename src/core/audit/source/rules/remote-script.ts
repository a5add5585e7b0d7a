import { isRemote, referencesOf } from '../references.ts';
import type { SourceRule } from '../rule.ts';

export const remoteScript: SourceRule = {
  id: 'remote-script',
  category: 'functional',
  severity: 'high',
  title: 'An extension cannot load a script from another site',
  targets: ['chrome-extension'],
  check: ({ files }) =>
    files
      .flatMap(referencesOf)
      .filter((reference) => reference.kind !== 'style' && isRemote(reference))
      .map(({ path, line, found }) => ({ path, line, fault: `loads ${found}. Keep a copy in scripts/ instead.` })),
};
