import type { ReviewKit, Sighting } from './kit.ts';

export type LinkUseFault = 'goes-nowhere' | 'disguised' | 'recording';

export function readLinkUses({
  all,
  isExposed,
  nameOf,
  notes,
  ownText,
  plain,
  textOf,
}: ReviewKit): Sighting<LinkUseFault>[] {
  const RECORDING = /\.(mp3|wav|og[gav]|m4[av]|flac|aac|wma|mp4|webm|mov|avi|wmv|mpe?g)([?#]|$)/i;
  const SAYS_TOP = /\b(top|up|haut|oben|arriba|inicio)\b|[↑▲^]/i;
  const { found, note, hasRoom } = notes<LinkUseFault>();
  const namesThisPage = (link: Element, name: string): boolean =>
    link.hasAttribute('aria-current') ||
    [document.title, textOf(document.querySelector('h1'))].some((title) => plain(title).includes(plain(name)));

  for (const link of all('a:is([href="#"], [href="#!"], [href^="javascript:" i]):not([role]:not([role="link"]))')) {
    if (!hasRoom('goes-nowhere') || !isExposed(link)) continue;
    const name = nameOf(link);
    const leadsToTop = link.matches('[href="#"]:not([onclick])') && (SAYS_TOP.test(name) || namesThisPage(link, name));
    if (!leadsToTop) note('goes-nowhere', link, name);
  }

  // axe-core reports a link that differs from its sentence in colour alone, but not one that does not differ at all.
  const LOOKS = ['textDecorationLine', 'color', 'fontWeight', 'fontStyle', 'fontFamily', 'backgroundImage'] as const;
  for (const link of all('p > a[href]')) {
    const { parentElement: sentence, firstElementChild } = link;
    if (!sentence || firstElementChild || !hasRoom('disguised')) continue;
    const [own, around] = [getComputedStyle(link), getComputedStyle(sentence)];
    if (LOOKS.some((look) => own[look] !== around[look]) || own.display !== 'inline') continue;
    const isBare = own.borderBottomStyle === 'none' && own.boxShadow === 'none' && own.backgroundColor.endsWith(', 0)');
    const isInProse = ownText(sentence).length > 20 && getComputedStyle(link, '::after').content === 'none';
    if (isBare && isInProse && textOf(link)) note('disguised', link, textOf(link));
  }

  const recordings = all('a[href]').filter((link) => RECORDING.test(link.getAttribute('href') ?? ''));
  if (recordings.length > 0 && !/trans[ck]ri[pz]|text version|captions|subtitle/i.test(textOf(document.body))) {
    for (const link of recordings) note('recording', link, nameOf(link));
  }
  return found;
}
