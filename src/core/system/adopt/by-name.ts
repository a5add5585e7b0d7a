import type { Use } from '../../tokens/model.ts';
import type { Candidate } from './candidates.ts';

/** How a token was found for a role. */
export type Reason = 'choice' | 'name' | 'use' | 'value';

export interface Match {
  candidate: Candidate;
  reason: Reason;
  isSure: boolean;
}

/** A name with one of these is for something else, unless the role's own phrase has it too. */
const NARROWS =
  /^(hover|active|pressed|focus|focused|disabled|selected|visited|inverse|on|dark|light|rgb|shadow|border|icon|subtle|muted|secondary|tertiary|danger|success|warning|info|bg|fg|placeholder|italic|serif)$/;

/** Its name ties it to no role, as that of a step in a ramp does not. */
export const isPlain = ({ words }: Candidate): boolean =>
  words.length <= 3 && !words.some((word) => NARROWS.test(word) && !/^(dark|light|secondary|tertiary)$/.test(word));

/**
 * Tokens whose names say one of the phrases, in any order of words, best first. `phrases` is a list with commas, and
 * `-` is the name that has no other words. One word more than the phrase makes a doubtful match.
 */
export function byName(candidates: readonly Candidate[], phrases: string): Match[] {
  const wanted = phrases.split(', ').map((phrase) => (phrase === '-' ? [] : phrase.split(' ')));
  const scored = candidates.flatMap((candidate) => {
    const scores = wanted.map((phrase, rank) => {
      if (candidate.words.length > phrase.length + 1 || !phrase.every((word) => candidate.words.includes(word)))
        return Infinity;
      const extra = candidate.words.find((word) => !phrase.includes(word));
      return extra === undefined ? rank : NARROWS.test(extra) || !phrase.length ? Infinity : 100 + rank;
    });
    const score = Math.min(...scores);
    return score === Infinity ? [] : [{ candidate, score }];
  });
  return scored
    .sort((a, b) => a.score - b.score || a.candidate.name.length - b.candidate.name.length)
    .map(({ candidate, score }) => ({ candidate, reason: 'name', isSure: score < 100 }));
}

/** A property, and the selectors on which its use shows what a token is for. */
export type Usage = [property: RegExp, selector: RegExp];

export function byUse(candidates: readonly Candidate[], uses: readonly Use[], usage: Usage | undefined): Match[] {
  if (!usage) return [];
  const [property, selector] = usage;
  const names = uses.filter(
    (use) => property.test(use.property) && use.selector.split(',').some((it) => selector.test(it.trim())),
  );
  return [...new Set(names.map(({ name }) => name))]
    .flatMap((name) => candidates.find((it) => it.name === name) ?? [])
    .map((candidate) => ({ candidate, reason: 'use', isSure: true }));
}

export const PAGE = /^(:where\()?(html|body|:root)\)?$/;

/** What is sure comes first, and each token is there once. */
export function ranked(...lists: Match[][]): Match[] {
  const all = lists.flat().sort((a, b) => Number(b.isSure) - Number(a.isSure));
  const seen = new Set<Candidate>();
  return all.filter(({ candidate }) => !seen.has(candidate) && seen.add(candidate));
}
