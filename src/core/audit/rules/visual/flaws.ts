import type { FlawKind, RangedFlaw } from '../../gather/layout/facts.ts';
import type { Fault } from '../../rule.ts';

/** A layout that has come apart has hundreds, and the first few say as much as all of them. */
const MOST_OF_A_KIND = 8;

export function faultFrom(flaw: RangedFlaw, sentence: string): Fault {
  const detail = sentence.charAt(0).toUpperCase() + sentence.slice(1);
  return { selector: flaw.selector, widths: flaw.widths, cause: flaw.cause, detail };
}

export const flawsOf = (flaws: readonly RangedFlaw[], kind: FlawKind): RangedFlaw[] =>
  flaws
    .filter((flaw) => flaw.kind === kind)
    .sort((a, b) => b.widths[1] - b.widths[0] - (a.widths[1] - a.widths[0]))
    .slice(0, MOST_OF_A_KIND);
