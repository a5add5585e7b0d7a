import type { BlockKind } from '../../design/blocks/kind.ts';
import { allComponentsCss } from '../../system/components.ts';
import { gapsCss } from '../../system/gaps.ts';
import type { Files } from '../../workspace/generated.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import { SYSTEM_FOLDER } from '../../workspace/workspace.ts';
import type { RenderOptions } from './options.ts';

/** Holds token definitions, so like `tokens.css` it is where raw values belong. */
export const GAPS_FILE = 'styles/token-gaps.css';

export function renderStyles(kinds: readonly BlockKind[], { look, tokens, imports }: RenderOptions): Files {
  const reset = readTemplate('prototype/reset.css');
  const components = allComponentsCss();
  const sheets = ['prototype/layout.css', ...kinds.map(({ type }) => `blocks/${type}.css`), `looks/${look}.css`];
  const pages = sheets.map(readTemplate).join('\n');
  const gaps = gapsCss(tokens, reset + components + pages);
  const urls = [...imports.map((name) => `../../${SYSTEM_FOLDER}/${name}`), ...(gaps ? ['token-gaps.css'] : [])];
  return {
    'styles/reset.css': reset,
    'styles/system.css': fillTemplate('prototype/system.css', { urls, components }),
    'styles/pages.css': pages,
    ...(gaps && { [GAPS_FILE]: gaps }),
  };
}
