import type { Passage, ReviewKit, Sighting } from './kit.ts';

export type OutlineFault = 'fake-heading' | 'no-headings' | 'fake-list' | 'spacing';

export function readOutline({ all, isVisible, notes, passages, textOf }: ReviewKit): Sighting<OutlineFault>[] {
  const HEADING = 'h1, h2, h3, h4, h5, h6, [role="heading"]';
  const OWN_ROLE = `${HEADING}, a, button, label, legend, summary, caption, figure, th, dt, li, nav, footer, blockquote, address, hgroup, [role="alert"], [role="status"], [role="note"], [aria-hidden="true"]`;
  const BULLET = /^([•·▪■●○◦‣►▸➤→✓✔]\s*|[*+–-]\s+)\S/;
  // A sentence, a lead-in, a figure, a caption or the label of a note.
  const NOT_A_TITLE =
    /[.,;:!。：]$|^[^\p{L}]*$|^\W?\d[\d.,]*\S?(\s\S+)?$|^(table|figure|example|note|tip|warning|caution|important|see also)\b/iu;
  const LONG_PAGE = 3000;
  const { found, note, hasRoom } = notes<OutlineFault>();
  const blocks = passages();

  const lookOf = ({ longest, element }: Passage): { size: number; isBold: boolean } => {
    const { fontSize, fontWeight } = getComputedStyle(longest.parentElement ?? element);
    return { size: Number.parseFloat(fontSize), isBold: Number(fontWeight) >= 600 };
  };
  const isFakeHeading = (line: Passage, next: Passage, before?: Passage): boolean => {
    const { element, text, longest } = line;
    if (text.length > 70 || next.text.length < Math.max(30, text.length) || !element.matches('p, div, center'))
      return false;
    if (NOT_A_TITLE.test(text)) return false;
    if (textOf(longest) !== textOf(element) || longest.parentElement?.closest(OWN_ROLE)) return false;
    // What follows a heading at once is its subtitle.
    if (before?.element.matches('h2, h3, h4, h5, h6') || next.element.closest(HEADING)) return false;
    if (!element.nextElementSibling?.contains(next.element) && next.element !== element.parentElement) return false;
    const [own, body] = [lookOf(line), lookOf(next)];
    if (before?.element.matches('h1') && !own.isBold && own.size < body.size * 1.5) return false;
    const standsOut = own.size >= body.size * 1.3 || (own.isBold && own.size >= Math.max(body.size, 15));
    return standsOut && !body.isBold && isVisible(element);
  };

  /** How many lines in a row, at most, begin like the items of one list. */
  const longestRun = (lines: string[]): number => {
    let [run, longest] = [0, 0];
    for (const line of lines) {
      const number = line.match(/^\(?(\d{1,2})[.)]\s+\S/)?.[1];
      if (BULLET.test(line) || Number(number) === run + 1) run += 1;
      else if (line) run = Number(number === '1');
      longest = Math.max(longest, run);
    }
    return longest;
  };

  for (const [index, block] of blocks.entries()) {
    const next = blocks[index + 1];
    if (next && hasRoom('fake-heading') && isFakeHeading(block, next, blocks[index - 1]))
      note('fake-heading', block.element, block.text);
    const { element, text } = block;
    if (
      !(BULLET.test(text) || /^1[.)]\s/.test(text)) ||
      !element.matches('p, div') ||
      element.closest('li, [role="listitem"], [class*="footnote"]')
    )
      continue;
    const second = element.nextElementSibling;
    const run = [element, second, second?.nextElementSibling];
    const isFirst = !BULLET.test(textOf(element.previousElementSibling));
    const areLines = run.every(
      (line) => line?.localName === element.localName && !line.querySelector(`${HEADING}, input`),
    );
    if (isFirst && areLines && longestRun(run.map(textOf)) === 3) note('fake-list', element, text);
  }

  const breaks = all('br');
  for (const lineBreak of breaks) {
    const line = lineBreak.previousSibling;
    if (!(line instanceof Element) || !line.matches('b, strong') || textOf(line.previousSibling)) continue;
    const text = textOf(line);
    const isTitle = text.length <= 70 && !NOT_A_TITLE.test(text) && !line.closest(`${OWN_ROLE}, dd`);
    if (isTitle && textOf(lineBreak.nextSibling).length > 120) note('fake-heading', line, text);
  }
  for (const parent of new Set(breaks.flatMap((lineBreak) => lineBreak.parentElement ?? []))) {
    if (parent.closest('pre, code, tt, samp, [contenteditable]')) continue;
    const pieces = Array.from(parent.childNodes, (node) => {
      if (node.nodeName === 'BR') return '\n';
      return node instanceof Comment ? '' : textOf(node) || (node instanceof Element ? '\u200b' : '');
    });
    const lines = pieces
      .join(' ')
      .split('\n')
      .map((line) => line.trim());
    if (longestRun(lines) >= (/[•▪●◦]/.test(parent.textContent ?? '') ? 2 : 3))
      note(
        'fake-list',
        parent,
        lines.find((line) => longestRun([line])),
      );
    if (pieces.join('').includes('\n\n\n')) note('spacing', parent, 'A run of line breaks');
  }
  for (const paragraph of all('p')) {
    if (paragraph.childElementCount > 1 || paragraph.firstChild?.nodeValue?.trim() || textOf(paragraph)) continue;
    if (paragraph.matches('[role], [aria-live], [contenteditable] *') || paragraph.querySelector(':not(br)')) continue;
    const holdsSpace = paragraph.firstElementChild || paragraph.textContent?.includes('\u00a0');
    // The parser leaves an empty paragraph on either side of a block that was written inside one.
    const isLeftOver = [paragraph.previousElementSibling, paragraph.nextElementSibling].some(
      (other) => other && !other.matches('p, h1'),
    );
    const awaitsText = paragraph.matches('[id], [class]');
    if (holdsSpace || !(isLeftOver || awaitsText)) note('spacing', paragraph, 'An empty paragraph');
  }

  if (!document.querySelector(HEADING) && document.body) {
    const shown = blocks.filter(
      ({ element, text }) => text.length > 80 && !element.closest('td, li') && element.checkVisibility(),
    );
    if (shown.reduce((sum, { text }) => sum + text.length, 0) > LONG_PAGE) note('no-headings', document.body);
  }
  return found;
}
