import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceFile } from '../../audit/source/file.ts';
import { writeGenerated } from '../../workspace/generated.ts';
import { readText } from '../../workspace/read.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { type Dependency, findDependencies } from './dependencies.ts';
import { classify, type Mode } from './mode.ts';
import { LIBRARIES_HEADING, PLAN_FILE, PLAN_FOLDER, PLAN_PATH } from './refusal.ts';

export interface Capability {
  mode: Mode;
  /** Its path in the prototype's folder. Null where none is needed. */
  plan: string | null;
  apis: string[];
  dependencies: (Dependency & { listed: boolean })[];
}

export const readPlan = (dir: string): string => readText(join(dir, PLAN_PATH)) ?? '';

/** The words of the plan's list. Draftline's own lines do not count, so only a person accepts a dependency. */
function listedWords(plan: string): Set<string> {
  const heading = LIBRARIES_HEADING.replace(' / ', ' ?/ ?');
  const section = plan.match(new RegExp(String.raw`^(#+) *${heading}.*\n([^]*?)(?=^(?!\1#)#+ |(?![^]))`, 'im'))?.[2];
  const text = (section ?? '').replace(/<!--.*?-->/gs, '').replace(/^- (Built in|Kept in the folder):.*|\\/gm, '');
  const words = text.toLowerCase().split(/[\s`*|,;()<>[\]"']+/);
  const bare = (word: string): string[] => [word, word.replace(/[?#].*/, ''), word.replace(/(?<=.)@[^/]*$/, '')];
  return new Set(words.flatMap((word) => bare(word.replace(/[.:]+$/, ''))));
}

export function checkDependencies(dir: string, files: readonly SourceFile[]): Capability['dependencies'] {
  const words = listedWords(readPlan(dir));
  return findDependencies(files).map((it) => ({
    ...it,
    listed: [it.name, it.found].some((word) => words.has(word.toLowerCase())),
  }));
}

/** Classifies the prototype and brings its plan up to date. A plan that somebody edited stays as it is. */
export function planCapability(dir: string, files: readonly SourceFile[], hasOwnMocks: boolean): Capability {
  const found = findDependencies(files);
  const usage = classify(files, found);
  const isNeeded = usage.mode !== 'native-static';
  const scripts = files.filter(({ tags, scripts }) => scripts.length > 0 && !tags.length);
  const bytes = scripts.reduce((sum, { path }) => sum + statSync(join(dir, path)).size, 0);
  const text = fillTemplate('decisions/capability-plan.md', {
    ...usage,
    outside: [...new Map(found.map((it) => [it.name, it])).values()],
    isMockApi: hasOwnMocks && usage.mode === 'enhanced-native' && usage.apis.length === 1,
    pages: files.filter(({ tags }) => tags.length > 0).length,
    scripts: scripts.length,
    kilobytes: Math.ceil(bytes / 1000),
    reducesMotion: files.some(({ styles }) => styles.some(({ code }) => code.includes('prefers-reduced-motion'))),
    slug: dir.split(/[\\/]/).at(-1),
  });
  if (isNeeded || readPlan(dir)) writeGenerated(join(dir, PLAN_FOLDER), isNeeded ? { [PLAN_FILE]: text } : {});
  return {
    mode: usage.mode,
    plan: isNeeded ? PLAN_PATH : null,
    apis: usage.apis.map(({ name }) => name),
    dependencies: checkDependencies(dir, files),
  };
}
