import { fullBrief, neededStates } from '../../../../src/core/component/brief.ts';
import { makeStylesheet } from '../../../../src/core/component/css/stylesheet.ts';
import { makePlan } from '../../../../src/core/component/make-plan.ts';
import { KINDS } from '../../../../src/core/component/plan.ts';
import { readSystem } from '../../../../src/core/system/read.ts';
import { withLook } from '../../../support/designs.ts';

const { tokens } = readSystem(withLook());
const planOf = (brief, system = tokens) => makePlan(brief, makeStylesheet(brief, system).css);
const without = (theme, token) => Object.fromEntries(Object.entries(theme).filter(([name]) => name !== token));

/** A user's own component, with only the states that its kind cannot do without. */
export function barePlan(kind, name = `bare-${kind}`) {
  const full = fullBrief(kind);
  const variants = [{ name: 'only', like: full.variants.at(-1).like }];
  const matrix = [{ variant: 'only', size: 'md', states: neededStates(kind), breakpoints: ['desktop'] }];
  return planOf({ ...full, name, variants, sizes: ['md'], matrix });
}

/** It has a token of its own, and one that the design system lacks, with a dark value. */
export const buyButton = planOf(
  {
    ...fullBrief('button'),
    name: 'buy-now',
    variants: [
      { name: 'in-stock', like: 'primary' },
      { name: 'sold-out', like: 'ghost' },
    ],
    restyles: [{ token: '--radius-button', variant: 'in-stock', to: '--radius-pill' }],
  },
  { light: without(tokens.light, '--color-fg-muted'), dark: without(tokens.dark, '--color-fg-muted') },
);

export const STANDARD = [...KINDS.map((kind) => planOf(fullBrief(kind))), buyButton];
/** The toast has the name of a global that its code might need. */
export const BARE = KINDS.map((kind) => barePlan(kind, kind === 'toast' ? 'error' : undefined));
