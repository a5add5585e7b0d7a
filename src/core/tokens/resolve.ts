import type { Problem } from '../problem.ts';
import { kebabCase } from '../text/words.ts';
import { inferType } from './infer-type.ts';
import { MAX_ALIAS_DEPTH, MAX_VALUE_LENGTH, overLimit } from './limits.ts';
import type { TokenSource } from './model.ts';
import {
  aliasOf,
  type Declaration,
  type Note,
  type Piece,
  type Resolved,
  type Selection,
  type Token,
} from './model.ts';

export interface Resolution {
  tokens: Token[];
  /** Why tokens have no value. Each cause is there once. */
  errors: Note[];
  /** The names of the tokens that have no value. */
  broken: string[];
  warnings: Note[];
}

/** A token has no value. Whatever aliases it has none either. */
class Broken {
  readonly note: Note;
  constructor(note: Note) {
    this.note = note;
  }
}

function declarationsIn({ layers }: Pick<TokenSource, 'layers'>, selection: Selection): Map<string, Declaration> {
  const declared = new Map<string, Declaration>();
  for (const { when, declarations } of layers) {
    if (
      !Object.entries(when).every(
        ([axis, mode]) => selection[axis] === mode || selection[axis]?.split('+').includes(mode),
      )
    )
      continue;
    for (const declaration of declarations) declared.set(declaration.name, declaration);
  }
  return declared;
}

/** Follows the aliases of one mode. */
class Resolver {
  readonly warnings: Note[] = [];
  readonly aliased = new Set<string>();
  readonly #declared: Map<string, Declaration>;
  readonly #done = new Map<string, { token: Token; depth: number } | Broken>();
  readonly #chain: { declaration: Declaration; depth: number }[] = [];
  #byLowerCase: Map<string, Declaration> | undefined;

  constructor(declared: Map<string, Declaration>) {
    this.#declared = declared;
  }

  token(declaration: Declaration): Token {
    const known = this.#done.get(declaration.name) ?? this.#settle(declaration);
    if (known instanceof Broken) throw known;
    const user = this.#chain.at(-1);
    if (user) user.depth = Math.max(user.depth, known.depth + 1);
    return known.token;
  }

  #settle(declaration: Declaration): { token: Token; depth: number } | Broken {
    const start = this.#chain.findIndex((link) => link.declaration === declaration);
    if (start >= 0) {
      const { file, line, name } = declaration;
      return new Broken({ file, line, message: `These aliases go round in a circle: ${this.#names(name, start)}.` });
    }
    const link = { declaration, depth: 0 };
    if (this.#chain.push(link) > MAX_ALIAS_DEPTH + 1) throw this.#tooDeep(declaration);
    try {
      const token = this.#build(declaration);
      if (link.depth > MAX_ALIAS_DEPTH) throw this.#tooDeep(declaration);
      this.#done.set(declaration.name, { token, depth: link.depth });
      return { token, depth: link.depth };
    } catch (error) {
      if (!(error instanceof Broken)) throw error;
      this.#done.set(declaration.name, error);
      return error;
    } finally {
      this.#chain.pop();
    }
  }

