import type { Root } from 'postcss';

const VARIABLE = /(?<=var\(\s*)--/g;

/** Puts the prefix before every custom property, where it is set and where it is used. */
export function prefixVariables(root: Root, prefix: string): Root {
  root.walkDecls((declaration) => {
    declaration.prop = declaration.prop.replace(/^--/, `--${prefix}-`);
    declaration.value = declaration.value.replace(VARIABLE, `--${prefix}-`);
  });
  return root;
}
