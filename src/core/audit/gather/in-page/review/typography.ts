import type { ReviewKit, Sighting } from './kit.ts';

export type TypographyFault = 'tiny' | 'tight' | 'long-lines' | 'justified' | 'capitals' | 'italic';

export function readTypography({ isVisible, notes, passages, textOf }: ReviewKit): Sighting<TypographyFault>[] {
  const SMALLEST_PX = 10.5;
  const TIGHTEST = 1.15;
  const LONGEST_LINE = 150;
  const { found, note, hasRoom } = notes<TypographyFault>();

  const linesOf = (text: Text): number[] => {
    const range = new Range();
    range.selectNodeContents(text);
    return Array.from(range.getClientRects(), ({ width }) => width);
  };

  for (const { element, text, longest } of passages()) {
    const carrier = longest.parentElement;
    if (text.length < 15 || !carrier) continue;
    const style = getComputedStyle(carrier);
    const size = Number.parseFloat(style.fontSize);
    const report = (kind: TypographyFault, figure = text): void => {
      if (hasRoom(kind) && isVisible(carrier)) note(kind, element, figure);
    };
    if (size > 1 && size < SMALLEST_PX && !carrier.closest('sub, sup, [aria-hidden="true"]'))
      report('tiny', size.toFixed(0));
    // The rest is about running text. Headlines are set tight, or in capitals, on purpose.
    if (text.length < 60 || size > 24 || /^h\d$/.test(element.localName)) continue;
    const run = textOf(longest);
    const isCapitals = style.textTransform === 'uppercase' || !/\p{Ll}/u.test(run);
    if (isCapitals && (run.match(/[\p{Lu}\p{Ll}]{2,}[,.]? /gu)?.length ?? 0) >= 10) report('capitals');
    if (run.length >= 160 && style.fontStyle !== 'normal') report('italic');
    const spacing = Number.parseFloat(style.lineHeight) / size;
    if (spacing < TIGHTEST && hasRoom('tight') && linesOf(longest).length > 1) report('tight', spacing.toFixed(2));
    // Hyphens keep the gaps in justified lines even.
    if (
      style.textAlign === 'justify' &&
      style.hyphens !== 'auto' &&
      hasRoom('justified') &&
      linesOf(longest).length > 1
    )
      report('justified');
    if (run.length >= 2 * LONGEST_LINE && hasRoom('long-lines')) {
      const widths = linesOf(longest);
      const perLine = (run.length * widths.reduce((a, b) => Math.max(a, b), 0)) / widths.reduce((a, b) => a + b, 0);
      if (perLine > LONGEST_LINE) report('long-lines', String(Math.round(perLine / 10) * 10));
    }
  }
  return found;
}
