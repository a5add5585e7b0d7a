import type { Line } from '../../core/text/lines.ts';

export interface PanelRoom {
  width: number;
  height: number;
  phone: boolean;
}

export interface PanelPage {
  title: string;
  /** It can be drawn for a phone and for a desktop. */
  hasViews?: boolean;
  /** Lines beyond the room's height are cut, so the most important ones come first. */
  draw(room: PanelRoom): Line[];
}

/** The live picture that goes with a question or a task. */
export interface Panel {
  pages: PanelPage[];
  /** The index of the page to show first. */
  start?: number;
  /** What the pages are, in the plural, for the key hint. Without it, only the first page is shown. */
  noun?: string;
  /** The width in pixels that each view stands for. */
  widths?: { phone?: number; desktop?: number };
  /** The view to show first. */
  view?: 'phone' | 'desktop';
  /** What it draws can change while nobody presses a key, so it is drawn again every second. */
  live?: boolean;
  /** The panel holds what the user must know to answer, so drivers without pictures print it too. */
  essential?: boolean;
}
