import type { ReviewKit, Sighting } from './kit.ts';

export type LinkTargetFault = 'new-window' | 'download';

export function readLinkTargets(kit: ReviewKit): Sighting<LinkTargetFault>[] {
  const { all, isExposed, nameOf, notes, textBy, textOf } = kit;
  const FILE = /\.(pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|epub|csv|zip|gz|tgz|bz2|xz|7z|rar|exe|msi|dmg|apk|iso)$/i;
  const SAYS_WINDOW =
    /\b(new|another|separate) (browser )?(window|tab)|\bopens? in\b|extern|pop-?up|neue[mns] (fenster|tab)|nouvel(le)? (onglet|fenêtre)|(nueva|nova) (ventana|pestaña|janela|aba)|nuova (finestra|scheda)|nieuw (venster|tabblad)|新しい|新窗口|새 창|нов\S+ (окн|вкладк)|[↗⧉]/i;
  const SAYS_FILE =
    /download|export|\bsave\b|\b(word|excel|powerpoint|spreadsheet|archive|tarball|installer)\b|\d ?[kmg]i?b\b|herunterladen|télécharg|descarg|scarica|baixar|скачать|ダウンロード|下载|다운로드/i;
  const { found, note, hasRoom } = notes<LinkTargetFault>();

  const saidOf = (link: HTMLAnchorElement): string =>
    [nameOf(link), link.title, textBy(link, 'aria-describedby'), textOf(link.nextSibling).slice(0, 40)].join(' ');
  const hasIcon = (link: Element): boolean =>
    (textOf(link) !== '' && link.querySelector('svg, img, i:empty, span:empty') !== null) ||
    !/^(none|normal)$/.test(getComputedStyle(link, '::after').content) ||
    getComputedStyle(link).backgroundImage.includes('url(');
  const baseTarget = document.querySelector('base[target]')?.getAttribute('target');

  for (const link of all('a[href]')) {
    if (!(link instanceof HTMLAnchorElement)) continue;
    const href = link.getAttribute('href')?.trim() ?? '';
    const script = `${href} ${link.getAttribute('onclick')}`;
    const opensWindow = /^_?(blank|new)$/i.test(link.target || baseTarget || '') || script.includes('window.open(');
    if (opensWindow && hasRoom('new-window') && !/^(mailto|tel):/i.test(href) && !link.hasAttribute('download')) {
      if (isExposed(link) && !SAYS_WINDOW.test(saidOf(link)) && !hasIcon(link)) note('new-window', link, nameOf(link));
    }
    const path = href.replace(/^(\w+:)?\/\/[^/]*|^mailto:.*|[?#].*/g, '');
    const format = path.match(FILE)?.[1]?.toLowerCase();
    if ((format || link.hasAttribute('download')) && hasRoom('download') && isExposed(link)) {
      const said = saidOf(link);
      const isTold =
        SAYS_FILE.test(said) || /\w\.\w{2,4}\b/.test(nameOf(link)) || (format && said.toLowerCase().includes(format));
      if (!isTold && !hasIcon(link)) note('download', link, nameOf(link));
    }
  }
  return found;
}
