/** From this width on, the panel stands beside the question. */
const WIDE = 100;
const MARGIN = 1;
export const GUTTER = 3;
const NARROWEST_PANEL = 44;
const WIDEST_PANEL = 110;

export interface Layout {
  /** Inside the margins. */
  width: number;
  /** Between the header and the footer. */
  height: number;
  isWide: boolean;
  questionWidth: number;
  panelWidth: number;
}

/** The last row stays empty, so that no terminal scrolls. The question gets the width it needs before the panel does. */
export function layoutFor(columns: number, rows: number, needed: number = 0): Layout {
  const width = Math.max(20, columns - 2 * MARGIN);
  const isWide = columns >= WIDE && width - needed - GUTTER >= NARROWEST_PANEL;
  const questionWidth = isWide ? Math.max(needed, Math.min(64, Math.round(width * 0.44))) : width;
  const panelWidth = isWide ? Math.min(WIDEST_PANEL, width - questionWidth - GUTTER) : width;
  return { width, height: Math.max(4, rows - 4), isWide, questionWidth, panelWidth };
}
