export interface Viewport {
  name: string;
  width: number;
  height: number;
}

/** A transition that the design declares: using `control` must lead to `leadsTo`. */
export interface PlannedTransition {
  id: string;
  /** What the user does, for reports: `"Add tool" on Tools`. */
  label: string;
  /** A CSS selector; the first visible match is used. Required fields of its form are filled in first. */
  control: string;
  /** Selectors of what is clicked first, in turn, to bring the control into view: the earlier steps of a form. */
  before?: string[];
  /** The path of the page that must be showing afterwards. Its query and hash do not count. */
  leadsTo: string;
}

/** How the mock API answers in one scenario. */
export interface DeclaredScenario {
  id: string;
  httpStatus: number;
  latencyMs: number;
}

/** A scenario to open a page in, and what the page must then show. */
export interface PlannedScenario {
  id: string;
  /** A CSS selector, and the same in words: `a permission message`. */
  shows: string;
  sign: string;
  /** What brings it about, when loading the page does not. */
  after?: 'refetch' | 'paging' | PlannedTransition;
}

export interface PlannedPage {
  /** From the site's root, without a leading slash: `index.html`, `pages/tools-empty.html`. */
  path: string;
  /** How findings name it, when that is more than its path. */
  url?: string;
  /** For reports: `Tools (empty)`. */
  label: string;
  transitions: PlannedTransition[];
  /** Its controls are meant to do nothing, so having no way onward is not a fault. */
  inert: boolean;
  scenario?: PlannedScenario;
}

/** What to audit. It is plain data, so a caller can build it from a design or from a folder of pages. */
export interface AuditPlan {
  /** Ends with a slash. Requests to any other origin are stopped, and reported. */
  baseUrl: string;
  pages: PlannedPage[];
  viewports: Viewport[];
  /** Controls smaller than this many CSS pixels either way are reported. */
  minTargetSize: number;
  /** A fixture that answers as its scenario says is not at fault. */
  scenarios?: DeclaredScenario[];
  /** Addresses on other sites that the capability plan lists. They are still stopped, but not reported. */
  accepted?: string[];
  /** Present for a site that is not a prototype. It may use other origins, unless `offline` stops it. */
  site?: { offline: boolean };
  /** How long a page may take to load, or to answer, before it counts as hung. The default is 20 seconds. */
  deadlineMs?: number;
}

export const deadlineOf = (plan: AuditPlan): number => plan.deadlineMs ?? 20_000;
