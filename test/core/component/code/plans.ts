import { fullBrief, neededStates } from '../../../../src/core/component/brief.ts';
import { assembleCss, printCss } from '../../../../src/core/component/css/assemble.ts';
import { defaultPlan } from '../../../../src/core/component/default-plan.ts';
import { makePlan } from '../../../../src/core/component/make-plan.ts';
import { KINDS } from '../../../../src/core/component/plan.ts';

const planOf = (brief) => makePlan(brief, printCss(assembleCss(brief)));

/** A user's own component, with only the states that its kind cannot do without. */
export function barePlan(kind, name = `bare-${kind}`) {
  const full = fullBrief(kind);
  const variants = [{ name: 'only', like: full.variants.at(-1).like }];
  const matrix = [{ variant: 'only', size: 'md', states: neededStates(kind), breakpoints: ['desktop'] }];
  return planOf({ ...full, name, variants, sizes: ['md'], matrix });
}

export const buyButton = planOf({
  ...fullBrief('button'),
  name: 'buy-now',
  variants: [
    { name: 'in-stock', like: 'primary' },
    { name: 'sold-out', like: 'ghost' },
  ],
});

export const STANDARD = [...KINDS.map(defaultPlan), buyButton];
/** The toast has the name of a global that its code might need. */
export const BARE = KINDS.map((kind) => barePlan(kind, kind === 'toast' ? 'error' : undefined));
