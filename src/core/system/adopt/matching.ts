import { Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import type { Use } from '../../tokens/model.ts';
import type { Purpose } from '../../tokens/purpose.ts';
import type { Match } from './by-name.ts';
import { type Candidate, isCalled } from './candidates.ts';
import { KEY_ROLES, NO_TOKEN } from './key-roles.ts';

/** The roles as they are being given their tokens. A role that the user chose for keeps that choice. */
export class Matching {
  readonly uses: readonly Use[];
  /** For each role, the match that holds and then those that might have. */
  readonly matches = new Map<string, Match[]>();
  readonly #candidates: readonly Candidate[];
  readonly #choices: Readonly<Record<string, string>>;
  readonly #changed = new Set<string>();

  constructor(candidates: readonly Candidate[], uses: readonly Use[], choices: Readonly<Record<string, string>>) {
    this.uses = uses;
    this.#candidates = candidates;
    this.#choices = choices;
  }

  having(purpose: Purpose): Candidate[] {
    return this.#candidates.filter((it) => it.purpose === purpose);
  }

  has(role: string): boolean {
    return this.matches.has(role);
  }

  isAsked(role: string): boolean {
    return KEY_ROLES.some((it) => it.role === role);
  }

  /** The user chose another token than the one that was found. */
  wasChanged(role: string): boolean {
    return this.#changed.has(role);
  }

  settle(role: string, found: Match[]): Candidate | undefined {
    const choice = this.#choices[role];
    if (choice !== undefined && choice !== found[0]?.candidate.name) this.#changed.add(role);
    if (choice === NO_TOKEN) return undefined;
    const matches =
      choice === undefined
        ? found
        : [this.#chosen(role, choice), ...found.filter((it) => it.candidate.name !== choice)];
    if (matches.length) this.matches.set(role, matches);
    return matches[0]?.candidate;
  }

  #chosen(role: string, name: string): Match {
    const [purpose, noun] = role.startsWith('--font')
      ? (['font-family', 'typeface'] as const)
      : (['color', 'colour'] as const);
    const candidate = this.having(purpose).find((it) => isCalled(it, name));
    if (candidate) return { candidate, reason: 'choice', isSure: true };
    const message = `These tokens have no ${noun} called "${printable(name)}".`;
    throw new Problem('input', 'unknown-token', message, 'See their names with draftline tokens show.');
  }
}
