import type { Drift } from '../../core/system/adopt/drift.ts';
import { readSystem } from '../../core/system/read.ts';
import type { SystemSettings } from '../../core/system/settings.ts';
import type { LikelySource } from '../../core/tokens/discover.ts';
import { ifKnown, type State, task } from '../engine/steps.ts';

interface Before {
  isForeign: boolean;
  settings?: SystemSettings;
  approvedBy?: string;
  /** Where a project with no design system seems to keep tokens. */
  likely?: LikelySource[];
  drift?: Drift;
}

const MOST_OFFERED = 6;

export const before = task('system-before', {
  title: 'Look for a design system',
  readsOnly: true,
  input: () => null,
  async run(_, { workspace }): Promise<Before> {
    const { exists, settings, approvedBy } = readSystem(workspace);
    const found = { isForeign: exists && !settings, settings, approvedBy };
    if (settings?.adopted) {
      const { findDrift } = await import('../../core/system/adopt/drift.ts');
      return { ...found, drift: await findDrift(workspace.root, settings) };
    }
    if (exists) return found;
    const { findTokenSources } = await import('../../core/tokens/discover.ts');
    return { ...found, likely: findTokenSources(workspace).slice(0, MOST_OFFERED) };
  },
});

/** While it is not known whether there is one, questions are counted as if there were none. */
export const saved = (state: State): SystemSettings | undefined => ifKnown(() => state.get(before))?.settings;
