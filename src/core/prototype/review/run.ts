import { auditPages } from '../../audit/audit.ts';
import type { AuditPlan } from '../../audit/plan.ts';
import { rawValueFindings } from '../../audit/raw-values.ts';
import { type PageResult, pageUrl } from '../../audit/result.ts';
import { type AuditSummary, summarise } from '../../audit/summary.ts';
import { launchBrowser } from '../../browser/launch.ts';
import { readDesign } from '../../design/file.ts';
import { startPreview } from '../../preview/server.ts';
import { readSystem, tokenFiles } from '../../system/read.ts';
import { prototypeFolder, type Workspace } from '../../workspace/workspace.ts';
import { readSetup } from '../config.ts';
import { contentFiles, currentHashes } from '../content.ts';
import { readScenarios } from '../scenarios.ts';
import { TARGETS } from '../targets.ts';
import { pageKeys, readCache, writeCache } from './cache.ts';
import { inspect, withoutEchoes } from './inspect.ts';
import { planPages, unreachableFindings } from './plan.ts';
import { writeReports } from './reports.ts';
import { findBlockers, type Review } from './review.ts';
import { scoreRubric } from './rubric.ts';
import { lintSources, readSources } from './sources.ts';

export interface ReviewProgress {
  done: number;
  total: number;
  summary: AuditSummary;
}

export interface ReviewOptions {
  /** Audit every page, and not only those that changed since the last review. */
  everything?: boolean;
  signal?: AbortSignal;
  onProgress?(progress: ReviewProgress): void;
}

/** The pages are served as they are on disk, by a server of the audit's own. */
async function audit(
  workspace: Workspace,
  dir: string,
  plan: Omit<AuditPlan, 'baseUrl'>,
  signal: AbortSignal | undefined,
  onPage: (result: PageResult) => void,
): Promise<void> {
  const server = await startPreview({ dir, systemDir: workspace.system, port: 0, liveReload: false });
  try {
    const { browser, close } = await launchBrowser({ setting: workspace.browser, signal });
    await auditPages({ ...plan, baseUrl: server.url }, { browser, signal, onPage }).finally(close);
  } finally {
    await server.close();
  }
}

/** Audits a prototype in a real browser, scores the rubric and writes `_reviews/`. */
export async function reviewPrototype(
  workspace: Workspace,
  slug: string,
  { everything, signal, onProgress }: ReviewOptions = {},
): Promise<Review & { pagesAudited: number }> {
  const dir = prototypeFolder(workspace, slug);
  const hashes = currentHashes(workspace, dir);
  const setup = readSetup(dir);
  const { target, viewports } = setup;
  const { minTargetSize } = TARGETS[target];
  const { tokens } = readSystem(workspace);
  const design = readDesign(dir);
  const files = contentFiles(dir);
  const sources = readSources(dir, files);
  const lint = lintSources(sources, tokens);
  const inspection = inspect(dir, design, setup);
  const { capability, seo } = inspection;
  const extra = [...inspection.findings, ...rawValueFindings(lint), ...(design ? unreachableFindings(design) : [])];

  const pages = planPages(files, design, setup);
  const accepted = capability.dependencies.flatMap(({ listed, found }) =>
    listed ? found.replace(/^\/\//, 'http://') : [],
  );
  const conditions = { viewports, minTargetSize, accepted, scenarios: readScenarios(dir) };
  const keyOf = pageKeys(dir, files, [hashes.tokensHash, target, conditions]);
  const keys = new Map(pages.map((page) => [pageUrl(page), keyOf(page)]));
  const cache = everything ? {} : readCache(workspace, slug);
  const known = new Map([...keys.values()].flatMap((key) => (cache[key] ? [[key, cache[key]] as const] : [])));
  const stale = pages.filter((page) => !known.has(keys.get(pageUrl(page)) ?? ''));
  const resultsSoFar = (): PageResult[] =>
    [...keys.values()].flatMap((key) => known.get(key) ?? []).map((result) => withoutEchoes(result, inspection));
  const report = (): void =>
    onProgress?.({ done: known.size, total: pages.length, summary: summarise(resultsSoFar(), extra) });

  report();
  if (stale.length) {
    await audit(workspace, dir, { pages: stale, ...conditions }, signal, (result) => {
      known.set(keys.get(pageUrl(result)) ?? '', result);
      report();
    }).finally(() => writeCache(workspace, slug, known));
  }

  const results = resultsSoFar();
  const summary = summarise(results, extra);
  const hostsFonts = tokenFiles(workspace.system).some((path) => path.startsWith('fonts/'));
  const rubric = scoreRubric({ summary, results, lint, sources, tokens, hostsFonts, design });
  const rubricScore = rubric.reduce((sum, { points }) => sum + points, 0);
  const clicked = results.flatMap(({ transitions }) => transitions);
  const review: Review = {
    version: 1,
    ...summary,
    rubric,
    rubricScore,
    blockers: findBlockers(summary, rubricScore),
    viewports: viewports.map(({ width }) => width),
    transitions: { declared: clicked.length, passed: clicked.filter(({ passed }) => passed).length },
    capability,
    seo,
    ...hashes,
  };
  writeReports(dir, design?.name ?? slug, review);
  return { ...review, pagesAudited: stale.length };
}
