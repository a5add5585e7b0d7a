import { type AtRule, atRule, type ChildNode, type Declaration, parse, type Root } from 'postcss';
import valueParser from 'postcss-value-parser';
import { decodeText } from '../../workspace/read.ts';
import { type Bundle, type Entry, embed } from './bundle.ts';
import { trimFontFace } from './fonts.ts';

/** A value, or a whole style attribute, with marks in place of the files that it names. */
export async function packValue(bundle: Bundle, value: string, from: string): Promise<string> {
  if (!/(url|image-set)\(/i.test(value)) return value;
  const parsed = valueParser(value);
  const addresses: valueParser.Node[] = [];
  parsed.walk((node) => {
    if (node.type !== 'function') return;
    if (/^url$/i.test(node.value)) addresses.push(...node.nodes.slice(0, 1));
    if (/image-set$/i.test(node.value)) addresses.push(...node.nodes.filter(({ type }) => type === 'string'));
  });
  for (const node of addresses) node.value = await embed(bundle, node.value, from);
  return parsed.toString();
}

/** The imported rules, under the layer and the conditions that the import gave them. */
function underConditions(rules: ChildNode[], conditions: valueParser.Node[]): ChildNode[] {
  const isNamed = ({ value }: valueParser.Node): boolean => value === 'layer' || value === 'supports';
  const media = valueParser.stringify(conditions.filter((node) => !isNamed(node))).trim();
  const wrappers = conditions.filter(isNamed).map((node) => {
    const inner = node.type === 'function' ? valueParser.stringify(node.nodes) : '';
    return { name: node.value, params: node.value === 'supports' ? `(${inner})` : inner };
  });
  if (media) wrappers.push({ name: 'media', params: media });
  return wrappers.reduce((inside, wrapper) => [atRule(wrapper).append(inside)], rules);
}

async function flatten(bundle: Bundle, sheet: Entry, letters: ReadonlySet<number>, above: Entry[]): Promise<Root> {
  const root = parse(decodeText(sheet.bytes, sheet.base.slice(1)), { map: false });
  const imports: AtRule[] = [];
  const declarations: Declaration[] = [];
  root.walkComments((comment) => void (comment.text.startsWith('!') || comment.remove()));
  root.walkAtRules(/^font-face$/i, (face) => trimFontFace(face, letters));
  root.walkAtRules(/^import$/i, (rule) => void imports.push(rule));
  root.walkDecls((declaration) => void declarations.push(declaration));
  for (const it of declarations) it.value = await packValue(bundle, it.value, sheet.base);
  for (const rule of imports) {
    const [first, ...conditions] = valueParser(rule.params).nodes;
    const imported = await bundle.read((first?.type === 'function' ? first.nodes[0] : first)?.value ?? '', sheet.base);
    if (!imported) continue;
    const chain = [...above, sheet];
    const rules = chain.includes(imported) ? [] : (await flatten(bundle, imported, letters, chain)).nodes;
    rule.replaceWith(underConditions([...rules], conditions));
  }
  return root;
}

/** A stylesheet with its imports inside it, fit to stand in a style element. */
export async function packStyles(bundle: Bundle, sheet: Entry, letters: ReadonlySet<number>): Promise<string> {
  const css = await flatten(bundle, sheet, letters, []).then(String, () => {
    // Browsers skip a mistake and use the rest, so the sheet still goes in.
    bundle.omit(`What ${sheet.base.slice(1)} loads`, sheet.base, 'is left out, because that CSS has a mistake');
    return sheet.bytes.toString();
  });
  return css.replace(/<\/(?=style)/gi, '<\\/');
}
