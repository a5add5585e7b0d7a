import type { Kit } from '../../in-page/kit.ts';

export interface Party {
  selector: string;
  /** What it has in common with its like on this page and on others, and with nothing else. */
  family: string;
  name: string;
}

export function describeParty({ selectorOf }: Kit, element: Element): Party {
  const CHANGING = /\d{3}|^(is|has|js)-|^(active|current|selected|open|first|last|odd|even)$|-(odd|even|\d+)$/;
  // The ids of these are the anchors of one page's chapters, and say nothing of their looks.
  const ANCHORED = 'section, article, h1, h2, h3, h4, h5, h6, dt, a, .section, [class^="sect"], .refentry';
  const marksOf = (part: Element): string => {
    const classes = [...part.classList].filter((name) => !CHANGING.test(name)).sort();
    const id = part.getAttribute('id');
    const hasOwnId =
      id && !/\d|:/.test(id) && !part.matches(ANCHORED) && !(classes.length && part.matches('table, pre'));
    return hasOwnId ? `#${id}` : classes.map((name) => `.${name}`).join('');
  };
  const tag = element.localName;
  const shownText = (): string => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    let text = '';
    for (let node = walker.nextNode(); node && text.length < 60; node = walker.nextNode()) {
      const parent = node.parentElement;
      const gap = parent?.firstChild === node && parent.matches('li, td, th, p, div, a, button, h1, h2, h3') ? ' ' : '';
      if (parent?.checkVisibility({ visibilityProperty: true }))
        text = `${text}${gap}${node.nodeValue}`.replace(/\s+/g, ' ');
    }
    return text;
  };
  const said = element.matches('img, input, iframe, svg, select, textarea')
    ? ['aria-label', 'alt', 'title', 'placeholder'].map((name) => element.getAttribute(name)).find(Boolean)
    : shownText();
  const words = [...(said ?? '').slice(0, 400).replace(/\s+/g, ' ').trim()];
  const quote = words.length > 40 ? `${words.slice(0, 40).join('').trimEnd()}…` : words.join('');

  const familyOf = (): string => {
    if (marksOf(element)) return tag + marksOf(element);
    let around = element.parentElement;
    while (around && !marksOf(around) && !around.matches('header, footer, nav, aside, main, form, table, body'))
      around = around.parentElement;
    // A bare <div> says nothing about why it is as it is.
    const own =
      element.getAttribute('style')?.replace(/(font-size|line-height):[^;]*|[\d.;\s]/g, '') ||
      (/^(div|span|section)$/.test(tag) ? element.id || quote.slice(0, 20) : '');
    return `${around ? around.localName + marksOf(around) : ''} ${tag} ${own}`.trim();
  };

  const nouns: [string, string][] = [
    ['a', 'link'],
    ['button, [type="submit"], [type="button"]', 'button'],
    ['input, select, textarea', 'field'],
    ['img, svg, canvas', 'picture'],
    ['iframe, video', 'embedded content'],
    ['table', 'table'],
    ['pre', 'code block'],
    ['h1, h2, h3, h4, h5, h6', 'heading'],
    ['nav', 'navigation'],
    ['header', 'header'],
    ['footer', 'footer'],
    ['ul, ol, dl', 'list'],
    ['li', 'item'],
    ['p, span, label, dt, dd, td, th, code', 'text'],
    ['body', 'page'],
  ];
  const noun = nouns.find(([selector]) => element.matches(selector))?.[1] ?? 'box';
  const selector = selectorOf(element);
  const name = quote ? `the ${noun} "${quote}"` : `the ${noun} ${selector.split(' > ').at(-1)}`;
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return { selector, family: host instanceof Element ? `${host.localName} ${familyOf()}` : familyOf(), name };
}
