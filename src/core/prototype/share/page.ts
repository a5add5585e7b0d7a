import { defaultTreeAdapter, parse, parseFragment, serialize } from 'parse5';
import { decodeText } from '../../workspace/read.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { type Bundle, type Entry, embed, isElsewhere } from './bundle.ts';
import { packScript } from './scripts.ts';
import { packValue } from './styles.ts';
import { attribute, type Element, elementsIn, remove, setText, textIn } from './tree.ts';

interface Packing {
  bundle: Bundle;
  from: string;
  /** Files of symbols. A browser takes none from a `data:` address, so they go in the page. */
  sprites: Set<Entry>;
}

const CANDIDATE = /(?<=^|[\s,])(?!\d+(?:\.\d+)?[wx](?:[\s,]|$))[^\s,]\S*?(?=,?(?:\s|$))/g;

async function packCandidates({ bundle, from }: Packing, srcset: string): Promise<string> {
  const marks: string[] = [];
  for (const [address] of srcset.matchAll(CANDIDATE)) marks.push(await embed(bundle, address, from));
  return srcset.replace(CANDIDATE, () => marks.shift() ?? '');
}

async function packAttribute(packing: Packing, { tagName }: Element, name: string, value: string): Promise<string> {
  const { bundle, from, sprites } = packing;
  const isLink = /^(form)?action$/.test(name) || (name === 'href' && ['a', 'area'].includes(tagName));
  if (name === 'style') return packValue(bundle, value, from);
  if (name === 'srcset') return packCandidates(packing, value);
  if (name.startsWith('on') || (isLink && value.startsWith('javascript:'))) return packScript(bundle, value, from);
  if (isLink) {
    if (!isElsewhere(value)) await bundle.add(value, from);
  } else if (tagName === 'use' && name === 'href') {
    const sprite = await bundle.read(value, from);
    if (sprite) sprites.add(sprite);
    return sprite ? value.replace(/^[^#]*/, '') : value;
  } else if (['src', 'href', 'poster', 'data', 'background'].includes(name)) return embed(bundle, value, from);
  else if (name.startsWith('data-') && /^\S+\.\w{2,5}$/.test(value)) await bundle.add(value, from, true);
  return value;
}

async function packStylesheet({ bundle, from }: Packing, link: Element): Promise<void> {
  const sheet = await bundle.read(attribute(link, 'href'), from);
  if (!sheet) return;
  const attrs = link.attrs.filter(({ name }) => ['id', 'media', 'title'].includes(name));
  Object.assign(link, { tagName: 'style', nodeName: 'style', attrs });
  setText(link, bundle.textMarkOf(Object.assign(sheet, { type: 'text/css' })));
}

async function packElement(packing: Packing, element: Element): Promise<void> {
  const { bundle, from } = packing;
  const { tagName } = element;
  const rel = attribute(element, 'rel').toLowerCase();
  const header = attribute(element, 'http-equiv').toLowerCase();
  if (tagName === 'link' && rel === 'stylesheet') return packStylesheet(packing, element);
  if (tagName === 'base') bundle.omit('<base>', from, 'is left out, so addresses start from the page itself');
  if (header === 'refresh') {
    const address = attribute(element, 'content').match(/url\s*=\s*['"]?([^'"]+)/i)?.[1] ?? '';
    await bundle.add(address, from);
    element.attrs = [
      { name: 'name', value: 'prototype-refresh' },
      ...element.attrs.filter(({ name }) => name === 'content'),
    ];
    return;
  }
  // The page's own policy would refuse embedded files, and its text is UTF-8 from here on.
  const isVoid = header || tagName === 'base' || (tagName === 'meta' && attribute(element, 'charset'));
  if (isVoid || (tagName === 'link' && !rel.split(' ').includes('icon'))) return remove(element);

  const type = attribute(element, 'type');
  const text = textIn(element);
  if (tagName === 'style')
    setText(element, bundle.textMarkOf({ path: '', base: from, type: 'text/css', bytes: Buffer.from(text) }));
  if (tagName === 'script' && /^$|module|javascript/i.test(type))
    setText(element, await packScript(bundle, text, from));
  if (!isElsewhere(attribute(element, 'src')))
    element.attrs = element.attrs.filter(({ name }) => !['integrity', 'crossorigin'].includes(name));
  for (const it of element.attrs) it.value = await packAttribute(packing, element, it.name, it.value);
}

/** A page with marks in place of the files that it loads. The pages that it links to join the bundle. */
export async function packPage(bundle: Bundle, { path, bytes }: Entry): Promise<string> {
  const document = parse(decodeText(bytes, path.slice(1)), { scriptingEnabled: false });
  const packing: Packing = { bundle, from: path, sprites: new Set() };
  const elements = elementsIn(document);
  for (const element of elements) await packElement(packing, element);
  const body = elements.find(({ tagName }) => tagName === 'body');
  for (const sprite of packing.sprites) {
    const [holder] = parseFragment(fillTemplate('share/sprite.html', { svg: sprite.bytes.toString() })).childNodes;
    if (body && holder) defaultTreeAdapter.appendChild(body, holder);
  }
  return serialize(document, { scriptingEnabled: false });
}
