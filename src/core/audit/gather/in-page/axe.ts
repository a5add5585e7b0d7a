import type Axe from 'axe-core';
import type { Kit } from './kit.ts';

export interface Violation {
  id: string;
  help: string;
  impact: string;
  tags: string[];
  selector: string;
  message: string;
  /** For a contrast fault: the colours of the text and of what is behind it. */
  colors?: string;
}

/** axe-core must have been loaded. */
export async function runAxe({ selectorOf }: Kit, options: Axe.RunOptions): Promise<Violation[]> {
  const { axe } = globalThis as unknown as { axe: typeof Axe };
  axe.configure({ noHtml: true });
  // axe takes a page with no background for white, though the browser draws a dark scheme on near-black.
  const root = document.documentElement;
  const isBare = [root, document.body].every((part) => getComputedStyle(part).backgroundColor === 'rgba(0, 0, 0, 0)');
  const backdrop = new CSSStyleSheet();
  backdrop.replaceSync(isBare ? 'html { background-color: Canvas }' : '');
  if (isBare) document.adoptedStyleSheets.push(backdrop);

  // Contrast takes half of axe's time. On a long page, a few texts of each look stand for the rest.
  const [LONG_PAGE, PER_LOOK, PER_RULE] = [400, 3, 25];
  const backdrops = new Map<Element | null, string>([[null, '']]);
  const backdropOf = (element: Element | null): string => {
    if (element && !backdrops.has(element)) {
      const { backgroundColor, backgroundImage, opacity, position } = getComputedStyle(element);
      const isApart = backgroundImage !== 'none' || /absolute|fixed/.test(position);
      const isClear = backgroundColor === 'rgba(0, 0, 0, 0)' && opacity === '1';
      const own = isApart ? `#${backdrops.size}` : isClear ? '' : backgroundColor + opacity;
      backdrops.set(element, backdropOf(element.parentElement) + own);
    }
    return backdrops.get(element) ?? '';
  };
  type Matcher = (element: Element, ...rest: unknown[]) => boolean;
  const contrast = (axe.utils as unknown as { getRule(id: string): { matches: Matcher } }).getRule('color-contrast');
  const { matches } = contrast;
  const taken = new Map<string, number>();
  if (document.getElementsByTagName('*').length > LONG_PAGE) {
    contrast.matches = (element, ...rest) => {
      const { color, fontSize, fontWeight, textShadow } = getComputedStyle(element);
      const look = [backdropOf(element), color, fontSize, fontWeight, textShadow].join();
      if ((taken.get(look) ?? 0) >= PER_LOOK || !matches(element, ...rest)) return false;
      // axe gives no verdict on a single sign, so such a text cannot stand for others.
      if (/[\p{L}\p{N}].*[\p{L}\p{N}]/su.test(element.textContent ?? '')) taken.set(look, (taken.get(look) ?? 0) + 1);
      else if (element.localName !== 'input') return false;
      return true;
    };
  }
  const { violations } = await axe.run(document, options);
  backdrop.disabled = true;
  contrast.matches = matches;

  return violations.flatMap(({ id, help, tags, nodes }) =>
    nodes.slice(0, id === 'color-contrast' ? undefined : PER_RULE).map(({ element, impact, any, all, none }) => {
      const [failure] = [...all, ...none, ...any];
      return {
        id,
        help,
        tags,
        impact: impact ?? 'minor',
        selector: selectorOf(element ?? root),
        message: failure?.message ?? help,
        colors: failure?.data?.fgColor && `${failure.data.fgColor} on ${failure.data.bgColor}`,
      };
    }),
  );
}

export function frameAt({ selectorOf }: Kit, index: number): string {
  return selectorOf(document.querySelectorAll('iframe, frame')[index] ?? document.documentElement);
}
