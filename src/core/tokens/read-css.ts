import { type AtRule, CssSyntaxError, type Declaration, type Node, parse, type Rule } from 'postcss';
import { Problem } from '../problem.ts';
import type { Theme, TokenTable } from './table.ts';

/** Undefined for a value that holds only under some other condition, such as a width or reduced motion. */
function themeOf(declaration: Declaration): Theme | undefined {
  let theme: Theme = 'light';
  for (let node = declaration.parent as Node | undefined; node; node = node.parent as Node | undefined) {
    if (node.type === 'rule') {
      const selector = (node as Rule).selector.replace(/:not\([^)]*\)/g, '');
      if (/dark/i.test(selector)) theme = 'dark';
      else if (!/:root|:host|\bhtml\b|\bbody\b/.test(selector)) return undefined;
    } else if (node.type === 'atrule' && !['layer', 'theme'].includes((node as AtRule).name)) {
      if (!/prefers-color-scheme:\s*dark/.test((node as AtRule).params)) return undefined;
      theme = 'dark';
    }
  }
  return theme;
}

/** The custom properties that a stylesheet sets for the whole page, in its light and dark themes. */
export function readCssTokens(css: string, path: string): TokenTable {
  const tokens: TokenTable = { light: {}, dark: {} };
  try {
    parse(css, { map: false }).walkDecls(/^--/, (declaration) => {
      const theme = themeOf(declaration);
      if (theme) tokens[theme][declaration.prop] = declaration.value.replace(/\s+/g, ' ').trim();
    });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const message = `${path} is not valid CSS: ${error.reason.toLowerCase()} on line ${error.line}.`;
    throw new Problem('input', 'broken-file', message, 'Correct that line, then try again.');
  }
  return tokens;
}
