import type { ReviewKit, Sighting } from './kit.ts';

export type AltTextFault = 'file-name' | 'stand-in' | 'vague' | 'long' | 'repeats' | 'contradicts' | 'spacer';

export function readAltTexts(kit: ReviewKit): Sighting<AltTextFault>[] {
  const { all, isExposed, nameOf, notes, once, plain, textOf } = kit;
  const FILE_NAME = /^\S+\.(png|jpe?g|gif|svg|webp|avif|bmp|tiff?|ico)$|^(img|dsc[nf]?|pxl)[-_ ]?\d{3}[\d_-]*$/i;
  const STAND_IN =
    /^((an?|the) )?(image|img|picture|pic|photo(graph)?|graphic|alt( text)?|image description|placeholder|untitled|null|undefined|bild|imagen|imagem|immagine|foto)([-_ ]?\d+)?$/;
  const VAGUE = /^(logo|icon|banner|thumbnail|button|chart|graph|diagram|illustration|screenshot|(hero|banner) image)$/;
  const ORNAMENT = /^(spacer|space|blank|shim|bullet|divider|separator|border|decorati(on|ve))( (image|gif))?$/;
  const LONGEST = 250;
  const { found, note } = notes<AltTextFault>();
  const textIn = once(textOf);

  const isRepeatedBeside = (image: Element, alt: string): boolean => {
    // axe-core reports the text of these parents.
    if (plain(textIn(image.closest('a[href], button, p, li, td, th') ?? image)) === alt) return false;
    const caption = image.closest('figure')?.querySelector('figcaption');
    const neighbours = [caption, image.nextSibling, image.previousSibling, image.nextElementSibling];
    return neighbours.some((node) => node && !/^H\d$/.test(node.nodeName) && plain(textOf(node)) === alt);
  };

  for (const image of all('img, input[type="image"], area[alt], [role="img"]')) {
    const said = image.matches('[alt], [aria-label], [aria-labelledby]') ? nameOf(image) : '';
    const title = image.getAttribute('title')?.trim();
    if ((!said && !title) || !(image.matches('area') || isExposed(image))) continue;
    const alt = plain(said);
    const source = image.getAttribute('src') ?? '';
    const stem = source.startsWith('data:')
      ? ''
      : (source
          .split(/[?#]/)[0]
          ?.split('/')
          .pop()
          ?.replace(/\.\w+$/, '') ?? '');
    const isIgnored = image.matches('[role="presentation"], [role="none"]');
    const isSpacer =
      /^(spacer|shim|blank|clear|transparent|1x1|pixel)$/i.test(stem) && !image.matches('[data-src], [srcset], a *');
    if (!said) {
      if (image.matches('img[alt]') && !isIgnored) note('contradicts', image, title);
    } else if (isIgnored) note('contradicts', image, said);
    else if (FILE_NAME.test(said) || (said === stem && /_|-.*-|-\d{3}/.test(stem) && !/\s/.test(stem))) {
      // In a list of files, the name is what the picture is about.
      if (!textIn(image.parentElement?.parentElement ?? image).includes(said)) note('file-name', image, said);
    } else if (ORNAMENT.test(alt) || isSpacer) note('spacer', image, said);
    else if (STAND_IN.test(alt)) note('stand-in', image, said);
    else if (VAGUE.test(alt)) note('vague', image, said);
    else if (said.length > LONGEST && !image.hasAttribute('aria-labelledby')) note('long', image, String(said.length));
    else if (alt && image.matches('img:not([aria-labelledby])') && isRepeatedBeside(image, alt))
      note('repeats', image, said);
  }
  return found;
}
