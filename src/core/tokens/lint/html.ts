import { type DefaultTreeAdapterTypes as Html, parse } from 'parse5';
import { type LintOptions, lineBreaksIn, lintStyles, type Styles } from './css.ts';
import type { LintFinding } from './values.ts';

function stylesOf(element: Html.Element, html: string): Styles[] {
  const styles: Styles[] = [];
  const attribute = element.attrs.find(({ name }) => name === 'style');
  const place = element.sourceCodeLocation?.attrs?.style;
  if (attribute && place) {
    const opening = html.slice(place.startOffset, place.endOffset).match(/^style\s*=\s*/i)?.[0] ?? '';
    styles.push({ css: attribute.value, line: place.startLine + lineBreaksIn(opening) });
  }
  for (const text of element.tagName === 'style' ? element.childNodes : []) {
    if ('value' in text) styles.push({ css: text.value, line: text.sourceCodeLocation?.startLine ?? 1 });
  }
  return styles;
}

function stylesBelow(parent: Html.ParentNode, html: string): Styles[] {
  return parent.childNodes.flatMap((node) =>
    'tagName' in node ? [...stylesOf(node, html), ...stylesBelow('content' in node ? node.content : node, html)] : [],
  );
}

/** The values in a page's style elements and style attributes that should have been tokens. */
export function lintHtml(html: string, file: string, options: LintOptions = {}): LintFinding[] {
  const page = parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  return lintStyles(stylesBelow(page, html), file, options);
}
