import { handlersOf, isInlineScript } from '../file.ts';
import type { SourceRule } from '../rule.ts';

export const inlineScript: SourceRule = {
  id: 'inline-script',
  category: 'functional',
  severity: 'high',
  title: 'An extension cannot run a script that is written in the page',
  targets: ['chrome-extension'],
  check: ({ files }) =>
    files.flatMap(({ path, tags }) =>
      tags.flatMap((tag) =>
        [
          ...(isInlineScript(tag) ? ['has an inline script. Move it to a file in scripts/.'] : []),
          ...handlersOf(tag).map(([name]) => `has code in ${name}. Use addEventListener from a file in scripts/.`),
        ].map((fault) => ({ path, line: tag.line, fault })),
      ),
    ),
};
