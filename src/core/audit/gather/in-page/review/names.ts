import type { ReviewKit, Sighting } from './kit.ts';

export type NameFault = 'page' | 'frame' | 'same-frame' | 'button' | 'abbreviation';

export function readNames({ all, isExposed, nameOf, notes, once, plain, textOf }: ReviewKit): Sighting<NameFault>[] {
  const UNTITLED =
    /^(untitled( (document|page|site))?([- ]?\d+)?|no title|(page |document |site |my |new )?title( (goes )?here)?|(enter|insert) .*title.* here|(new |my |web ?|html |test )?(document|page)( \d)?|index|default|undefined|null|unbenanntes dokument|(document )?sans titre)$/;
  const STARTER =
    /^(react app|create (next|react|t3) app|vite app|vite \+ .{2,20}|(vite|my)-(project|app)|(vue|svelte|nuxt|angular|ionic|webpack|parcel|expo) app|new remix app|new react router app|welcome to nuxt|astro basics|my (web)?site)$/;
  const FILE_NAME = /^\S+\.(html?|php|aspx?|jsp)$/;
  const FRAME =
    /^((an?|the|my|inline) )?(i?frame|embed(ded)?( content)?|content|widget|window|title|untitled|blank)([-_ ]?\d+)?$|^https?:\/\/\S+$/;
  const BUTTON =
    /^((a |my )?(button|btn)( ?\d+| text| label)?|(click|press|tap)( (here|me|this))?|here|icon|image|label|untitled)$/;
  const GLYPH = /^[✕✖✗☰≡⋮⋯….»«›‹▶◀►◄▲▼\p{Co}]+$/u;
  const { found, note } = notes<NameFault>();

  const title = all('title').find((element) => element instanceof HTMLTitleElement);
  const page = plain(textOf(title));
  const isItsHeading = /^(index|my .*)$/.test(page) && plain(textOf(document.querySelector('h1'))) === page;
  if (title && !isItsHeading && [UNTITLED, STARTER, FILE_NAME].some((pattern) => pattern.test(page))) {
    note('page', title, textOf(title));
  }

  const sources = new Map<string, string | null>();
  for (const frame of all('iframe, frame').filter(
    (frame) => isExposed(frame) && frame.getAttribute('tabindex') !== '-1',
  )) {
    const said = frame.matches('[aria-label], [aria-labelledby]') ? nameOf(frame) : frame.title.trim();
    const name = plain(said);
    const source = frame.getAttribute('srcdoc') ?? frame.getAttribute('src');
    if (FRAME.test(name) || FILE_NAME.test(name)) note('frame', frame, said);
    else if (name && sources.has(name) && sources.get(name) !== source) note('same-frame', frame, said);
    sources.set(name, source);
  }

  // On a keypad, × is a word.
  const isKeypad = once((keys) => textOf(keys).includes('÷'));
  for (const button of all('button, [role="button"], input[type="button"], input[type="submit"]')) {
    const said = nameOf(button) || (button instanceof HTMLInputElement ? button.value : '');
    const isCross = said === '×' && !isKeypad(button.parentElement?.parentElement ?? button);
    const isVague = BUTTON.test(plain(said)) || GLYPH.test(said) || isCross;
    if (isVague && !button.getAttribute('title') && isExposed(button)) note('button', button, said);
  }

  const abbreviations = all('abbr');
  const isExplained = (short: Element): boolean =>
    Boolean(short.getAttribute('title')?.trim()) ||
    short.matches('[aria-label], [aria-describedby], a *, dfn *, dt *') ||
    /\($/.test(textOf(short.previousSibling)) ||
    /^\(/.test(textOf(short.nextSibling));
  const explained = new Set(abbreviations.filter(isExplained).map(textOf));
  for (const short of abbreviations) if (!explained.has(textOf(short))) note('abbreviation', short, textOf(short));
  return found;
}
