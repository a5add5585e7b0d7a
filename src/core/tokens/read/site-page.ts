/** Runs in the page: its custom properties, and the styles that most of its text, links and controls really have. */
export function sampleStyles(): Record<string, string> {
  const tokens: Record<string, string> = {};
  const { body } = document;
  const bodyStyle = getComputedStyle(body);
  for (const name of body.computedStyleMap().keys()) {
    if (name.startsWith('--') && !name.startsWith('--tw-')) tokens[name] = bodyStyle.getPropertyValue(name).trim();
  }
  const isClear = (color: string): boolean => /^rgba\(.*, 0\)$|\/ 0\)$/.test(color);
  const shown = (selector: string): HTMLElement[] =>
    [...document.querySelectorAll<HTMLElement>(selector)]
      .slice(0, 3000)
      .filter((it) => it.checkVisibility() && it.offsetWidth > 1);
  const styleOf = (element: Element, property: string): string => getComputedStyle(element).getPropertyValue(property);
  const ownText = (element: Element): number =>
    [...element.childNodes].reduce(
      (sum, node) => sum + (node.nodeType === 3 ? (node.nodeValue ?? '').trim().length : 0),
      0,
    );
  const ranked = (
    elements: HTMLElement[],
    property: string,
    weigh: (element: HTMLElement) => number = () => 1,
  ): string[] => {
    const totals = new Map<string, number>();
    for (const it of elements) totals.set(styleOf(it, property), (totals.get(styleOf(it, property)) ?? 0) + weigh(it));
    return [...totals]
      .sort((a, b) => b[1] - a[1])
      .flatMap(([value]) => (isClear(value) || /^(none|normal|0s)$/.test(value) ? [] : [value]));
  };
  const set = (name: string, value: string | undefined): void => {
    if (value) tokens[name] = value;
  };
  const byLength = (values: string[], most: number): string[] =>
    values
      .filter((it) => /^[\d.]+(px|s)$/.test(it) && Number.parseFloat(it) > 0)
      .slice(0, most)
      .sort((a, b) => Number.parseFloat(a) - Number.parseFloat(b));

  const all = shown('body *');
  const text = all.filter((it) => ownText(it) > 0 && !it.closest('a, button, h1, h2, h3, pre, code'));
  const covering = [
    ...all.filter((it) => it.offsetWidth > innerWidth * 0.9 && it.offsetHeight > innerHeight * 0.9).reverse(),
    body,
    document.documentElement,
  ];
  const canvas =
    /dark/.test(bodyStyle.colorScheme) && matchMedia('(prefers-color-scheme: dark)').matches ? '#121212' : '#ffffff';
  const page = covering.map((it) => styleOf(it, 'background-color')).find((it) => !isClear(it)) ?? canvas;
  set('color.background', page);
  const [ink = bodyStyle.color, muted] = ranked(text, 'color', ownText);
  set('color.text', ink);
  set('color.text-muted', muted);
  set(
    'color.link',
    ranked(
      shown('a[href]').filter((it) => ownText(it) > 0 && isClear(styleOf(it, 'background-color'))),
      'color',
    ).find((it) => it !== ink),
  );

  const vividness = (element: Element): number => {
    const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.fillStyle = styleOf(element, 'background-color');
    context.fillRect(0, 0, 1, 1);
    const [r = 0, g = 0, b = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
    return alpha < 200 ? 0 : Math.max(r, g, b) - Math.min(r, g, b) > 40 ? 100 : r < 70 ? 1 : 0;
  };
  const buttons = shown('button, [type=submit], [role=button], a[class]')
    .slice(0, 300)
    .filter((it) => vividness(it) > 0 && styleOf(it, 'background-color') !== page);
  const [fill] = ranked(buttons, 'background-color', vividness);
  const button = buttons.find((it) => styleOf(it, 'background-color') === fill);
  set('color.primary', fill);
  set('color.on-primary', button && styleOf(button, 'color'));
  set('radius.button', button && styleOf(button, 'border-top-left-radius'));
  const edged = all.filter((it) => styleOf(it, 'border-bottom-width') !== '0px' && !buttons.includes(it));
  set('color.border', ranked(edged, 'border-bottom-color')[0]);

  set('font.family.body', ranked(text, 'font-family', ownText)[0] ?? bodyStyle.fontFamily);
  set('font.family.heading', ranked(shown('h1, h2, h3'), 'font-family')[0]);
  set('font.family.mono', ranked(shown('code, pre'), 'font-family')[0]);
  set('font.size.body', ranked(text, 'font-size', ownText)[0]);
  set('font.weight.heading', ranked(shown('h1, h2, h3'), 'font-weight')[0]);
  for (const tag of ['h1', 'h2', 'h3']) set(`font.size.${tag}`, ranked(shown(tag), 'font-size')[0]);
  const scales: [string, string[]][] = [
    [
      'space',
      byLength(
        [...new Set(['padding-left', 'padding-top', 'row-gap'].flatMap((it) => ranked(all, it).slice(0, 4)))],
        10,
      ),
    ],
    ['radius', byLength(ranked(all, 'border-top-left-radius'), 4)],
    ['shadow', ranked(all, 'box-shadow').slice(0, 4)],
    ['duration', byLength(ranked(all, 'transition-duration'), 3)],
  ];
  for (const [group, values] of scales)
    for (const [index, value] of values.entries()) set(`${group}.${index + 1}`, value);
  return tokens;
}
