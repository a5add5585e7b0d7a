import type { ReviewKit, Sighting } from './kit.ts';

export type StylingFault = 'words' | 'picture' | 'order';

/** Meaning that only the style sheets carry. */
export function readStyling({
  all,
  isExposed,
  isVisible,
  notes,
  passages,
  textOf,
}: ReviewKit): Sighting<StylingFault>[] {
  const PSEUDO = /::?(before|after)\b/g;
  const WORDS = /^"[^"]*\p{L}{3}[^"]*"$/u;
  const DECORATION =
    /bg|back(ground|drop)|pattern|texture|hero|banner|cover|gradient|shadow|decor|divider|border|corner|wave|blob|noise|icon|sprite|^url\("data:/i;
  const { found, note, hasRoom } = notes<StylingFault>();

  const checkWords = (element: Element, pseudo: string): void => {
    const { content, display, visibility, opacity, fontFamily } = getComputedStyle(element, pseudo);
    const isShown =
      display !== 'none' && visibility === 'visible' && opacity !== '0' && !/icon|symbol/i.test(fontFamily);
    if (!isShown || !WORDS.test(content) || /new (window|tab)|external/i.test(content)) return;
    if (element.closest('pre, code, [aria-label], [aria-labelledby]') || !isExposed(element)) return;
    const words = content.slice(1, -1).trim();
    if (!textOf(element).includes(words) && isVisible(element)) note('words', element, words);
  };
  const readRules = (rules: CSSRuleList): void => {
    for (const rule of rules) {
      if (rule instanceof CSSImportRule) readSheet(rule.styleSheet);
      else if (rule instanceof CSSStyleRule) {
        const { selectorText } = rule;
        if (!/:(before|after)/.test(selectorText) || !WORDS.test(rule.style.content)) continue;
        for (const element of all(selectorText.replace(/(^|[\s>+~,])(?=::)/g, '$1*').replace(PSEUDO, '')).slice(
          0,
          25,
        )) {
          for (const pseudo of new Set(selectorText.match(PSEUDO))) checkWords(element, pseudo);
        }
      } else if (rule instanceof CSSGroupingRule) readRules(rule.cssRules);
    }
  };
  const readSheet = (sheet: CSSStyleSheet | null): void => {
    try {
      if (sheet) readRules(sheet.cssRules);
    } catch (error) {
      // The rules of a sheet from another origin are closed to scripts.
      if (!(error instanceof DOMException)) throw error;
    }
  };
  for (const sheet of document.styleSheets) readSheet(sheet);

  for (const box of all('div, span, p, figure')) {
    if (box.firstElementChild || box.textContent?.trim() || !hasRoom('picture')) continue;
    const style = getComputedStyle(box);
    if (
      !style.backgroundImage.startsWith('url(') ||
      style.backgroundSize === 'cover' ||
      /absolute|fixed/.test(style.position)
    )
      continue;
    const file = style.backgroundImage.match(/([^/"]+)"\)/)?.[1] ?? '';
    const isOrnament = [file, style.backgroundImage.slice(0, 10), box.className].some((name) => DECORATION.test(name));
    if (
      isOrnament ||
      box.matches('[role], [title]') ||
      box.closest('a, button, [role="img"], [aria-label]:not(section, main)')
    )
      continue;
    const { width, height } = box.getBoundingClientRect();
    if (Math.min(width, height) >= 40 && isExposed(box)) note('picture', box, file);
  }

  const isMovedBefore = (later: Element, earlier: Element): boolean => {
    const [a, b] = [earlier.getBoundingClientRect(), later.getBoundingClientRect()];
    if (a.height === 0 || b.height === 0 || b.top > a.top + 2) return false;
    const styles = [earlier, later].map((element) => getComputedStyle(element));
    if (styles.some(({ position, display }) => /absolute|fixed|sticky/.test(position) || display === 'inline'))
      return false;
    if (b.bottom <= a.top + 1) return b.left < a.right && a.left < b.right;
    const isBefore = styles[0]?.direction === 'rtl' ? b.left >= a.right - 1 : b.right <= a.left + 1;
    // One block floated beside the text is an aside, not a change of order.
    return isBefore && b.top >= a.top - 2 && styles[0]?.float === styles[1]?.float;
  };
  const prose = passages().filter(({ text }) => text.length >= 15);
  for (const [index, { element, text }] of prose.entries()) {
    const earlier = prose[index - 1]?.element;
    // A heading is often put first for screen readers and drawn below its label, on purpose.
    if (!earlier || earlier.nextElementSibling !== element || !hasRoom('order') || !earlier.matches('p, div, li'))
      continue;
    if (
      isMovedBefore(element, earlier) &&
      !element.closest('[role="log"], nav, header, footer') &&
      !earlier.querySelector('a ~ a') &&
      isVisible(element) &&
      isVisible(earlier)
    ) {
      note('order', element, text);
    }
  }
  return found;
}
