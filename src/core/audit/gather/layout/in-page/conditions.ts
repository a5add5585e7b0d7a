export interface Conditions {
  media: string[];
  /** A stylesheet from another origin cannot be read from inside the page. */
  isComplete: boolean;
  hasContainerQueries: boolean;
  elements: number;
}

export function readConditions(): Conditions {
  const media = new Set<string>();
  const found = { isComplete: true, hasContainerQueries: false, elements: 0 };
  const seen = new Set<CSSStyleSheet>();
  const readRules = (rules: CSSRuleList): void => {
    for (const rule of rules) {
      if (rule instanceof CSSMediaRule) media.add(rule.media.mediaText);
      if (rule instanceof CSSContainerRule) found.hasContainerQueries = true;
      if (rule instanceof CSSImportRule) media.add(rule.media.mediaText);
      if (rule instanceof CSSImportRule && rule.styleSheet) readSheet(rule.styleSheet);
      if ('cssRules' in rule) readRules(rule.cssRules as CSSRuleList);
    }
  };
  const readSheet = (sheet: CSSStyleSheet): void => {
    if (seen.has(sheet)) return;
    seen.add(sheet);
    media.add(sheet.media.mediaText);
    try {
      readRules(sheet.cssRules);
    } catch {
      found.isComplete = false;
    }
  };
  const readRoot = (root: Document | ShadowRoot): void => {
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) readSheet(sheet);
    for (const element of root.querySelectorAll('*')) {
      found.elements += 1;
      if (element.shadowRoot) readRoot(element.shadowRoot);
    }
  };
  readRoot(document);
  return { ...found, media: [...media] };
}

/** Runs among the page's own variables. Gives how long its scripts put off their answer to a resize. */
export function resizeDelay(): number {
  const original = window.setTimeout;
  let longest = 0;
  window.setTimeout = ((handler: TimerHandler, ms = 0, ...rest: unknown[]) => {
    if (ms <= 500) longest = Math.max(longest, ms, 1);
    return original(handler, ms, ...rest);
  }) as typeof setTimeout;
  try {
    dispatchEvent(new Event('resize'));
  } finally {
    window.setTimeout = original;
  }
  return longest;
}
