import type { Kit } from '../../in-page/kit.ts';

export interface Opened {
  selector: string;
  hasRole: boolean;
  isModal: boolean;
  stops: number;
  closer?: { selector: string; name: string };
}

/** The dialog among what was revealed: one that says so, or a box on a backdrop that covers the window. */
export function findDialog({ find, selectorOf, isVisible }: Kit, revealed: string[]): Opened | undefined {
  const DIALOG = 'dialog[open], [role="dialog"], [role="alertdialog"]';
  const STOPS = 'a[href], button, input, select, textarea, [tabindex]:not([tabindex^="-"])';
  const roots = revealed.flatMap((selector) => find(selector) ?? []);
  const covers = (element: Element): boolean => {
    const { width, height, left } = element.getBoundingClientRect();
    const { position, backgroundColor } = getComputedStyle(element);
    return (
      position === 'fixed' &&
      left < 5 &&
      width > innerWidth * 0.95 &&
      height > innerHeight * 0.95 &&
      /^rgba.*0\.\d+\)|\/ 0\./.test(backgroundColor)
    );
  };
  const backdrop = roots.flatMap((root) => [root, ...root.children]).find(covers);
  const declared = roots
    .flatMap((root) => (root.matches(DIALOG) ? root : [...root.querySelectorAll(DIALOG)]))
    .find(isVisible);
  const dialog =
    declared ??
    (backdrop && [backdrop, ...roots].find((it) => it.textContent?.trim() && !it.matches('nav, :has(nav)')));
  if (!dialog) return undefined;
  const stops = [...dialog.querySelectorAll(STOPS)].filter(isVisible);
  const nameOf = (element: Element): string => (element.ariaLabel || element.textContent || '').trim();
  const closer = stops.find(
    (it) =>
      it.matches('button') &&
      /^(close|cancel|dismiss|not now|no thanks|[×✕✖x])($|\s(dialog|window|modal))/i.test(nameOf(it)),
  );
  return {
    selector: selectorOf(dialog),
    hasRole: declared !== undefined,
    isModal: backdrop !== undefined || dialog.matches(':modal, [aria-modal="true"]'),
    stops: stops.length,
    closer: closer && { selector: selectorOf(closer), name: nameOf(closer) },
  };
}

/** `nowhere` is the browser's own bar, which Tab reaches from a native dialog too. */
export function focusRelativeTo({ find }: Kit, selector: string): 'inside' | 'outside' | 'nowhere' {
  const active = document.activeElement;
  if (!active || active === document.body || !active.checkVisibility({ visibilityProperty: true })) return 'nowhere';
  return find(selector)?.matches(':focus-within') ? 'inside' : 'outside';
}

export const expandedState = ({ find }: Kit, selector: string): string | null => find(selector)?.ariaExpanded ?? null;

export const menuAmong = ({ find, selectorOf }: Kit, revealed: string[]): string | undefined =>
  revealed
    .flatMap(
      (selector) =>
        (find(selector)?.matches('[role="menu"]') ? find(selector) : find(selector)?.querySelector('[role="menu"]')) ??
        [],
    )
    .map(selectorOf)[0];
