import type { PlannedPage, PlannedScenario } from '../../audit/plan.ts';
import { sceneOf } from '../../design/scene.ts';
import type { Design } from '../../design/schema.ts';
import { pagePath } from '../../render/html/paths.ts';
import type { ScenarioId } from '../../render/mocks/scenarios.ts';

type Expectation = Omit<PlannedScenario, 'id'>;

const RECORDS = '[data-loads] > [data-block]';
const ON_LOADING: Record<Exclude<ScenarioId, 'validation'>, Expectation> = {
  success: { shows: RECORDS, sign: 'its records' },
  loading: { shows: '[data-stand-in="loading"] > [aria-busy]', sign: 'a skeleton while it waits', after: 'refetch' },
  empty: { shows: '[data-stand-in="empty"]', sign: 'its empty state' },
  error: { shows: '[data-stand-in="error"]', sign: 'its error state' },
  permission: { shows: '[data-stand-in="permission"]', sign: 'a permission message' },
  partial: { shows: '[data-feed-notice]', sign: 'a notice that data is missing' },
  'large-list': { shows: RECORDS, sign: 'its records' },
};
const PAGING: Expectation = { shows: RECORDS, sign: 'the rest of the list, page by page', after: 'paging' };

const inScenario = (page: PlannedPage, id: string, expectation: Expectation): PlannedPage => ({
  ...page,
  label: `${page.label} (${id} scenario)`,
  transitions: [],
  scenario: { id, ...expectation },
});

/** One screen that loads records in each scenario, a list with pages if there is one, and one form being refused. */
export function scenarioPages(design: Design, pages: readonly PlannedPage[]): PlannedPage[] {
  if (!design.entities.length) return [];
  const byPath = new Map(pages.map((page) => [page.path, page]));
  const screens = design.screens.flatMap((screen) => {
    const page = byPath.get(pagePath(design, { screen: screen.id, state: 'default' }));
    const { blocks } = sceneOf(design, screen, 'default');
    return page && !blocks.some(({ kind }) => kind.region === 'overlay') ? [{ page, blocks }] : [];
  });
  const loading = screens.flatMap(({ page, blocks }) => {
    const loaders = blocks.filter(({ kind }) => kind.loads);
    const hasPages = loaders.some(({ content }) => 'brief' in content && !content.brief);
    return loaders.length && !loaders.some(({ block }) => block.wideOnly) ? [{ page, hasPages }] : [];
  });
  const list = loading.find(({ hasPages }) => hasPages) ?? loading[0];
  const refusals = screens.flatMap(({ page, blocks }) => {
    const saving = blocks
      .filter(({ kind, block }) => kind.scripts?.includes('forms') && block.entity && !block.wideOnly)
      .flatMap(({ links }) => links.flatMap(({ transition }) => transition ?? []))
      .find(({ effect, trigger }) => trigger.control === 'submit' && (effect === 'create' || effect === 'update'));
    const after = page.transitions.find(({ id }) => id === saving?.id);
    const expectation = { shows: '.field-error', sign: 'the server’s message beside a field', after };
    return after ? [inScenario(page, 'validation', expectation)] : [];
  });
  const loads = Object.entries(ON_LOADING).flatMap(([id, expectation]) =>
    list ? [inScenario(list.page, id, id === 'large-list' && list.hasPages ? PAGING : expectation)] : [],
  );
  return [...loads, ...refusals.slice(0, 1)];
}
