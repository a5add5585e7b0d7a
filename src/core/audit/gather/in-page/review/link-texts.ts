import type { ReviewKit, Sighting } from './kit.ts';

export type LinkTextFault = 'vague' | 'vague-alone' | 'symbol' | 'same-text' | 'adjacent' | 'title-repeats';

export function readLinkTexts(kit: ReviewKit): Sighting<LinkTextFault>[] {
  const { all, isExposed, nameOf, notes, plain, textBy, textOf } = kit;
  const POINTING =
    /^((please )?(click|tap|press|go|see|look)( right)? (here|this|me)( (for|to) (more|details|more info(rmation)?|(learn|read|find out) more))?|here|click|this|(this |the )?link|this page|hier( klicken)?|klicken sie hier|(cliquez )?ici|((haz|haga) clic |pulse |clique )?aqu[ií]|clicca qui|klik hier|こちら|ここ)$/;
  const MORE =
    /^(((read|learn|see|view|find out) )?more( (here|info|information|details))?|details|info|continue reading|read on|mehr( erfahren)?|weiterlesen|en savoir plus|lire la suite|(leer|ver|saber) más|(leia|saiba) mais|leggi di più|lees meer)$/;
  const SYMBOL = /^[.,;:…·•»«›‹<>→←↑↓▶◀►◄|\s]+$/;
  const { found, note, hasRoom } = notes<LinkTextFault>();

  const lengthOf = kit.once((element) => element.textContent?.replace(/[\s\p{P}\p{S}]+/gu, '').length ?? 0);
  const hasOwnText = kit.once((element) => kit.ownText(element) !== '');
  /** The nearest ancestor that says more than the link does. */
  const contextOf = (link: Element): Element => {
    let around = link;
    while (around.parentElement && lengthOf(around) <= lengthOf(link)) around = around.parentElement;
    return around;
  };
  const isDescribed = (link: HTMLAnchorElement, name: string): boolean =>
    textBy(link, 'aria-describedby') !== '' || plain(link.title).length > name.length;
  const placeOf = ({ host, pathname, search }: HTMLAnchorElement): string =>
    host + pathname.replace(/\/(index\.\w+)?$/, '') + search;

  const checkWording = (link: HTMLAnchorElement, name: string, hasHeading: boolean): void => {
    if (link.matches('[aria-haspopup], [aria-expanded], [role]:not([role="link"])') || isDescribed(link, name)) return;
    const context = contextOf(link);
    const isInText = context.matches('p, li, td, th, tr, dd, dt, figcaption') || hasOwnText(context);
    const isMenuItem = link.matches('nav *, [role="navigation"] *, li > [href^="#"]');
    const endsTeaser = context.matches('p') && /[.!?…]\s*$/.test(link.previousSibling?.textContent ?? '');
    if (MORE.test(name) && (isMenuItem || (isInText && !endsTeaser))) return;
    note(isInText || hasHeading ? 'vague' : 'vague-alone', link, name);
  };

  const followsTwin = (link: HTMLAnchorElement, last: HTMLAnchorElement): boolean => {
    const areInline = [link, last].every((one) => getComputedStyle(one).display === 'inline');
    const isPair = !textOf(link) || !textOf(last) || (areInline && link.parentElement === last.parentElement);
    const isNear = last.parentElement?.parentElement?.contains(link);
    if (!isPair || !isNear || link.tabIndex < 0 || last.tabIndex < 0 || !isExposed(last)) return false;
    const between = new Range();
    between.setStartAfter(last);
    between.setEndBefore(link);
    return between.toString().trim() === '';
  };

  const namesakes = new Map<string, HTMLAnchorElement[]>();
  let section = 0;
  let last: HTMLAnchorElement | undefined;
  for (const link of all('a[href], h1, h2, h3, h4, h5, h6')) {
    if (!(link instanceof HTMLAnchorElement)) {
      if (link.localName !== 'a') section += 1;
      continue;
    }
    const said = nameOf(link);
    const name = plain(said);
    const href = link.getAttribute('href') ?? '';
    const isProse = (): boolean => isExposed(link) && !link.closest('code, pre, tt') && !link.querySelector('code, tt');
    if (POINTING.test(name) || MORE.test(name)) {
      if (isProse()) checkWording(link, name, section > 0);
    } else if (SYMBOL.test(said)) {
      // An index of operators links each to its place in a page.
      if (!/#./.test(href) && !isDescribed(link, '') && isProse()) note('symbol', link, said);
    } else if (/\p{L}{3}/u.test(name)) {
      const key = `${section} ${said.toLowerCase()}`;
      if (!namesakes.get(key)?.push(link)) namesakes.set(key, [link]);
    }
    if (link.title && name && hasRoom('title-repeats') && link.title.trim() === textOf(link) && isProse()) {
      const mayBeCut = [link, link.parentElement ?? link, ...link.children].some(
        (part) => getComputedStyle(part).textOverflow === 'ellipsis' || !kit.isVisible(part),
      );
      if (!mayBeCut) note('title-repeats', link, said);
    }
    const isTwin = last?.getAttribute('href') === href && !/^(#?$|javascript:)/i.test(href);
    if (last && isTwin && hasRoom('adjacent') && isProse() && followsTwin(link, last)) note('adjacent', link, href);
    last = link;
  }

  for (const links of namesakes.values()) {
    if (links.length < 2 || !hasRoom('same-text') || new Set(links.map(placeOf)).size < 2) continue;
    const firstIn = new Map<Element, HTMLAnchorElement>();
    for (const link of links.filter((link) => isExposed(link) && !link.querySelector('code'))) {
      const context = contextOf(link);
      const first = firstIn.get(context) ?? link;
      firstIn.set(context, first);
      const isToldApart = first.title !== link.title || link.hasAttribute('aria-describedby');
      if (placeOf(first) !== placeOf(link) && !isToldApart) note('same-text', link, nameOf(link));
    }
  }
  return found;
}
