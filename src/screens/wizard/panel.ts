import { BOX_EDGES, blank, box, clip, type Line, line, lineWidth, span } from '../../core/text/lines.ts';
import type { Panel } from '../../flows/engine/panel.ts';
import { type KeyHint, keyHints } from './chrome.ts';

const PHONE_COLUMNS = 38;
/** Two borders and one row. */
export const LEAST_PANEL_ROWS = 3;

export interface PanelView {
  /** How many pages on from the first one that is shown. */
  turned: number;
  /** The other view than the panel's own. */
  flipped: boolean;
  /** The keys that turn pages and flip the view here. */
  turnKeys: string;
  flipKey: string;
}

function withHints(border: Line, hints: readonly KeyHint[], width: number): Line {
  if (!hints.length) return border;
  const text = clip(keyHints(hints, width - 6), width - 6);
  return [span('└ ', 'muted'), ...text, span(` ${'─'.repeat(width - 4 - lineWidth(text))}┘`, 'muted')];
}

/** The panel's current page in a box of at most this size. */
export function panelLines(panel: Panel, view: PanelView, room: { width: number; height: number }): Line[] {
  const { pages, start = 0, noun } = panel;
  const canTurn = noun !== undefined && pages.length > 1;
  const index = (((start + (canTurn ? view.turned : 0)) % pages.length) + pages.length) % pages.length;
  const page = pages[index];
  if (!page || room.height < LEAST_PANEL_ROWS) return [];

  const phone = page.hasViews === true && (panel.view === 'phone') !== view.flipped;
  const width = phone ? Math.min(room.width, PHONE_COLUMNS) : room.width;
  const side = phone ? 'phone' : 'desktop';
  const height = room.height - 2;
  const drawn = page.draw({ width: width - BOX_EDGES, height, phone });
  const cut = drawn.length > height ? ` · ${drawn.length - height} more rows` : '';
  const where = [
    page.hasViews && [side, panel.widths?.[side]].filter(Boolean).join(' '),
    canTurn && `${index + 1}/${pages.length}`,
  ];
  const title = [
    span(page.title, 'strong'),
    span(where.map((it) => (it ? ` · ${it}` : '')).join('') + (phone || page.hasViews ? '' : cut), 'muted'),
  ];
  const hints: KeyHint[] = [
    ...(canTurn ? [[view.turnKeys, phone ? 'more' : `other ${noun}`] as const] : []),
    ...(page.hasViews ? [[view.flipKey, phone ? 'desktop' : 'phone view'] as const] : []),
  ];
  const boxed = box(drawn.slice(0, height), width, title);
  const indent = blank(Math.floor((room.width - width) / 2));
  return boxed.with(-1, withHints(boxed.at(-1) ?? line(''), hints, width)).map((row) => [indent, ...row]);
}
