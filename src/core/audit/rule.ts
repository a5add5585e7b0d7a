import type { Category, Severity } from './categories.ts';
import type { Facts, PageFacts } from './facts.ts';
import type { Finding } from './result.ts';

/** One thing that a rule found. Whatever it leaves out comes from the rule. */
export interface Fault
  extends Partial<Pick<Finding, 'rule' | 'title' | 'severity' | 'wcag' | 'selector' | 'widths' | 'steps'>> {
  detail: string;
  /** What makes two faults of this rule the same issue. The default is the detail. */
  cause?: string;
  /** The cause is that this address does not load: one issue, whichever rules notice it. */
  missing?: string;
  /** The whole cause of a fault that another rule may report too: that rule's id, a space, and its cause. */
  sameAs?: string;
}

export interface Rule<Need extends keyof Facts = keyof Facts> {
  id: string;
  category: Category;
  severity: Severity;
  title: string;
  /** The rule counts as not run where one of these could not be gathered. */
  needs: readonly Need[];
  /** Its faults depend on the viewport, so they are reported with the widths that show them. */
  layout?: boolean;
  /** Called once for each viewport. */
  check(facts: Pick<Facts, Need>, whole: PageFacts): Fault[];
}

export const rule = <Need extends keyof Facts>(definition: Rule<Need>): Rule<Need> => definition;
