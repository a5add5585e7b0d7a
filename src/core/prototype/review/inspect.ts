import { join } from 'node:path';
import type { Finding, PageResult } from '../../audit/result.ts';
import type { SourceFile } from '../../audit/source/file.ts';
import type { Code } from '../../audit/source/rule.ts';
import { targetFindings } from '../../audit/source/rules/list.ts';
import { measureSeo, type SeoPage, seoFindings } from '../../audit/source/seo.ts';
import { firstScreen, isPublic } from '../../design/lookup.ts';
import type { Design } from '../../design/schema.ts';
import { ALL_SCREENS_PAGE, pagePath } from '../../render/html/paths.ts';
import { readText } from '../../workspace/read.ts';
import { capabilityFindings } from '../capability/findings.ts';
import { type Capability, planCapability, readPlan } from '../capability/plan.ts';
import { readCode } from '../code.ts';
import { CONFIG_FILE, type Setup, writeCapabilityMode } from '../config.ts';

/** What the files tell without a browser. */
export interface Inspection {
  capability: Capability;
  /** Null unless it is a landing page. */
  seo: SeoPage[] | null;
  findings: Finding[];
}

function isLanding(design: Design): boolean {
  const first = firstScreen(design);
  return design.starter === 'landing' || (isPublic(first) && first.blocks.some(({ type }) => type === 'hero'));
}

function publicPages(design: Design, files: readonly SourceFile[]): SourceFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return design.screens
    .filter(isPublic)
    .flatMap(({ id }) => byPath.get(pagePath(design, { screen: id, state: 'default' })) ?? []);
}

function placedViewports(dir: string, { viewports }: Setup): Code['viewports'] {
  const lines = readText(join(dir, CONFIG_FILE))?.split('\n') ?? [];
  const lineOf = (name: string): number => lines.findIndex((line) => line.includes(JSON.stringify(name))) + 1;
  return viewports.map((viewport) => ({ ...viewport, line: lineOf(viewport.name) || 1 }));
}

/** Also writes the capability plan, where one is needed. */
export function inspect(dir: string, design: Design | undefined, setup: Setup): Inspection {
  const files = readCode(dir);
  const capability = planCapability(dir, files, Boolean(design) && setup.depth === 'data-fed');
  if (design) writeCapabilityMode(dir, capability.mode);
  const seo = design && isLanding(design) ? publicPages(design, files).map(measureSeo) : null;
  const product = files.filter(({ path }) => path !== ALL_SCREENS_PAGE);
  const findings = [
    ...targetFindings(setup.target, { files: product, viewports: placedViewports(dir, setup) }),
    ...capabilityFindings(capability, readPlan(dir)),
    ...seoFindings(seo ?? []),
  ];
  return { capability, seo, findings };
}

const POLICY_RULES = ['inline-script', 'eval', 'remote-script'];

/** The browser also logs what the policy stops. The finding with the file and line stands for both. */
export function withoutEchoes(result: PageResult, { findings }: Inspection): PageResult {
  if (!findings.some(({ rule }) => POLICY_RULES.includes(rule))) return result;
  const isEcho = ({ category, detail }: Finding): boolean =>
    category === 'console' && /Content Security Policy/i.test(detail);
  return { ...result, findings: result.findings.filter((finding) => !isEcho(finding)) };
}