  #tooDeep(last: Declaration): Problem {
    const { name, file, line } = this.#chain[0]?.declaration ?? last;
    const message = `${file}:${line}: ${name} goes through more than ${MAX_ALIAS_DEPTH} aliases, the most that Draftline follows.`;
    return overLimit(message, 'Point it at its value more directly.');
  }

  #names(last: string, start: number = 0): string {
    return [...this.#chain.slice(start).map(({ declaration }) => declaration.name), last].join(' → ');
  }

  #build(declaration: Declaration): Token {
    const { name, path, file, line, description, finish, parts } = declaration;
    const read = (pieces: readonly Piece[]): Resolved => this.#read(pieces, declaration);
    const stated = read(declaration.value);
    const value = finish ? finish(stated.value, (pieces) => read(pieces).value) : stated.value;
    const pieces = value === stated.value ? stated.pieces : [value];
    const target = this.#done.get(aliasOf(pieces) ?? '');
    const same = target instanceof Broken ? undefined : target?.token;
    const type = declaration.type ?? same?.type ?? inferType(value, name);
    if (type === 'color' && /^#\w*$/.test(value) && !/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) {
      this.warnings.push({ file, line, message: `${name} is meant to be a colour, but ${value} is none.` });
    }
    const ownParts = parts && Object.fromEntries(Object.entries(parts).map(([part, it]) => [part, read(it)]));
    return { name, path, type, value, pieces, file, line, description, parts: ownParts ?? same?.parts };
  }

  #read(stated: readonly Piece[], owner: Declaration): Resolved {
    let value = '';
    const pieces: Piece[] = [];
    for (const piece of stated) {
      const found = typeof piece === 'string' ? { value: piece, pieces: [piece] } : this.#follow(piece, owner);
      value += found.value;
      pieces.push(...found.pieces);
      if (value.length <= MAX_VALUE_LENGTH) continue;
      const limit = MAX_VALUE_LENGTH.toLocaleString('en');
      const message = `${owner.file}:${owner.line}: the value of ${owner.name} is longer than ${limit} characters.`;
      throw overLimit(message, 'Shorten it, or the tokens that it is made of.');
    }
    return { value, pieces };
  }

  #follow({ to, fallback }: Exclude<Piece, string>, owner: Declaration): Resolved {
    const { file, line } = owner;
    const isVariable = to.startsWith('--');
    // In Tailwind's `@theme inline`, `--font: var(--font)` means a variable that the page sets.
    const isOwn = isVariable && to === owner.name;
    const exact = isOwn ? undefined : this.#declared.get(to);
    if (!exact && fallback) return this.#read(fallback, owner);
    const target = exact ?? (isOwn ? undefined : this.#inAnotherCase(to, owner));
    if (target) {
      this.aliased.add(target.name);
      return { value: this.token(target).value, pieces: [{ to: target.name }] };
    }
    const [, parentName = '', part = ''] = to.match(/^(.*)\.([^.]+)$/) ?? [];
    const parent = this.#declared.get(parentName);
    const found = parent && this.token(parent).parts?.[kebabCase(part)];
    if (found) return found;
    if (!isVariable) throw new Broken({ file, line, message: `An alias leads to no token: ${this.#names(to)}.` });
    this.warnings.push({ file, line, message: `A variable is not set in these files: ${this.#names(to)}.` });
    return { value: `var(${to})`, pieces: [`var(${to})`] };
  }

  #inAnotherCase(to: string, { name, file, line }: Declaration): Declaration | undefined {
    this.#byLowerCase ??= new Map([...this.#declared].map(([key, it]) => [key.toLowerCase(), it]));
    const found = this.#byLowerCase.get(to.toLowerCase());
    if (found?.name === name) return undefined;
    const message = `${name} asks for ${to}, which differs in letter case from ${found?.name}. That token is used.`;
    if (found) this.warnings.push({ file, line, message });
    return found;
  }
}

/** The tokens of one mode, in the source's order, with their aliases followed. */
export function resolveTokens(source: Pick<TokenSource, 'layers'>, selection: Selection): Resolution {
  const declared = declarationsIn(source, selection);
  const resolver = new Resolver(declared);
  const errors = new Set<Note>();
  const broken: string[] = [];
  const tokens: Token[] = [];
  const add = (declaration: Declaration): void => {
    try {
      tokens.push(resolver.token(declaration));
    } catch (error) {
      if (!(error instanceof Broken)) throw error;
      errors.add(error.note);
      broken.push(declaration.name);
    }
  };
  for (const declaration of declared.values()) if (!declaration.borrowed) add(declaration);
  for (const declaration of declared.values()) {
    if (declaration.borrowed && resolver.aliased.has(declaration.name)) add(declaration);
  }
  return { tokens, errors: [...errors], broken, warnings: resolver.warnings };
}
