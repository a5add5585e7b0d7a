import type { CountWords } from './common-words.ts';
import type { Passage, ReviewKit, Sighting } from './kit.ts';

/** The text of the first three is the declared language, a space, and the language or script that was found. */
export type LanguageFault = 'page' | 'part' | 'unmarked' | 'needs-rtl' | 'needs-ltr';

export function readLanguages({ notes, passages }: ReviewKit, countWords: CountWords): Sighting<LanguageFault>[] {
  const SAMPLE = 240;
  const SCRIPTS = [
    'Cyrl',
    'Grek',
    'Arab',
    'Hebr',
    'Deva',
    'Beng',
    'Taml',
    'Thai',
    'Geor',
    'Armn',
    'Hang',
    'Hira',
    'Kana',
    'Hani',
  ].map((code) => ({ code, letters: new RegExp(`\\p{sc=${code}}`, 'gu') }));
  const MIXES: Record<string, string[]> = {
    Jpan: ['Hira', 'Kana', 'Hani'],
    Kore: ['Hang', 'Hani'],
    Hans: ['Hani'],
    Hant: ['Hani'],
  };
  const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/g;
  const { found, note } = notes<LanguageFault>();
  const count = (text: string, letters: RegExp): number => text.match(letters)?.length ?? 0;

  const declaredBy = (owner: Element): { language: string; scripts: string[] } | undefined => {
    try {
      const { language, script } = new Intl.Locale(owner.getAttribute('lang') ?? '');
      const usual = script ?? new Intl.Locale(language).maximize().script;
      if (!usual) return undefined;
      const scripts = /^(uz|az|bs|kk|ku|tk)$/.test(language) ? [usual, 'Cyrl', 'Arab'] : (MIXES[usual] ?? [usual]);
      return { language: /^n[obn]$/.test(language) ? 'da' : language, scripts };
    } catch {
      // axe-core reports a tag that is not valid.
      return undefined;
    }
  };

  /** What the text is in instead; `true` when it fits; nothing when it is too short to tell. */
  const judge = (text: string, language: string, scripts: string[], least: number): string | true | undefined => {
    if (/[\u0370-\u1dff\u3040-\ud7ff]/.test(text)) {
      const shares = SCRIPTS.map(({ code, letters }) => ({ code, share: count(text, letters) }));
      const own = shares.filter(({ code }) => scripts.includes(code)).reduce((sum, { share }) => sum + share, 0);
      const foreign = shares.filter(({ code }) => !scripts.includes(code)).sort((a, b) => b.share - a.share);
      const total = foreign.reduce((sum, { share }) => sum + share, 0);
      if (total >= least * 5 && total > 2 * (own + count(text, /[a-z]/gi))) return foreign[0]?.code;
      if (own > 0) return true;
    }
    const words = text.toLowerCase().match(/[a-zß-ɏ]+(?![a-zß-ɏ]| ?[|/])/g) ?? [];
    // A row of language codes, such as de, en and es, is made of common words.
    if (words.filter((word) => word.length === 2).length > words.length * 0.6) return undefined;
    const counts = countWords(words);
    const own = counts.get(language) ?? 0;
    let [best, most] = [language, own];
    for (const [other, hits] of counts) if (hits > most) [best, most] = [other, hits];
    if (best === language) return own >= 2 || undefined;
    // A language with no list here may be a close relative of one that has; none is that close to English.
    const isTrusted = best === 'en' || (best !== 'la' && (countWords.knows(language) || !scripts.includes('Latn')));
    return isTrusted && most >= least && most >= own * 2 + 1 && most >= words.length * 0.15 ? best : undefined;
  };

  const checkDirection = ({ element, text, longest }: Passage): void => {
    const sample = text.slice(0, SAMPLE);
    const backwards = count(sample, RIGHT_TO_LEFT);
    if (backwards === 0 && sample.length < 20) return;
    const { direction, unicodeBidi } = getComputedStyle(longest.parentElement ?? element);
    if ((direction === 'rtl') === backwards > 0 || getComputedStyle(element).unicodeBidi === 'plaintext') return;
    if (backwards >= 12 && backwards > 3 * count(sample, /[a-z]/gi)) note('needs-rtl', element, text);
    const isSentence =
      count(sample, /[a-z]{2,}\s/gi) >= 3 &&
      (/[.!?]$/.test(text) || unicodeBidi.includes('override') || element.hasAttribute('dir'));
    if (backwards === 0 && isSentence) note('needs-ltr', element, text);
  };

  const parts = new Map<Element, Passage[]>();
  for (const passage of passages()) {
    if (passage.text.length < 8 || !passage.element.checkVisibility()) continue;
    checkDirection(passage);
    const owner = passage.element.closest('[lang], [translate="no"]');
    if (owner && !parts.get(owner)?.push(passage)) parts.set(owner, [passage]);
  }

  for (const [owner, own] of parts) {
    const declared = declaredBy(owner);
    if (!declared) continue;
    const isPage = owner.matches('html, body');
    const least = isPage || own.length > 1 ? 3 : 2;
    const verdicts = own.map(({ text }) => judge(text.slice(0, SAMPLE), declared.language, declared.scripts, least));
    const weights = new Map<string | true | undefined, number>();
    for (const [index, verdict] of verdicts.entries())
      weights.set(verdict, (weights.get(verdict) ?? 0) + (own[index]?.text.length ?? 0));
    const [main, weight = 0] = [...weights].filter(([verdict]) => verdict).sort((a, b) => b[1] - a[1])[0] ?? [];
    const tag = owner.getAttribute('lang');
    const isMostly = weight > 4 * (weights.get(true) ?? 0) && weight * 2 > (weights.get(undefined) ?? 0);
    const isOneQuotation = isPage && weights.has(true) && verdicts.filter((verdict) => verdict === main).length === 1;
    if (typeof main === 'string' && isMostly && !isOneQuotation) {
      note(isPage ? 'page' : 'part', owner, `${tag} ${main}`);
      continue;
    }
    for (const [index, { element }] of own.entries()) {
      if (typeof verdicts[index] === 'string') note('unmarked', element, `${tag} ${verdicts[index]}`);
    }
  }
  return found;
}
