import { type DefaultTreeAdapterTypes as Html, parse } from 'parse5';
import { maskScript, maskStyles } from './mask.ts';

export interface Tag {
  name: string;
  attributes: Record<string, string>;
  line: number;
  /** It is hidden, or in a template, or inside something that is. */
  isHidden: boolean;
  text(): string;
}

/** A script or a stylesheet, which may be part of a page. */
export interface Passage {
  /** The line of its file that it starts on. */
  line: number;
  text: string;
  /** `text` without its comments and, in a script, without what is in quotes. */
  code: string;
}

/** What the checks that need no browser know of one file. */
export interface SourceFile {
  /** From the prototype's folder. */
  path: string;
  tags: Tag[];
  scripts: Passage[];
  styles: Passage[];
}

const script = (text: string, line: number): Passage => ({ line, text, code: maskScript(text) });
const styles = (text: string, line: number): Passage => ({ line, text, code: maskStyles(text) });

const textOf = (node: Html.ChildNode): string =>
  'value' in node ? node.value : 'childNodes' in node ? node.childNodes.map(textOf).join('') : '';

function collectTags(parent: Html.ParentNode, isHidden: boolean, tags: Tag[]): Tag[] {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    const hides = isHidden || 'hidden' in attributes || 'content' in node;
    const line = node.sourceCodeLocation?.startLine ?? 1;
    tags.push({ name: node.tagName, attributes, line, isHidden: hides, text: () => textOf(node) });
    collectTags('content' in node ? node.content : node, hides, tags);
  }
  return tags;
}

/** A script element whose content runs. One of JSON, say, is only data. */
export const isInlineScript = ({ name, attributes: { src, type = '' }, text }: Tag): boolean =>
  name === 'script' && !src && /^(|module|importmap|.*(java|ecma)script)$/i.test(type) && text().trim() !== '';

export const handlersOf = ({ attributes }: Tag): [name: string, code: string][] =>
  Object.entries(attributes).filter(
    ([name, value]) =>
      /^on[a-z]{3,}$/.test(name) || (/^(href|src|(form)?action)$/.test(name) && /^\s*javascript:/i.test(value)),
  );

/** Undefined for a file that is no page, script or stylesheet. */
export function parseSource(path: string, read: () => string): SourceFile | undefined {
  const none = { path, tags: [], scripts: [], styles: [] };
  if (/\.([mc]?js|jsx|tsx?)$/i.test(path)) return { ...none, scripts: [script(read(), 1)] };
  if (/\.css$/i.test(path)) return { ...none, styles: [styles(read(), 1)] };
  if (!/\.html?$/i.test(path)) return undefined;
  const tags = collectTags(parse(read(), { sourceCodeLocationInfo: true }), false, []);
  return {
    path,
    tags,
    scripts: tags.flatMap((tag) => [
      ...(isInlineScript(tag) ? [script(tag.text(), tag.line)] : []),
      ...handlersOf(tag).map(([, code]) => script(code, tag.line)),
    ]),
    styles: tags.flatMap(({ name, text, line }) => (name === 'style' ? [styles(text(), line)] : [])),
  };
}

export const lineAt = ({ line, text }: Passage, offset: number): number =>
  line + text.slice(0, offset).split('\n').length - 1;

export interface Spot {
  path: string;
  line: number;
  /** What was found there. */
  found: string;
}

/** Every place where the code of a script matches. `pattern` needs the `g` flag. */
export const findInScripts = (files: readonly SourceFile[], pattern: RegExp): Spot[] =>
  files.flatMap(({ path, scripts }) =>
    scripts.flatMap((passage) =>
      [...passage.code.matchAll(pattern)].map((match) => ({
        path,
        line: lineAt(passage, match.index),
        found: match[0].replace(/\s+/g, ' '),
      })),
    ),
  );

/** A copy of somebody else's library. */
export const isVendored = ({ path }: { path: string }): boolean => /\.min\.(js|css)$|(^|\/)vendor\//.test(path);
