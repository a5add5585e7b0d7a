/** What one page looks like, as the browser drew it. */
export interface Traits {
  /** The shares of the first screenful that are tinted, and that are pictures. */
  tinted: number;
  pictured: number;
  headingSize: number;
  headingFamily: string;
  animations: string[];
  blocks: string[];
  /** The space above and between the blocks, in pixels. */
  spacing: number;
  menu: 'side' | 'top' | 'none';
  centred: boolean;
  controls: string[];
}

/** Runs in the page, so it can use nothing from outside itself. */
export function readTraits(): Traits {
  const shown = (selector: string): Element[] =>
    [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility());
  const [main = document.body] = shown('main');
  const view = main.getBoundingClientRect();
  const bottom = Math.min(view.bottom, innerHeight);
  const points = Array.from({ length: 900 }, (_, n) =>
    document.elementsFromPoint(
      view.left + (((n % 30) + 0.5) / 30) * view.width,
      view.top + ((Math.floor(n / 30) + 0.5) / 30) * (bottom - view.top),
    ),
  );
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.background = 'var(--color-action-subtle)';
  const tint = getComputedStyle(probe).backgroundColor;
  probe.remove();
  const share = (has: (element: Element) => boolean): number =>
    points.filter((stack) => stack.some(has)).length / points.length;
  const [heading = main] = shown('h1');
  const { fontSize, fontFamily, textAlign } = getComputedStyle(heading);
  const { rowGap, paddingTop } = getComputedStyle(main);
  const menu = shown('header')[0]?.getBoundingClientRect();
  const controls = {
    sorting: 'th button',
    steps: '[data-step]',
    lanes: '[data-group-by]',
    cards: 'li > .picture + .tile-body',
    rows: '.list',
  };
  return {
    tinted: share((element) => main.contains(element) && getComputedStyle(element).backgroundColor === tint),
    pictured: share((element) => element.matches('.picture')),
    headingSize: Number.parseFloat(fontSize),
    headingFamily: fontFamily,
    animations: [...new Set(shown('body *').map((it) => getComputedStyle(it).animationName))].sort(),
    blocks: shown('main [data-block]').map((it) => (it as HTMLElement).dataset.block ?? ''),
    spacing: Number.parseFloat(rowGap) + Number.parseFloat(paddingTop),
    menu: !menu ? 'none' : menu.height > menu.width ? 'side' : 'top',
    centred: textAlign === 'center',
    controls: Object.entries(controls).flatMap(([name, selector]) => (shown(selector).length ? [name] : [])),
  };
}
