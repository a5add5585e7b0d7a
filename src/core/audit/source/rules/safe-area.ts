import { type Declaration, declarationsOf } from '../css-rules.ts';
import type { SourceFile } from '../file.ts';
import { loadedBy } from '../references.ts';
import type { SourceFault, SourceRule } from '../rule.ts';

const EDGES = ['top', 'bottom'] as const;
type Edge = (typeof EDGES)[number];

/** The declarations that keep something off an edge, with the inset itself or a custom property that holds it. */
function clearing(edge: Edge, all: readonly Declaration[]): Declaration[] {
  const marks = new Set([`safe-area-inset-${edge}`]);
  const using = new Set<Declaration>();
  for (const mark of marks) {
    for (const it of all.filter(({ value }) => value.includes(mark))) {
      if (it.property.startsWith('--')) marks.add(it.property);
      else using.add(it);
    }
  }
  return [...using];
}

/** Bars that are fixed to one edge. What is fixed to both, such as a scrim, is meant to cover the screen. */
function barsOn(edge: Edge, all: readonly Declaration[]): Declaration[] {
  const touches = (side: Edge, { selector }: Declaration): boolean =>
    all.some((it) => it.selector === selector && it.property === side && Number.parseFloat(it.value) === 0);
  return all.filter(
    (it) =>
      it.property === 'position' &&
      it.value === 'fixed' &&
      touches(edge, it) &&
      !EDGES.every((side) => touches(side, it)),
  );
}

function faultsOf(page: SourceFile, all: readonly Declaration[]): SourceFault[] {
  const meta = page.tags.find(({ name, attributes }) => name === 'meta' && attributes.name === 'viewport');
  const here = { path: page.path, line: meta?.line ?? 1 };
  const covers = /viewport-fit\s*=\s*cover/.test(meta?.attributes.content ?? '');
  const edges = EDGES.flatMap((edge): SourceFault[] => {
    const inset = `env(safe-area-inset-${edge})`;
    const clear = clearing(edge, all);
    if (!clear.length) return [{ ...here, fault: `starts a page whose styles never use ${inset}.` }];
    return barsOn(edge, all)
      .filter((bar) => !clear.some(({ selector }) => selector.includes(bar.selector)))
      .map(({ path, line, selector }) => ({ path, line, fault: `fixes ${selector} to the ${edge} without ${inset}.` }));
  });
  return covers ? edges : [{ ...here, fault: 'lacks viewport-fit=cover, so every inset is 0.' }, ...edges];
}

export const safeArea: SourceRule = {
  id: 'safe-area',
  category: 'visual',
  severity: 'medium',
  title: 'Content may lie under the notch or the home indicator',
  targets: ['mobile-native'],
  check({ files }) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    return files
      .filter(({ tags }) => tags.length > 0)
      .flatMap((page) => faultsOf(page, loadedBy(page, byPath).flatMap(declarationsOf)));
  },
};
