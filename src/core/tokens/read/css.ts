import {
  type AtRule,
  type Container,
  CssSyntaxError,
  type Declaration as Decl,
  type Node,
  parse,
  type Root,
  type Rule,
} from 'postcss';
import parseValue from 'postcss-value-parser';
import { splitValue, unquote } from '../css-values.ts';
import type { Declaration, Place } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { tokensUsedIn } from '../table.ts';
import { type Entry, layersOf } from './css-layers.ts';
import { conditionMode, PAGE, type Scope, scopesOf } from './css-scope.ts';
import { findImport } from './imports.ts';
import { cssPieces } from './pieces.ts';
import { brokenAt, type Part, type Reading } from './reading.ts';

interface Sheet {
  path: string;
  file: string;
  /** What the `@import` that led here put around it. */
  scope: Scope;
  cascadeLayer: string[];
  isImported: boolean;
}

const placeOf = (node: Node, { file }: Sheet): Place => ({ file, line: node.source?.start?.line ?? 1 });
const isAtRule = (node: Node | undefined, name: string): node is AtRule => (node as AtRule | undefined)?.name === name;

function parseSheet(css: string, file: string): Root {
  try {
    return parse(css, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw brokenAt({ file, line: error.line ?? 1 }, `this is not valid CSS: ${error.reason.toLowerCase()}`);
  }
}

/** One side of every `light-dark()`. */
function sideOf(value: string, side: 0 | 1): string {
  return parseValue.stringify(parseValue(value).nodes, (node) => {
    if (node.type !== 'function' || node.value !== 'light-dark') return undefined;
    return sideOf(splitValue(parseValue.stringify(node.nodes), ',')[side] ?? '', side);
  });
}

/** Tailwind's two functions, as it would write them out. */
const withoutTailwind = (value: string): string =>
  value
    .replace(/--spacing\(([^()]*)\)/g, 'calc(var(--spacing) * $1)')
    .replace(/--alpha\(((?:[^()]|\([^()]*\))*?)\s*\/\s*([\d.]+%)\)/g, 'color-mix(in oklab, $1 $2, transparent)');

/** Collects the custom properties of a stylesheet and of all that it imports. */
class SheetReader {
  readonly entries: Entry[] = [];
  hasTheme = false;
  readonly #reading: Reading;
  /** What `@custom-media` has named. */
  readonly #queries = new Map<string, string>();
  readonly #seen = new Set<string>();
  readonly #scopes = new Map<Node, Scope[]>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  read(css: string, sheet: Sheet): void {
    this.#seen.add(sheet.path);
    parseSheet(css, sheet.file).walk((node) => {
      if (node.type === 'decl') this.#declaration(node, sheet);
      if (node.type !== 'atrule') return;
      if (node.name === 'custom-media') this.#queries.set(...(node.params.split(/\s+(.*)/s, 2) as [string, string]));
      if (node.name === 'media')
        node.params = node.params.replace(/\((--[\w-]+)\)/g, (own, name) => this.#queries.get(name) ?? own);
      if (node.name === 'import') this.#import(node, sheet);
      if (node.name === 'font-face') this.#font(node, sheet);
      if (node.name === 'layer') {
        for (const name of splitValue(node.params, ',')) this.#strength([...this.#layerOf(node.parent, sheet), name]);
      }
      if (node.name === 'config') {
        this.#reading.warn(placeOf(node, sheet), `${node.params} is JavaScript, and is run only if you name it too.`);
      }
    });
  }

  #layerOf(container: Node | undefined, sheet: Sheet): string[] {
    if (!container) return sheet.cascadeLayer;
    const outer = this.#layerOf(container.parent as Node | undefined, sheet);
    if (isAtRule(container, 'theme')) return ['theme'];
    return isAtRule(container, 'layer')
      ? [...outer, container.params || `at ${container.source?.start?.offset}`]
      : outer;
  }

  /** From 0 for the first cascade layer to 1 for what is in none. A layer beats the layers inside it. */
  #strength(path: readonly string[]): number {
    const { cascade } = this.#reading;
    const names = path.flatMap((name) => name.split('.'));
    return names.reduce((strength, _, depth) => {
      const name = names.slice(0, depth + 1).join('.');
      if (!cascade.has(name)) cascade.set(name, cascade.size);
      return strength - (999 - Math.min(998, cascade.get(name) ?? 0)) / 1000 ** (depth + 1);
    }, 1);
  }

  #import(rule: AtRule, sheet: Sheet): void {
    const [address = '', ...rest] = splitValue(rule.params, ' ');
    const specifier = unquote(address.replace(/^url\(\s*(.*?)\s*\)$/i, '$1'));
    const path = /^([a-z]+:)?\/\//i.test(specifier) ? undefined : findImport(specifier, sheet.path);
    if (!path) {
      const why = specifier.includes('//') ? 'is on the web' : 'was not found';
      this.#reading.warn(placeOf(rule, sheet), `${specifier} ${why}, so any tokens in it are left out.`);
      return;
    }
    if (this.#seen.has(path)) return;
    const layer = rest.find((word) => /^layer\b/.test(word))?.replace(/^layer\(?|\)$/g, '');
    const query = rest.filter((word) => !/^(layer|supports|source|theme|prefix|important|reference)\b/.test(word));
    this.read(this.#reading.text(path), {
      path,
      file: this.#reading.shown(path),
      scope: { ...sheet.scope, when: { ...sheet.scope.when, ...conditionMode('media', query.join(' ')) } },
      cascadeLayer: layer === undefined ? sheet.cascadeLayer : [...sheet.cascadeLayer, layer || path],
      isImported: true,
    });
  }

  #font(rule: AtRule, sheet: Sheet): void {
    const face = new Map(rule.nodes?.flatMap((node) => (node.type === 'decl' ? [[node.prop, node.value]] : [])));
    const addresses = Array.from(
      face.get('src')?.matchAll(/url\(\s*["']?([^"')]+)/g) ?? [],
      ([, address = '']) => address,
    );
    const path = addresses.map((it) => /\.(woff2?|[ot]tf)\b/.test(it) && findImport(it, sheet.path)).find(Boolean);
    const [weight, style] = [face.get('font-weight') ?? '400', face.get('font-style') ?? 'normal'];
    const family = unquote(face.get('font-family') ?? '');
    if (path) this.#reading.fonts.push({ family, path, weight, style, unicodeRange: face.get('unicode-range') });
  }

  #declaration(node: Decl, sheet: Sheet): void {
    const parent = node.parent as Container;
    if (isAtRule(parent, 'property') && node.prop === 'initial-value') this.#add(parent.params, node, sheet, PAGE, -1);
    else if (node.prop.startsWith('--')) {
      const strength = this.#strength(this.#layerOf(parent, sheet));
      // Among important declarations the layers count the other way round.
      const weight = node.important ? 3 - strength : strength;
      for (const scope of scopesOf(parent, sheet.scope, this.#scopes)) this.#add(node.prop, node, sheet, scope, weight);
    } else if (parent.type === 'rule' && node.value.includes('var(')) {
      const { selector } = parent as Rule;
      this.#reading.uses.push(...tokensUsedIn(node.value).map((name) => ({ name, property: node.prop, selector })));
    }
  }

  #add(name: string, node: Decl, sheet: Sheet, scope: Scope, weight: number): void {
    const value = withoutTailwind(node.value)
      .replace(/\/\*.*?\*\//gs, ' ')
      .replace(/\s+/g, ' ')
      .trim();
    const swallowed = value.match(/^[^"'{(]*\s(--[\w-]+) ?:/)?.[1];
    if (swallowed) throw brokenAt(placeOf(node, sheet), `a semicolon is missing between ${name} and ${swallowed}`);
    const theme = isAtRule(node.parent, 'theme') ? node.parent.params : undefined;
    this.hasTheme ||= theme !== undefined;
    // `--color-*: initial` only clears Tailwind's defaults, and `--tw-` is Tailwind's own plumbing.
    if (name.endsWith('*') || name.startsWith('--tw-') || (theme !== undefined && value === 'initial')) return;
    const isDefault = /\bdefault\b/.test(theme ?? '');
    const add = (css: string, when: Scope['when']): void => {
      const declaration: Declaration = {
        name,
        path: [name.slice(2)],
        value: cssPieces(css),
        borrowed: isDefault && sheet.isImported,
        ...placeOf(node, sheet),
      };
      this.entries.push({ declaration, scope: { ...scope, when }, weight: isDefault ? -0.5 : weight });
      this.#reading.count(sheet.file);
    };
    if (!value.includes('light-dark(')) add(value, scope.when);
    else if (scope.when[THEME_AXIS]) add(sideOf(value, scope.when[THEME_AXIS] === 'dark' ? 1 : 0), scope.when);
    else {
      add(sideOf(value, 0), scope.when);
      add(sideOf(value, 1), { ...scope.when, [THEME_AXIS]: 'dark' });
    }
  }
}

/** Custom properties, Tailwind's `@theme` among them. `css` stands in for the file's own text. */
export function readCss(path: string, reading: Reading, css: string = reading.text(path)): Part {
  const reader = new SheetReader(reading);
  const file = reading.shown(path);
  reader.read(css, { path, file, scope: PAGE, cascadeLayer: [], isImported: false });
  return { format: reader.hasTheme ? 'Tailwind 4' : 'CSS', name: path, layers: layersOf(reader.entries, reading) };
}
