import type { Kit } from './kit.ts';

type Marked = typeof globalThis & { unmark?: () => void };

/** Scrolls to an element and draws a frame around it, and paints over every secret that shows. */
export function mark({ find, all }: Kit, { selector, secrets }: { selector?: string; secrets: string[] }): void {
  const scrolledTo = { left: scrollX, top: scrollY, behavior: 'instant' as const };
  const layer = document.createElement('draftline-marks');
  layer.style.cssText = 'all: initial; position: fixed; inset: 0; pointer-events: none; z-index: 2147483647';
  const draw = ({ left, top, right, bottom }: DOMRect, margin: number, look: string): void => {
    const [x, y] = [Math.max(left - margin, 2), Math.max(top - margin, 2)];
    const [width, height] = [
      Math.min(right + margin, innerWidth - 2) - x,
      Math.min(bottom + margin, innerHeight - 2) - y,
    ];
    const box = layer.appendChild(document.createElement('div'));
    box.style.cssText = `all: initial; position: fixed; box-sizing: border-box; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; ${look}`;
  };

  let element: Element | null = selector && !/^(html|body)\b[^ ]*$/.test(selector) ? find(selector) : null;
  // Something hidden is shown by what holds it.
  while (element && element.getClientRects().length === 0) element = element.parentElement;
  if (element && !element.matches('html, body')) {
    const { top, bottom, height } = element.getBoundingClientRect();
    const block = height > innerHeight ? 'start' : 'center';
    if (top < 0 || bottom > innerHeight) element.scrollIntoView({ block, behavior: 'instant' });
    scrollTo({ left: scrolledTo.left, behavior: 'instant' });
    draw(
      element.getBoundingClientRect(),
      5,
      'border: 3px solid #e5004f; border-radius: 4px; box-shadow: 0 0 0 2px #fff',
    );
  }
  const tells = (text: string | null): boolean => secrets.some((secret) => text?.includes(secret));
  for (const it of secrets.length ? all('body, body *, :host *') : []) {
    const holdsOne = tells(it.textContent) && ![...it.children].some((child) => tells(child.textContent));
    if (
      holdsOne ||
      tells((it as HTMLInputElement).value?.toString() ?? null) ||
      (it instanceof HTMLIFrameElement && tells(it.contentDocument?.body?.textContent ?? null))
    ) {
      const range = document.createRange();
      range.selectNodeContents(it);
      for (const box of [it, range]) draw(box.getBoundingClientRect(), 2, 'background: #111');
    }
  }
  // As a popover it lies over an open dialog too.
  layer.popover = 'manual';
  document.documentElement.append(layer);
  layer.showPopover();
  (globalThis as Marked).unmark = () => {
    layer.remove();
    scrollTo(scrolledTo);
  };
}

export const unmark = (): void => (globalThis as Marked).unmark?.();
