import type { BlockKind } from '../../design/blocks/kind.ts';
import type { Design } from '../../design/schema.ts';
import { familyOf } from '../../design/surfaces.ts';
import { allComponentsCss } from '../../system/components.ts';
import { ACCENT_ROLES } from '../../system/extensions.ts';
import { gapsCss } from '../../system/gaps.ts';
import type { Files } from '../../workspace/generated.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import type { RenderOptions } from './options.ts';

/** Holds token definitions, so like `tokens.css` it is where raw values belong. */
export const GAPS_FILE = 'styles/token-gaps.css';

/** From the general to the particular, so that each may overrule those before it. */
function sheetsFor(
  { styles = [] }: Design,
  kinds: readonly BlockKind[],
  { look, target, depth }: RenderOptions,
): string[] {
  const family = familyOf(target);
  const blocks = new Set(
    kinds.flatMap(({ type, sharesStyles = [], sheets = [`blocks/${type}`] }) => [
      ...sharesStyles.map((other) => `blocks/${other}`),
      ...sheets,
    ]),
  );
  return [
    'prototype/layout',
    'prototype/parts',
    ...blocks,
    ...(depth === 'data-fed' ? ['mocks/feed'] : []),
    `looks/${look}`,
    ...styles.map((name) => `styles/${name}`),
    ...(family ? ['targets/frame', `targets/${family}`] : []),
  ];
}

export function renderStyles(design: Design, kinds: readonly BlockKind[], options: RenderOptions): Files {
  const { tokens, imports, systemPath } = options;
  const reset = readTemplate('prototype/reset.css');
  const components = allComponentsCss();
  const ids = new Set(design.screens.flatMap(({ blocks }) => blocks.flatMap(({ accent }) => accent ?? [])));
  const accents = ids.size ? [fillTemplate('prototype/accents.css', { ids, roles: ACCENT_ROLES })] : [];
  const pages = [...sheetsFor(design, kinds, options).map((name) => readTemplate(`${name}.css`)), ...accents].join(
    '\n',
  );
  const gaps = gapsCss(tokens, reset + components + pages);
  const urls = [...imports.map((name) => `../${systemPath}/${name}`), ...(gaps ? ['token-gaps.css'] : [])];
  return {
    'styles/reset.css': reset,
    'styles/system.css': fillTemplate('prototype/system.css', { urls, components }),
    'styles/pages.css': pages,
    ...(gaps && { [GAPS_FILE]: gaps }),
  };
}
