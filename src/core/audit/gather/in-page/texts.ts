import type { Kit } from './kit.ts';

export interface PageText {
  selector: string;
  text: string;
  /** It is prose on a page that is about code, where `undefined` and TODO are words like any other. */
  isTechnical?: boolean;
}

/**
 * What the page says, to the eye or to a screen reader, where it might be filler, garbled or leaked from the code.
 * Quoted code is left out. The signs here are loose; the content rules decide.
 */
export function readTexts({ selectorOf, ownText }: Kit): PageText[] {
  const SIGNS = [
    /lorem ipsum|dolor sit amet|goes here/i,
    // A framework may put the number in a text node of its own.
    /^(\w+ )?(item|title|heading|label|placeholder|text)\s*#?\d*$/i,
    /TODO|FIXME|undefined|NaN|^null$|Invalid Date|\[object /,
    /\{[{%]|<%|[$%]\{|<\?(php|=)/,
    /[ÃÂâðÐÑï][^ -~]|\ufffd|&#?\w+;/,
    /^[\w-]+([.:][\w-]+)+$|ranslation missing|\[missing "|__MSG_|\?\?\?/,
  ];
  const ATTRIBUTES = ['alt', 'placeholder', 'title', 'aria-label'];
  const CODE = 'code, pre, kbd, samp, tt, var';
  const MOST_FOR_A_SIGN = 100;
  const AROUND = 2000;

  const isAboutCode =
    /\b(documentation|docs|manual|changelog|release notes)\b/i.test(document.title) ||
    document.querySelector('pre') !== null ||
    document.querySelectorAll(CODE).length >= 3;
  const texts: PageText[] = [{ selector: 'title', text: document.title, isTechnical: isAboutCode }];
  const counts = SIGNS.map(() => 0);
  const signIn = (text: string): number =>
    SIGNS.findIndex((sign, index) => (counts[index] ?? 0) < MOST_FOR_A_SIGN && sign.test(text));
  const keep = (element: Element, text: string): void => {
    const sign = text ? signIn(text) : -1;
    if (sign < 0 || element.closest(CODE)) return;
    if (!(element.closest('select') ?? element).checkVisibility({ visibilityProperty: true })) return;
    counts[sign] = (counts[sign] ?? 0) + 1;
    const start = Math.max(0, text.search(SIGNS[sign] ?? '') - AROUND);
    const isTechnical = isAboutCode && !element.closest('button, label, input, output');
    texts.push({ selector: selectorOf(element), text: text.slice(start, start + 2 * AROUND), isTechnical });
  };

  const anySign = new RegExp(SIGNS.map(({ source }) => source).join('|'), 'i');
  const holders = new Set<Element>();
  const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = (node as Text).data.trim();
    const holder = text.length > 2 && anySign.test(text) && signIn(text) >= 0 && node.parentElement;
    if (holder && !holder.matches('script, style, textarea')) holders.add(holder);
  }
  for (const holder of holders) {
    // A linked or stressed word is judged in its sentence: "see the TODO list".
    const isWord = /^(TODO|FIXME)$/.test(ownText(holder)) && holder.parentElement && ownText(holder.parentElement);
    keep(holder, isWord ? (holder.parentElement?.textContent ?? '').replace(/\s+/g, ' ').trim() : ownText(holder));
  }
  for (const name of ATTRIBUTES) {
    for (const element of document.querySelectorAll(`body [${name}]`))
      keep(element, element.getAttribute(name)?.trim() ?? '');
  }
  const FIELD = 'textarea, input:not([type="checkbox"], [type="radio"], [type="password"])';
  for (const field of document.querySelectorAll<HTMLInputElement>(FIELD)) keep(field, field.value);
  return texts;
}
