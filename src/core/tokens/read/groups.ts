import { MAX_NESTING } from '../limits.ts';
import type { Declaration, Layer } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { figmaType } from './figma-types.ts';
import { isTextStyle, jsonValue, OddValue, typeNamed } from './json-values.ts';
import { finishFor } from './maths.ts';
import { extended, followPointers } from './pointers.ts';
import { brokenAt, type Reading } from './reading.ts';
import { type Branch, child, entriesOf, isBranch, type Tree, textAt } from './tree.ts';

/** What tools write beside a token's value, or beside a group's tokens. */
const ANNOTATIONS = /^(value|darkValue|sets|type|description|comment|attributes|original|extensions|meta(data)?)$/;

function statedValue(tree: Tree | undefined): Tree | undefined {
  if (!isBranch(tree)) return undefined;
  const modern = tree.value.get('$value') ?? (tree.value.has('$ref') ? tree : undefined);
  if (modern || tree.value.has('unit')) return modern;
  const older = tree.value.get('value');
  // A token may itself be called "value".
  return statedValue(older) ? undefined : older;
}

const spectrumSets = (tree: Tree): [string, Tree][] =>
  entriesOf(child(tree, 'sets')).filter(([, set]) => child(tree, 'sets', '$type') === undefined && child(set, 'uuid'));

/** Whether any token here is written with `$value` or `value`. If none is, the leaves themselves are the tokens. */
export const hasTokens = (tree: Tree): boolean =>
  statedValue(tree) !== undefined || entriesOf(tree).some(([, it]) => hasTokens(it));

/** The values that a token has in modes, as Terrazzo, Primer, Spectrum and Style Dictionary's users write them. */
function modeValues(token: Tree): [mode: string, value: Tree][] {
  const extensions = child(token, '$extensions');
  const dark = child(token, 'darkValue');
  return [
    ...['mode', 'modes', 'org.primer.overrides'].flatMap((key) => entriesOf(child(extensions, key))),
    ...spectrumSets(token),
    ...(dark ? [['dark', dark] as [string, Tree]] : []),
  ];
}

class GroupReader {
  readonly base: Declaration[] = [];
  readonly modes = new Map<string, Layer>();
  readonly #document: Tree;
  readonly #reading: Reading;
  readonly #isPlain: boolean;

  constructor(document: Tree, reading: Reading) {
    this.#document = document;
    this.#reading = reading;
    this.#isPlain = !hasTokens(document);
  }

  walk(tree: Tree, keys: string[], inherited: string | undefined): void {
    if (keys.length > MAX_NESTING) throw brokenAt(tree, `${keys[0]} extends a group that holds it`);
    if (!isBranch(tree) || (this.#isPlain && this.#isWhole(tree, keys))) {
      const isStray = !this.#isPlain && !ANNOTATIONS.test(keys.at(-1) ?? '');
      if (isStray)
        this.#reading.warn(tree, `${keys.join('.')} is left out: it is not a token, since it has no $value.`);
      if (this.#isPlain) this.#declare(this.base, tree, tree, keys, undefined);
      return;
    }
    const group = extended(tree, this.#document, this.#reading);
    const typeName = textAt(group, '$type') ?? (this.#isPlain ? undefined : textAt(group, 'type')) ?? inherited;
    const isToken = this.#readToken(group, keys, typeName);
    if (!isToken && group.value.size && group.value.has('$type') && entriesOf(group).every(([key]) => key[0] === '$')) {
      if (!group.value.has('$root')) this.#reading.warn(group, `${keys.join('.')} has a type, but no value.`);
    }
    for (const [key, member] of group.value) {
      if (key.startsWith('$') && key !== '$root') continue;
      if (isToken && (ANNOTATIONS.test(key) ? !child(member, '$value') : !hasTokens(member))) continue;
      this.walk(member, [...keys, key], typeName);
    }
  }

  #isWhole(tree: Branch, keys: string[]): boolean {
    const size = child(tree, 'fontSize');
    return keys.length > 0 && (tree.value.has('unit') || (isTextStyle(tree) && size !== undefined && !isBranch(size)));
  }

  #readToken(token: Branch, keys: string[], typeName: string | undefined): boolean {
    const value = statedValue(token);
    const modes = modeValues(token);
    if (!value && !modes.length) return false;
    if (value) this.#declare(this.base, token, value, keys, typeName);
    for (const [mode, stated] of modes) {
      const axis = /^(desktop|mobile)$/.test(mode) ? 'scale' : THEME_AXIS;
      const layer = this.modes.get(mode) ?? { when: { [axis]: mode }, declarations: [] };
      this.modes.set(mode, layer);
      const own = statedValue(stated);
      const isAlphaOnly = !own && isBranch(stated) && stated.value.size === 1 && stated.value.has('alpha');
      const holder = own || isAlphaOnly ? new Map([...token.value, ...(stated as Branch).value]) : token.value;
      const modeValue = own ?? (isAlphaOnly && value ? value : stated);
      this.#declare(layer.declarations, { ...stated, value: holder }, modeValue, keys, typeName);
    }
    return true;
  }

  #declare(into: Declaration[], token: Tree, stated: Tree, keys: string[], typeName: string | undefined): void {
    const { file, line } = token;
    const name = keys.join('.');
    const type = figmaType(token, name, typeName) ?? typeNamed(typeName);
    const value = followPointers(stated, this.#document, this.#reading);
    try {
      const description = textAt(token, '$description') ?? textAt(token, 'description') ?? textAt(token, 'comment');
      const path = keys.filter((key) => !/^(\$root|@|DEFAULT)$/.test(key));
      const finish = finishFor(token, type, typeName);
      into.push({ name, path, file, line, description, finish, ...jsonValue(value, type) });
      this.#reading.count(file);
      if (type === 'fontWeight' && /^[^{]*(italic|oblique)/i.test(textAt(value) ?? '')) {
        this.#reading.warn(token, `${name} is read as a weight alone, since a CSS weight has no slant.`);
      }
    } catch (error) {
      if (!(error instanceof OddValue)) throw error;
      const members = typeName === 'composition' ? entriesOf(value) : [];
      for (const [key, member] of members) this.#declare(into, member, member, [...keys, key], key);
      if (!members.length) this.#reading.warn(token, `${name} is left out: its value ${error.message}.`);
    }
  }
}

/** Nested groups of tokens: DTCG in any version, Style Dictionary, one set of Tokens Studio, or plain values. */
export function readGroups(document: Tree, reading: Reading): Layer[] {
  const reader = new GroupReader(document, reading);
  if (isBranch(document)) {
    reading.documents.push(document);
    reader.walk(document, [], undefined);
  }
  return [{ when: {}, declarations: reader.base }, ...reader.modes.values()];
}
