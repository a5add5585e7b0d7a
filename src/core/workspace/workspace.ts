import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import * as z from 'zod';
import { readJson, VERSION_1 } from './json.ts';
import { pathInside, writeFile } from './write.ts';

export const SYSTEM_FOLDER = '_design-system';
const SETTINGS_FILE = 'draftline.config.json';
const STATE_FOLDER = 'design/.draftline';
const OWN_PROTOTYPES = 'design/prototypes';
const OWN_WIREFRAMES = 'design/wireframes';
const OWN_COMPONENTS = 'design/components';
const SUPERVIBE_PROTOTYPES = '.supervibe/artifacts/prototypes';
const OWN_QA_REPORTS = 'design/qa-reports';
/** The first of these that exists is used. */
export const QA_REPORT_FOLDERS = [OWN_QA_REPORTS, '.gstack/qa-reports', '.context/qa-reports'];

const settingsSchema = z.looseObject({
  version: z.literal(1).optional(),
  browser: z.string().min(1).optional(),
  paths: z
    .looseObject({
      prototypes: z.string().min(1).optional(),
      wireframes: z.string().min(1).optional(),
      components: z.string().min(1).optional(),
      qaReports: z.string().min(1).optional(),
    })
    .optional(),
});

/** One project: where each kind of work lives. All paths are absolute. */
export interface Workspace {
  root: string;
  prototypes: string;
  system: string;
  wireframes: string;
  /** The specs of components. Their code goes where the project keeps its own. */
  components: string;
  qaReports: string;
  /** Saved runs and caches. */
  state: string;
  /** The browser named in the project's settings. */
  browser: string | undefined;
}

/** The folder itself, unless it lies within the design folder of a project. */
function findRoot(start: string): string {
  for (let dir = start; dir !== dirname(dir); dir = dirname(dir)) {
    const homes = [OWN_PROTOTYPES, STATE_FOLDER, SUPERVIBE_PROTOTYPES, ...QA_REPORT_FOLDERS].map((path) =>
      join(dirname(dir), path),
    );
    if (homes.some((home) => home.startsWith(dir + sep) && existsSync(home))) return dirname(dir);
  }
  return start;
}

export function openWorkspace(folder: string): Workspace {
  const root = findRoot(resolve(folder));
  const settings = readJson(join(root, SETTINGS_FILE), settingsSchema, VERSION_1) ?? {};
  const adopted = !existsSync(join(root, OWN_PROTOTYPES)) && existsSync(join(root, SUPERVIBE_PROTOTYPES));
  const prototypes = pathInside(root, settings.paths?.prototypes ?? (adopted ? SUPERVIBE_PROTOTYPES : OWN_PROTOTYPES));
  const qaReports = QA_REPORT_FOLDERS.find((path) => existsSync(join(root, path))) ?? OWN_QA_REPORTS;
  return {
    root,
    prototypes,
    system: pathInside(root, join(prototypes, SYSTEM_FOLDER)),
    wireframes: pathInside(root, settings.paths?.wireframes ?? OWN_WIREFRAMES),
    components: pathInside(root, settings.paths?.components ?? OWN_COMPONENTS),
    qaReports: pathInside(root, settings.paths?.qaReports ?? qaReports),
    state: pathInside(root, STATE_FOLDER),
    browser: settings.browser,
  };
}

/** What Draftline writes, which a search of the user's own code passes over. */
export const ownFolders = ({ prototypes, wireframes, components, qaReports, state }: Workspace): string[] => [
  prototypes,
  wireframes,
  components,
  qaReports,
  state,
];

export const prototypeFolder = (workspace: Workspace, slug: string): string =>
  pathInside(workspace.root, join(workspace.prototypes, slug));

export const wireframeFolder = (workspace: Workspace, slug: string): string =>
  pathInside(workspace.root, join(workspace.wireframes, slug));

/** A path as it is shown to the user: from the project's folder, with forward slashes. */
export const shownPath = (workspace: Workspace, path: string): string =>
  relative(workspace.root, path).split(sep).join('/');

/** Writes below the state folder, which keeps itself out of git. */
export function writeState(workspace: Workspace, path: string, content: string): void {
  writeFile(workspace.state, '.gitignore', '*\n');
  writeFile(workspace.state, path, content);
}
