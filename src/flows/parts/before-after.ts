import { findScreen, firstScreen } from '../../core/design/lookup.ts';
import { sceneOf } from '../../core/design/scene.ts';
import type { Design, Screen } from '../../core/design/schema.ts';
import { drawWireframe } from '../../core/render/wireframe/index.ts';
import type { VoiceGuide } from '../../core/system/voices.ts';
import { beside, type Line, line, plainText, span, type Tone } from '../../core/text/lines.ts';
import type { Panel, PanelPage } from '../engine/panel.ts';
import { type WireframeView, wireframePanel } from './wireframe.ts';

const SEPARATOR = span(' ┊ ', 'muted');
/** Narrower than this, two desktop drawings beside each other would each lose too much. */
const SIDE_BY_SIDE = 90;
const PROBE_WIDTH = 100;

function draw(design: Design, id: string, width: number, phone: boolean, voice: VoiceGuide | undefined): Line[] {
  const screen = findScreen(design, id);
  if (!screen) return [line('(not there)', 'muted')];
  return drawWireframe(sceneOf(design, screen, 'default', voice), { width, phone }).lines;
}

/** The screen on which a change shows: a new or a lost one, else the one in hand, else the first that differs. */
function showcaseOf(before: Design, after: Design, { screen, voice }: Pick<WireframeView, 'screen' | 'voice'>): Screen {
  const text = (design: Design, id: string): string =>
    draw(design, id, PROBE_WIDTH, false, voice).map(plainText).join();
  const inHand = findScreen(after, screen ?? '') ?? firstScreen(after);
  return (
    after.screens.find(({ id }) => !findScreen(before, id)) ??
    before.screens.find(({ id }) => !findScreen(after, id)) ??
    [inHand, ...after.screens].find(({ id }) => text(before, id) !== text(after, id)) ??
    inHand
  );
}

/** The rows around the first difference, when the whole does not fit. */
function around(rows: readonly Line[], other: readonly Line[], height: number): Line[] {
  const first = Array.from({ length: Math.max(rows.length, other.length) }).findIndex(
    (_, at) => plainText(rows[at] ?? []) !== plainText(other[at] ?? []),
  );
  const start = Math.max(
    0,
    Math.min(first - Math.floor((height - 1) / 3), Math.max(rows.length, other.length) - height),
  );
  return rows.slice(start, start + height);
}

const heading = (text: string, tone: Tone, width: number): Line => line(`━━ ${text} `.padEnd(width, '━'), tone);

export function beforeAndAfter(
  before: Design,
  after: Design,
  view: Pick<WireframeView, 'screen' | 'voice'>,
): PanelPage {
  const { id, title } = showcaseOf(before, after, view);
  return {
    title: `${title}, before and after`,
    draw({ width, height }) {
      const isBeside = width >= SIDE_BY_SIDE || height < 12;
      const room = isBeside
        ? { width: Math.floor((width - 3) / 2), height: height - 1 }
        : { width, height: Math.floor((height - 2) / 2) };
      const [old = [], fresh = []] = [before, after].map((design) => draw(design, id, room.width, false, view.voice));
      const halves = [
        [heading('Before', 'warn', room.width), ...around(old, fresh, room.height)],
        [heading('After', 'good', room.width), ...around(fresh, old, room.height)],
      ];
      return isBeside
        ? beside(
            halves.map((lines) => ({ lines, width: room.width })),
            SEPARATOR,
          )
        : halves.flat();
    },
  };
}

/** The change first, then every screen as it would be. */
export function changePanel(before: Design, after: Design, view: WireframeView): Panel {
  const panel = wireframePanel(after, view);
  return { ...panel, start: 0, pages: [beforeAndAfter(before, after, view), ...panel.pages] };
}
