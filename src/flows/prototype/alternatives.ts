import { join } from 'node:path';
import { requireDesign, saveRevision } from '../../core/design/file.ts';
import { findScreen, firstScreen, isMenu } from '../../core/design/lookup.ts';
import { sceneOf } from '../../core/design/scene.ts';
import type { Design } from '../../core/design/schema.ts';
import { openInBrowser } from '../../core/preview/open.ts';
import {
  ALTERNATIVES_FOLDER,
  type Alternative,
  COMPARISON_PAGE,
  settleAlternatives,
} from '../../core/prototype/alternatives/records.ts';
import { drawWireframe } from '../../core/render/wireframe/index.ts';
import { beside, hang, type Line, line, span, wrap } from '../../core/text/lines.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import type { Panel, PanelPage } from '../engine/panel.ts';
import { choose } from '../engine/questions.ts';
import { type State, type Step, task } from '../engine/steps.ts';
import { screenPage, viewsOf } from '../parts/wireframe.ts';
import { preview } from './build.ts';
import { configured } from './setup.ts';
import { VIEWPORTS } from './shared.ts';

type Explored = Alternative & { design: Design };

export const explored = task('alternatives', {
  title: 'Build two other directions, and measure how they differ',
  input: (state) => state.get(configured).slug,
  async run(slug, { workspace, signal }): Promise<Explored[]> {
    const { exploreAlternatives } = await import('../../core/prototype/alternatives/explore.ts');
    const folder = join(prototypeFolder(workspace, slug), ALTERNATIVES_FOLDER);
    return (await exploreAlternatives(workspace, slug, signal)).map((it) => ({
      ...it,
      design: requireDesign(join(folder, it.name)),
    }));
  },
});

const comparison = (state: State): string => state.get(preview).url + COMPARISON_PAGE;

const shown = task('open-comparison', {
  title: 'Open them in your browser',
  readsOnly: true,
  input: (state) => ({ url: comparison(state), names: state.get(explored).map(({ name }) => name) }),
  run: async ({ url }, { attended }) => attended && openInBrowser(url),
});

/** The first screen on which the two directions have other blocks. */
function tellingScreen([a, b]: readonly Explored[]): string {
  const blocks = (design: Design | undefined, id: string): string =>
    (design &&
      findScreen(design, id)
        ?.blocks.flatMap((block) => (isMenu(block) ? [] : [block.type]))
        .join()) ??
    '';
  return a
    ? (a.design.screens.find(({ id }) => blocks(a.design, id) !== blocks(b?.design, id)) ?? firstScreen(a.design)).id
    : '';
}

function column({ label, gains, givesUp, design }: Explored, screenId: string, width: number, phone: boolean): Line[] {
  const scene = sceneOf(design, findScreen(design, screenId) ?? firstScreen(design), 'default');
  return [
    line(label, 'strong'),
    ...hang(line('+ ', 'good'), gains, width),
    ...hang(line('− ', 'warn'), givesUp, width),
    line('╌'.repeat(width), 'muted'),
    ...drawWireframe(scene, { width, phone }).lines,
  ];
}

function sideBySide(state: State): Panel {
  const [, ...directions] = state.get(explored);
  const views = viewsOf(state.get(VIEWPORTS));
  const screenId = tellingScreen(directions);
  const both: PanelPage = {
    title: 'Side by side',
    draw({ width }) {
      const each = Math.floor((width - 3) / 2);
      return beside(
        directions.map((it) => ({
          width: each,
          lines: column(it, screenId, each, views.view === 'phone' || each < 34),
        })),
        span(' ┊ ', 'muted'),
      );
    },
  };
  const measured: PanelPage = {
    title: 'How they differ from now, as measured',
    draw: ({ width }) =>
      directions.flatMap(({ label, axes, differsBecause }) => [
        ...wrap(`${label}: ${axes.join(', ')}`, width, 'strong'),
        ...wrap(differsBecause, width, 'muted'),
      ]),
  };
  const alone = directions.map(({ label, design }) => ({
    ...screenPage(design, findScreen(design, screenId) ?? firstScreen(design), 'default'),
    title: label,
  }));
  return { ...views, noun: 'views', pages: [both, ...alone, measured] };
}

const LATER = 'later';

const direction = choose('direction', {
  label: 'Direction',
  about: `The name of the alternative to go on with, or ${LATER}`,
  prompt: 'Which direction do you want to go on with?',
  hint: (state) => `All three are side by side at ${comparison(state)}`,
  help: 'Each alternative differs from the others on at least three axes, one of them structural, as measured in a browser. Those that you do not choose are parked in the alternatives folder, and the choice can be undone.',
  choices: (state) => [
    ...[...state.get(explored).slice(1), ...state.get(explored).slice(0, 1)].map(({ name, label, gains, givesUp }) => ({
      value: name,
      label,
      hint: `Gains: ${gains} Gives up: ${givesUp}`,
    })),
    { value: LATER, label: 'Decide later', hint: 'Your place is saved, and all three stay.' },
  ],
  default: LATER,
  pausesOn: LATER,
  isVerdict: true,
  panel: sideBySide,
});

const taken = task('direction-taken', {
  title: 'Take that direction, and park the others',
  locks: { reason: 'That direction is taken. To take it back, choose Revise, then Undo.' },
  input(state) {
    const {
      name = '',
      direction: way,
      design,
    } = state.get(explored).find((it) => it.name === state.get(direction)) ?? {};
    return { slug: state.get(configured).slug, name, way, before: design?.revisions.length ?? 0 };
  },
  run({ slug, name, way, before }, { workspace }) {
    const dir = prototypeFolder(workspace, slug);
    if (way) saveRevision(dir, { type: 'take-direction', direction: way }, before);
    settleAlternatives(dir, name);
  },
});

export const alternativeSteps: Step[] = [explored, shown, direction, taken];
