import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import * as html from 'prettier/plugins/html';
import * as postcss from 'prettier/plugins/postcss';
import { format } from 'prettier/standalone';
import { plainText, wrap } from '../../text/lines.ts';
import type { CodeTarget } from './target.ts';

const PARSERS: Record<string, string> = { css: 'css', html: 'html', vue: 'vue' };
const SVELTE_BLOCK = /^(<(script|style)[^\n]*>)\n(.*?)^<\/\2>\n*/gms;

/** Prettier's plugin for Svelte needs the whole compiler, so the markup is left as the template has it. */
async function formatSvelte(text: string, target: CodeTarget): Promise<string> {
  const { format: settings } = target.stack;
  const { useTabs, tabWidth = 2, printWidth = 80 } = settings;
  const indent = useTabs ? '\t' : ' '.repeat(tabWidth);
  const inner = { ...target, stack: { ...target.stack, format: { ...settings, printWidth: printWidth - tabWidth } } };
  let formatted = text.replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2));
  for (const [whole, opening, tag, body = ''] of [...formatted.matchAll(SVELTE_BLOCK)]) {
    const code = await formatCode(tag === 'style' ? '.css' : '.ts', body, inner);
    const block = code.trim() ? `${opening}\n${code.replace(/^(?=.)/gm, indent)}</${tag}>\n\n` : '';
    formatted = formatted.replace(whole, () => block);
  }
  return `${formatted.trim()}\n`;
}

const COMMENT = /^([ \t]*)\/\*\* (.+) \*\/$/gm;

/** Prettier leaves comments as they are, however long. */
function wrapComments(code: string, width: number): string {
  return code.replace(COMMENT, (whole, indent: string, text: string) => {
    if (whole.length <= width) return whole;
    const rows = wrap(text, width - `${indent} * `.length).map((row) => `${indent} * ${plainText(row)}\n`);
    return `${indent}/**\n${rows.join('')}${indent} */`;
  });
}

/** Lays a file out as the project's own formatter would. */
export async function formatCode(path: string, text: string, target: CodeTarget): Promise<string> {
  const extension = path.slice(path.lastIndexOf('.') + 1);
  if (extension === 'svelte') return formatSvelte(text, target);
  // Prettier asks for this one by name inside a Vue file. Babel's reader of TypeScript is a fraction of the size.
  const typescript = { parsers: { typescript: babel.parsers['babel-ts'] } };
  const code = await format(text, {
    ...target.stack.format,
    filepath: path,
    parser: PARSERS[extension] ?? 'babel-ts',
    plugins: [babel, estree, html, postcss, typescript],
    htmlWhitespaceSensitivity: 'ignore',
  });
  return wrapComments(code, target.stack.format.printWidth ?? 80);
}
