import { errorMessage } from '../problem.ts';
import { steadyText } from './address.ts';
import type { Facts, PageFacts, View } from './facts.ts';
import { withoutRepeats } from './issues.ts';
import type { AuditPlan, PlannedPage } from './plan.ts';
import { type Check, type Finding, type PageResult, pageUrl, type Rendered } from './result.ts';
import type { Fault, Rule } from './rule.ts';
import { arrived } from './rules/functional/broken-transition.ts';
import { PROTOTYPE_RULES } from './rules/list.ts';

type RuleFacts = Pick<Rule, 'id' | 'category' | 'severity' | 'title'>;

export function findingFrom({ id, category, severity, title }: RuleFacts, fault: Fault, page: PlannedPage): Finding {
  const { missing, sameAs, cause = fault.detail, ...own } = fault;
  const key = missing ? `missing ${missing}` : (sameAs ?? `${fault.rule ?? id} ${cause}`);
  return { rule: id, category, severity, title, wcag: [], ...own, cause: key, url: pageUrl(page) };
}

function applyRule(rule: Rule, { facts, crashes, viewport }: View, whole: PageFacts): Finding[] {
  const lacking = rule.needs.find((need) => facts[need] === undefined);
  if (lacking) throw new Error(crashes[lacking] ?? `The page's ${lacking} could not be read.`);
  return rule.check(facts as Facts, whole).map((fault) => {
    const finding = findingFrom(rule, fault, whole.page);
    return rule.layout ? { ...finding, widths: [viewport.width, viewport.width] } : finding;
  });
}

function renderedOver(views: readonly View[]): Rendered | null {
  const all = views.flatMap(({ facts }) => facts.rendered ?? []);
  if (all.length < views.length) return null;
  const distinct = <T>(items: T[], key: keyof T): T[] =>
    items.filter((item, index) => items.findIndex((other) => other[key] === item[key]) === index);
  const colors = all.flatMap((rendered) => rendered.colors);
  const fonts = all.flatMap((rendered) => rendered.fonts);
  return { colors: distinct(colors, 'value'), fonts: distinct(fonts, 'family') };
}

function transitionsOver({ plan, page, views }: PageFacts): PageResult['transitions'] {
  const isComplete = views.every(({ facts }) => facts.attempts);
  return page.transitions.map(({ id }) => {
    const tries = views.flatMap(({ viewport, facts }) =>
      (facts.attempts ?? []).filter(({ transition }) => transition.id === id).map((attempt) => ({ viewport, attempt })),
    );
    return {
      id,
      passed: isComplete && tries.length > 0 && tries.every(({ attempt }) => arrived(attempt, plan)),
      clickedAt: tries.filter(({ attempt }) => !attempt.obstacle).map(({ viewport }) => viewport.name),
    };
  });
}

/** Applies the rules to what was gathered. A rule that throws is recorded as not run. */
export function judgePage(whole: PageFacts, rules: readonly Rule[] = PROTOTYPE_RULES): PageResult {
  const { plan, page, views } = whole;
  const findings: Finding[] = [];
  const checks = rules.map((rule) => {
    const check: Check = { rule: rule.id, category: rule.category, ran: views.length > 0 };
    for (const view of views) {
      try {
        findings.push(...applyRule(rule, view, whole));
      } catch (error) {
        Object.assign(check, { ran: false, error: steadyText(errorMessage(error), plan.baseUrl) });
      }
    }
    return check;
  });
  const metrics = views.flatMap(({ viewport, facts: { load } }) =>
    load
      ? [{ viewport: viewport.name, loadMs: load.loadMs, lcpMs: load.lcpMs, cls: load.cls, requests: load.requests }]
      : [],
  );
  return {
    path: page.path,
    label: page.label,
    ...(page.scenario && { scenario: page.scenario.id }),
    status: 'audited',
    findings: withoutRepeats(findings),
    checks,
    metrics,
    rendered: renderedOver(views),
    transitions: transitionsOver(whole),
  };
}

const PAGE_LOAD: RuleFacts = {
  id: 'page-load',
  category: 'functional',
  severity: 'critical',
  title: 'A page does not load',
};

export function failedPage(page: PlannedPage, reason: string, { baseUrl }: AuditPlan): PageResult {
  const detail = `${page.label} could not be checked. ${steadyText(reason, baseUrl)}`;
  return {
    path: page.path,
    label: page.label,
    ...(page.scenario && { scenario: page.scenario.id }),
    status: 'failed',
    findings: [findingFrom(PAGE_LOAD, { detail, missing: pageUrl(page) }, page)],
    checks: [],
    metrics: [],
    rendered: null,
    transitions: page.transitions.map(({ id }) => ({ id, passed: false, clickedAt: [] })),
  };
}
