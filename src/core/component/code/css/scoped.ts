import type { Root } from 'postcss';
import { CLASS, mapSelectors } from './selectors.ts';

/** Elements that reach a component through a slot, and so lack the mark by which its styles are scoped. */
const SLOTTED = /(?<=[ >])(svg|option|\*)$/;

export const scopeForVue = (root: Root): Root =>
  mapSelectors(root, (selector) => selector.replace(SLOTTED, ':deep($1)'));

/** Svelte also scopes ancestors and what is inside `:has()`. `around` are the classes of another file. */
export const scopeForSvelte = (root: Root, around: readonly string[]): Root =>
  mapSelectors(root, (selector) =>
    selector
      .replace(SLOTTED, ':global($1)')
      .replace(/^:where\(.*data-theme.*\)(?= \.)/, ':global($&)')
      .replace(/:has\(([a-z][^()]*)\)/g, ':has(:global($1))')
      .replace(CLASS, (whole, name: string) => (around.includes(name) ? `:global(${whole})` : whole)),
  );
