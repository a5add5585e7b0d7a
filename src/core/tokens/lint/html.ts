import { type DefaultTreeAdapterTypes as Html, parse } from 'parse5';
import { cssStyles, findingsOf, type LintOptions, type SourceFile, type Stretch } from './css.ts';
import { blanked, joinStyles, type Styles } from './statements.ts';
import { tailwindStyles } from './tailwind.ts';
import type { LintFinding } from './values.ts';

/** What a template language fills in, and entities, whose semicolons end nothing. */
const NOT_CSS = /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>|\$?\{[^{}]*\}|&#?\w+;/gs;

/** The declarations of a style attribute. A piece that is no declaration is what a template left behind. */
export const inlineStretch = (text: string, offset: number): Stretch => ({
  css: blanked(blanked(text, NOT_CSS), /(?<=^|;)(?!\s*[\w-]+\s*:)[^;()]+(?=;|$)/g),
  offset,
  syntax: 'inline',
});

function attributeOf(element: Html.Element, name: string, html: string): [text: string, offset: number] | undefined {
  const place = element.sourceCodeLocation?.attrs?.[name];
  const [, opening, quote = '', value = ''] =
    html.slice(place?.startOffset ?? 0, place?.endOffset ?? 0).match(/^([^=]+=\s*)(["']?)(.*)\2$/s) ?? [];
  return place && opening ? [value, place.startOffset + opening.length + quote.length] : undefined;
}

function stylesOf(element: Html.Element, source: SourceFile): Styles[] {
  const [style, classes] = ['style', 'class'].map((name) => attributeOf(element, name, source.text));
  const place = element.tagName === 'style' ? element.childNodes[0]?.sourceCodeLocation : undefined;
  const sheet = place && source.text.slice(place.startOffset, place.endOffset);
  return [
    ...(style ? [cssStyles(inlineStretch(...style), source)] : []),
    ...(classes ? [tailwindStyles(...classes)] : []),
    ...(sheet ? [cssStyles({ css: sheet, offset: place.startOffset, syntax: 'css' }, source)] : []),
  ];
}

export function htmlStyles(source: SourceFile): Styles {
  const found: Styles[] = [];
  const waiting: Html.Node[] = [parse(source.text, { sourceCodeLocationInfo: true, scriptingEnabled: false })];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if ('tagName' in node) found.push(...stylesOf(node, source));
    const parent = 'content' in node ? node.content : node;
    if ('childNodes' in parent) for (const child of parent.childNodes.toReversed()) waiting.push(child);
  }
  return joinStyles(found);
}

/** The values in a page's styles that should have been tokens. */
export const lintHtml = (text: string, file: string, options: LintOptions = {}): LintFinding[] =>
  findingsOf(htmlStyles({ file, text }), { file, text }, options);
