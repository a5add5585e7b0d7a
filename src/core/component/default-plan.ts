import { fullBrief } from './brief.ts';
import { assembleCss, printCss } from './css/assemble.ts';
import { makePlan } from './make-plan.ts';
import type { ComponentPlan, Kind } from './plan.ts';

/** The kind as it comes: every variant, size and state. */
export function defaultPlan(kind: Kind): ComponentPlan {
  const brief = fullBrief(kind);
  return makePlan(brief, printCss(assembleCss(brief)));
}
