import { basename, dirname } from 'node:path';
import { Problem } from '../../problem.ts';
import { decodeText } from '../../workspace/read.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import { prototypeFolder, type Workspace } from '../../workspace/workspace.ts';
import { writeFile } from '../../workspace/write.ts';
import { contentFiles, isPage } from '../content.ts';
import { readScenarios } from '../scenarios.ts';
import { asAddress, type Bundle, newBundle, type Omission, ORIGIN } from './bundle.ts';
import { coverOf } from './cover.ts';
import { sealed } from './destination.ts';
import { packPage } from './page.ts';
import { addNamedFiles, packScript } from './scripts.ts';
import { packStyles } from './styles.ts';

export interface Shared {
  pages: number;
  bytes: number;
  notEmbedded: Omission[];
}

const FIRST_PAGE = '/index.html';
const PLAYER = ['files', 'addresses', 'requests', 'storage', 'player'];
/** Scripts work out these files' names as they run, so no search can tell which are used. */
const isForScripts = (path: string): boolean =>
  /^(mocks\/.*\.json|assets\/.*\.(png|jpe?g|gif|webp|avif|svg|json))$/i.test(path);

/** Packs all but the styles, including the files that join the bundle on the way. */
async function packContent(bundle: Bundle): Promise<void> {
  for (const entry of bundle.entries) {
    if (entry.text !== undefined) continue;
    const { type, path, bytes } = entry;
    if (type === 'text/html') entry.text = await packPage(bundle, entry);
    else if (type.endsWith('javascript')) entry.text = await packScript(bundle, decodeText(bytes, path.slice(1)), path);
    else if (type === 'application/json') await addNamedFiles(bundle, bytes.toString(), path);
  }
}

function lettersIn({ entries }: Bundle): Set<number> {
  const letters = new Set<number>();
  for (const { type, text, bytes } of entries) {
    if (!/^text\/|json$/.test(type)) continue;
    for (const letter of text ?? bytes.toString()) letters.add(letter.codePointAt(0) ?? 0);
  }
  return letters;
}

async function gather(workspace: Workspace, slug: string): Promise<Bundle> {
  const dir = prototypeFolder(workspace, slug);
  const bundle = newBundle({ dir, systemDir: workspace.system });
  const addAll = async (paths: string[]): Promise<void> => {
    for (const path of paths) await bundle.add(`/${asAddress(path)}`, FIRST_PAGE);
    await packContent(bundle);
  };
  const files = contentFiles(dir);
  await addAll(files.filter(isPage));
  if (bundle.entries.some(({ text }) => text?.includes('<script'))) await addAll(files.filter(isForScripts));
  // Last, because which fonts are needed depends on all the rest.
  const letters = lettersIn(bundle);
  for (const entry of bundle.entries)
    if (entry.type === 'text/css') entry.text = await packStyles(bundle, entry, letters);
  return bundle;
}

/** Writes the whole prototype as one HTML file, replacing whatever is at `file`. */
export async function sharePrototype(workspace: Workspace, slug: string, file: string): Promise<Shared> {
  const { entries, omissions } = await gather(workspace, slug);
  const firstPage = entries.find(({ path }) => path === FIRST_PAGE)?.text;
  if (firstPage === undefined) {
    const message = `The index.html of ${slug} ${omissions[0]?.reason ?? 'is missing'}.`;
    throw new Problem('input', 'no-first-page', message, 'Put the first screen in that file, then try again.');
  }
  const scenarios = readScenarios(prototypeFolder(workspace, slug));
  const cover = coverOf(firstPage, entries);
  const files = entries.map(({ path, type, text, bytes }, index) => ({
    path,
    type,
    text,
    base64: text === undefined && !cover.holds.has(index) ? bytes.toString('base64') : undefined,
  }));
  const player = fillTemplate('share/player.html', {
    // With no "<", nothing in the data can end its script element.
    data: JSON.stringify({ origin: ORIGIN, files, scenarios }).replaceAll('<', '\\u003c'),
    frame: readTemplate('share/frame.css'),
    script: PLAYER.map((name) => readTemplate(`share/${name}.js`)).join('\n'),
  });
  const html = sealed(
    cover.html.replace(/(<\/body>\s*<\/html>)?$/, (end) => `${player}${end}\n`),
    slug,
  );
  writeFile(dirname(file), basename(file), html);
  const pages = entries.filter(({ type }) => type === 'text/html').length;
  return { pages, bytes: Buffer.byteLength(html), notEmbedded: omissions };
}
