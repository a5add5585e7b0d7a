import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Design, Surface } from '../design/schema.ts';
import { surfaceOf } from '../design/surfaces.ts';
import { pagePath } from '../render/html/paths.ts';
import { tokenFiles } from '../system/read.ts';
import { type Files, writeGenerated } from '../workspace/generated.ts';
import { toJson } from '../workspace/json.ts';
import { fillTemplate, readTemplate } from '../workspace/templates.ts';
import { SYSTEM_FOLDER, type Workspace } from '../workspace/workspace.ts';
import { readSetup } from './config.ts';
import { contentFiles, isPage } from './content.ts';
import { EXTENSION_FOLDER } from './targets.ts';

/** Chrome keeps names that begin with an underscore for itself. */
const SYSTEM_COPY = 'design-system';
const TO_SYSTEM = new RegExp(String.raw`(?:\.\./|(?<=["'(])(/))${SYSTEM_FOLDER}/`, 'g');
const MAX_NAME_LENGTH = 75;
const PAGE_NAMES: [Surface, RegExp][] = [
  ['options', /\b(options|settings)\b/],
  ['side-panel', /\bside-?panel\b/],
  ['popup', /\bpopup\b/],
];

type Surfaces = [page: string, surface: Surface | undefined][];

/** Without a design, a page's name tells where it shows. */
function surfacesOf(design: Design | undefined, pages: readonly string[]): Surfaces {
  if (!design) return pages.map((page) => [page, PAGE_NAMES.find(([, name]) => name.test(page))?.[0]]);
  return design.screens.flatMap((screen) =>
    screen.states.map((state): Surfaces[number] => [
      pagePath(design, { screen: screen.id, state }),
      surfaceOf('chrome-extension', screen),
    ]),
  );
}

function manifestOf(name: string, surfaces: Surfaces) {
  const pageFor = (wanted: Surface): string | undefined => surfaces.find(([, surface]) => surface === wanted)?.[0];
  const [options, panel] = [pageFor('options'), pageFor('side-panel')];
  return {
    manifest_version: 3,
    name: [...name].slice(0, MAX_NAME_LENGTH).join(''),
    version: '0.1.0',
    description: 'A prototype, with sample data.',
    action: { default_popup: pageFor('popup') ?? 'index.html' },
    ...(options && { options_ui: { page: options, open_in_tab: true } }),
    ...(panel && { side_panel: { default_path: panel }, permissions: ['sidePanel'] }),
  };
}

function extensionFiles({ system }: Workspace, dir: string, name: string, design: Design | undefined): Files {
  const paths = contentFiles(dir).filter((path) => !path.endsWith('.md'));
  const surfaces = surfacesOf(design, paths.filter(isPage));
  const additions: Record<string, string | undefined> = design
    ? {
        'styles/pages.css': readTemplate('extension/popup.css'),
        'scripts/app.js': fillTemplate('extension/surfaces.js', { json: JSON.stringify(Object.fromEntries(surfaces)) }),
      }
    : {};
  const copyOf = (path: string): Buffer => {
    const bytes = readFileSync(join(dir, path));
    // Latin-1 gives every other byte back as it was, whatever the file's own encoding.
    const text = /\.(html?|css)$/.test(path) && bytes.toString('latin1').replace(TO_SYSTEM, `$1${SYSTEM_COPY}/`);
    return Buffer.concat([text ? Buffer.from(text, 'latin1') : bytes, Buffer.from(additions[path] ?? '')]);
  };
  return Object.fromEntries([
    ['manifest.json', toJson(manifestOf(design?.name ?? name, surfaces))],
    ...paths.map((path) => [path, copyOf(path)]),
    ...tokenFiles(system).map((path) => [`${SYSTEM_COPY}/${path}`, readFileSync(join(system, path))]),
  ]);
}

/** Keeps `extension/` a copy of the pages that Chrome can load unpacked, and empties it for any other target. */
export function writeExtension(workspace: Workspace, dir: string, name: string, design: Design | undefined): void {
  const folder = join(dir, EXTENSION_FOLDER);
  if (readSetup(dir).target === 'chrome-extension')
    writeGenerated(folder, extensionFiles(workspace, dir, name, design));
  else if (existsSync(join(folder, 'manifest.json'))) writeGenerated(folder, {});
}
