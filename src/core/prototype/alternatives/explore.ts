import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Viewport } from '../../audit/plan.ts';
import { within } from '../../browser/deadline.ts';
import { launchBrowser } from '../../browser/launch.ts';
import { DIRECTIONS, type Direction, inDirection } from '../../design/directions.ts';
import { requireDesign, writeDesign } from '../../design/file.ts';
import type { Design } from '../../design/schema.ts';
import { Problem } from '../../problem.ts';
import { renderPrototype } from '../../render/html/index.ts';
import { pagePath } from '../../render/html/paths.ts';
import { tokenFiles } from '../../system/read.ts';
import { capitalise, uniqueSlug } from '../../text/words.ts';
import { tokensUsedIn } from '../../tokens/table.ts';
import { type Files, writeGenerated } from '../../workspace/generated.ts';
import { hashValue } from '../../workspace/hash.ts';
import { listFiles, listFolder } from '../../workspace/read.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { prototypeFolder, SYSTEM_FOLDER, type Workspace } from '../../workspace/workspace.ts';
import { renderOptions } from '../build.ts';
import { readSetup } from '../config.ts';
import { type Differences, differences, isDiverse } from './axes.ts';
import { readTraits, type Traits } from './in-page.ts';
import { ALTERNATIVES_FOLDER, type Alternative, listAlternatives, saveAlternative } from './records.ts';

const MOST_SCREENS = 4;
const PAGE_MS = 20_000;
/** Nothing is ever asked of this address: the browser is handed each file from memory. */
const ORIGIN = 'http://alternative.invalid/';

interface Candidate {
  direction?: Direction;
  design: Design;
  files: Files;
  traits: Traits[];
}

/** The first few screens, and one page on which something moves. */
function pagesToCompare(design: Design): string[] {
  const moving = design.screens.find(({ states }) => states.includes('success'));
  return [
    ...design.screens.slice(0, MOST_SCREENS).map(({ id }) => pagePath(design, { screen: id, state: 'default' })),
    ...(moving ? [pagePath(design, { screen: moving.id, state: 'success' })] : []),
  ];
}

const filesIn = (root: string, paths: readonly string[], prefix: string = ''): Files =>
  Object.fromEntries(paths.map((path) => [prefix + path, readFileSync(join(root, path))]));

/** The design in hand, and the first two directions that differ enough from it and from each other. */
async function findDiverse(
  workspace: Workspace,
  dir: string,
  viewport: Viewport,
  signal?: AbortSignal,
): Promise<Candidate[]> {
  const design = requireDesign(dir);
  const options = { ...renderOptions(workspace, dir), systemPath: `../../../${SYSTEM_FOLDER}` };
  const assets = filesIn(dir, listFiles(dir, 'assets'));
  const system = filesIn(workspace.system, tokenFiles(workspace.system), `${SYSTEM_FOLDER}/`);
  const { browser, close } = await launchBrowser({ setting: workspace.browser, signal });

  async function measure(direction?: Direction): Promise<Candidate> {
    const own = direction ? inDirection(design, direction) : design;
    const files = { ...renderPrototype(own, options), ...assets };
    const page = await browser.newPage({ viewport });
    await page.route('**', (route) => {
      const path = route.request().url().slice(ORIGIN.length).replace(/\?.*/, '');
      const body = files[path] ?? system[path];
      const contentType = { html: 'text/html', css: 'text/css', svg: 'image/svg+xml' }[path.replace(/.*\./, '')];
      return body === undefined || path.endsWith('.js')
        ? route.abort()
        : route.fulfill({ body: Buffer.from(body), contentType });
    });
    const traits: Traits[] = [];
    for (const path of pagesToCompare(own)) {
      traits.push(
        await within(
          PAGE_MS,
          page.goto(ORIGIN + path).then(() => page.evaluate(readTraits)),
          signal,
        ),
      );
    }
    return { direction, design: own, files, traits };
  }

  try {
    const current = await measure();
    const fit: Candidate[] = [];
    for (const direction of DIRECTIONS) {
      const candidate = await measure(direction);
      if (!isDiverse(differences(current.traits, candidate.traits))) continue;
      const partner = fit.find(({ traits }) => isDiverse(differences(traits, candidate.traits)));
      if (partner) return [current, partner, candidate];
      fit.push(candidate);
    }
  } finally {
    await close();
  }
  const next = 'Add a list or a form with Revise, so that there is more to arrange, then try again.';
  throw new Problem('gate', 'too-alike', 'No two directions differ enough from this design and from each other.', next);
}

function recordOf(
  name: string,
  { direction, design, files, traits }: Candidate,
  found: Differences,
  viewports: Viewport[],
): Alternative {
  const tokens = tokensUsedIn(String(files['styles/pages.css']));
  return {
    version: 1,
    name,
    label: direction?.label ?? 'As it is now',
    direction: direction?.name,
    status: 'active',
    axes: Object.keys(found),
    differsBecause: direction ? `${capitalise(Object.values(found).join('; '))}.` : 'The others were made from it.',
    gains: direction?.gains ?? 'It is the one that you have already reviewed.',
    givesUp: direction?.givesUp ?? 'What the other two gain.',
    referencePacket: direction?.after ?? `The ${design.starter} starter, as revised`,
    screenshotPlan: pagesToCompare(design),
    tokenNotes: 'It uses approved tokens only, and adds none.',
    domLayoutSignature: hashValue(traits.map(({ blocks, menu, centred }) => [blocks, menu, centred])),
    cssTokenSignature: hashValue([tokens, traits.map(({ headingSize, spacing }) => [headingSize, spacing])]),
    screenshotViewportPlan: viewports,
    interactionMotionSignature: hashValue(traits.map(({ controls, animations }) => [controls, animations])),
  };
}

/** Builds two directions beside the design in hand, and a page that shows all three. The design in hand comes first. */
export async function exploreAlternatives(
  workspace: Workspace,
  slug: string,
  signal?: AbortSignal,
): Promise<Alternative[]> {
  const dir = prototypeFolder(workspace, slug);
  const { viewports } = readSetup(dir);
  const widest = viewports.reduce((a, b) => (b.width > a.width ? b : a));
  const candidates = await findDiverse(workspace, dir, widest, signal);
  // Those that were never decided on are built again in place. Settled ones are history, and stay.
  const undecided = listAlternatives(dir).flatMap(({ name, status, chosen }) =>
    status === 'active' && !chosen ? [name] : [],
  );
  const taken = listFolder(join(dir, ALTERNATIVES_FOLDER))
    .map(({ name }) => name)
    .filter((name) => !undecided.includes(name));
  const records = candidates.map((candidate) => {
    const name = uniqueSlug(candidate.direction?.name ?? 'original', taken);
    const record = recordOf(name, candidate, differences(candidates[0]?.traits ?? [], candidate.traits), viewports);
    saveAlternative(dir, record);
    writeGenerated(join(dir, ALTERNATIVES_FOLDER, name), candidate.files);
    writeDesign(join(dir, ALTERNATIVES_FOLDER, name), candidate.design);
    return record;
  });
  const page = fillTemplate('prototype/comparison.html', { name: requireDesign(dir).name, records, viewport: widest });
  writeGenerated(join(dir, ALTERNATIVES_FOLDER), { 'index.html': page });
  return records;
}
