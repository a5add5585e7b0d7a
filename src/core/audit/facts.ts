import type { Destination } from './gather/destinations.ts';
import type { RunningAnimation } from './gather/in-page/animations.ts';
import type { Violation } from './gather/in-page/axe.ts';
import type { Framework } from './gather/in-page/framework.ts';
import type { PageImage } from './gather/in-page/images.ts';
import type { Place } from './gather/in-page/kit.ts';
import type { Link, PageLinks } from './gather/in-page/links.ts';
import type { Screen } from './gather/in-page/screen.ts';
import type { Target } from './gather/in-page/targets.ts';
import type { PageText } from './gather/in-page/texts.ts';
import type { LayoutFacts } from './gather/layout/facts.ts';
import type { PageLog } from './gather/log.ts';
import type { ReadFacts } from './gather/readers.ts';
import type { ActionFacts } from './gather/use/facts.ts';
import type { AuditPlan, PlannedPage, PlannedTransition, Viewport } from './plan.ts';
import type { Metrics, Rendered } from './result.ts';

export interface Load extends Metrics {
  /** The element of the largest paint, and the one that moved most. */
  lcpAt?: string;
  shiftAt?: string;
  blockingMs: number;
  /** The script that blocked longest. */
  blockedBy?: string;
  durations: { url: string; ms: number }[];
}

/** One try of a transition whose control was visible. */
export interface Attempt {
  transition: PlannedTransition;
  /** Why it could not be clicked: `is disabled`. */
  obstacle?: string;
  landedOn?: string;
  status?: number;
}

/** What was seen of one page at one viewport. It is plain data, and holds no judgement. */
export interface Facts extends PageLog, ReadFacts, LayoutFacts, ActionFacts {
  screen: Screen;
  framework: Framework;
  /** The selectors of `framework.unguardedForms`. */
  unguardedForms: string[];
  load: Load;
  animations: RunningAnimation[];
  images: PageImage[];
  navigation: Omit<PageLinks, 'links'> & { links: (Link & { destination?: Destination })[] };
  overflow: Place[];
  targets: Target[];
  texts: PageText[];
  rendered: Rendered;
  violations: Violation[];
  darkViolations: Violation[];
  attempts: Attempt[];
  /** True too for a page that is in no scenario. */
  showsScenario: boolean;
}

export interface View {
  viewport: Viewport;
  facts: Partial<Facts>;
  /** Why a fact is missing. */
  crashes: Partial<Record<keyof Facts, string>>;
}

export interface PageFacts {
  plan: AuditPlan;
  page: PlannedPage;
  views: View[];
}
