import type { Kit, Place } from '../../in-page/kit.ts';

export interface Control extends Place {
  /**
   * `button` is any that says that it is one. `pointer` merely reacts to the mouse, or looks as if it did. `choice` and
   * `text` are fields, `hover` shows something when pointed at, and `link` has an address.
   */
  type: 'button' | 'pointer' | 'choice' | 'text' | 'form' | 'hover' | 'link';
  name: string;
  /** The same wherever one control is repeated. */
  signature: string;
  isVisible: boolean;
  /** The browser itself makes it work by keyboard. */
  isNative: boolean;
  /** Tab reaches it, or something else that does its job. */
  isReachable: boolean;
  hasListener: boolean;
  /** It is the tab, filter or page that is already showing. */
  isCurrent: boolean;
  /** A click brought it into view, as one does the buttons of a dialog. */
  isRevealed: boolean;
  url?: string;
}

/** Kept in the audit's own world. */
export interface Listening {
  listeners?: Map<Element, string>;
}

export function hearListeners(): void {
  const world = globalThis as Listening;
  const isFirst = !world.listeners;
  world.listeners = new Map();
  const hear = (event: Event): void => {
    const element = event.composedPath()[0] as Element;
    world.listeners?.set(element, `${world.listeners.get(element) ?? ''},${(event as CustomEvent).detail}`);
  };
  if (isFirst) addEventListener('draftline-listens', hear, true);
}

/** Everything that could be used, hidden or not. Of the rows of one list, only a few. */
export function readControls({ placeOf, selectorOf, isVisible, all }: Kit, within: string[] | undefined): Control[] {
  const listeners = (globalThis as Listening).listeners ?? new Map<Element, string>();
  const hears = (element: Element, types: RegExp): boolean => types.test(listeners.get(element) ?? '');
  const CLICKS = /\b(click|mousedown|mouseup|pointerdown|pointerup)\b/;
  const NATIVE = 'button, summary, input:is([type="button"], [type="submit"], [type="image"])';
  const ROLES = ['button', 'tab', 'switch', 'checkbox', 'menuitem', 'link'].map((role) => `[role="${role}"]`).join();
  const FIELDS =
    'select, textarea, input:not([type="hidden"], [type="button"], [type="submit"], [type="image"], [type="reset"])';
  const TABBABLE = `a[href], ${NATIVE}, ${FIELDS}, [tabindex]:not([tabindex^="-"]), [contenteditable]`;
  const FAKE_LINK = 'a:is([href="#"], [href="#!"], [href="#0"], [href^="javascript:" i])';
  const GROUPS = ['tablist', 'menu', 'menubar', 'listbox', 'radiogroup', 'tree', 'grid', 'toolbar']
    .map((role) => `[role="${role}"]`)
    .join();

  const found = new Map<Element, Control['type']>();
  const hasFields = (form: HTMLFormElement | null): boolean => Boolean(form?.querySelector(FIELDS));
  for (const form of all<HTMLFormElement>('form')) if (hasFields(form)) found.set(form, 'form');
  for (const it of all<HTMLButtonElement>(`${NATIVE}, ${ROLES}, ${FAKE_LINK}`)) {
    const sendsForm = /submit|image|reset/.test(it.type) && hasFields(it.form);
    if (!sendsForm && !it.matches(FIELDS) && (!it.matches('a[href]') || it.matches(FAKE_LINK))) found.set(it, 'button');
  }
  for (const it of all<HTMLInputElement>(FIELDS)) {
    const isChoice = it.matches('select, [type="checkbox"], [type="radio"]');
    if (!it.form || hears(it, /change|input|click/)) found.set(it, isChoice ? 'choice' : 'text');
  }
  const points = (element: Element | null): boolean =>
    element !== null && getComputedStyle(element).cursor === 'pointer';
  for (const it of all(
    'div, span, li, td, th, tr, p, i, img, svg, a:not([href]), h2, h3, h4, dt, section, article, figure',
  )) {
    if (found.has(it) || it.closest(`a[href], label, ${NATIVE}, ${ROLES}`)) continue;
    // A listener on a list or a whole region is there for the things inside it.
    const isLeaf = hears(it, CLICKS) && !it.querySelector(TABBABLE) && it.querySelectorAll('*').length < 12;
    if (isLeaf || (points(it) && !points(it.parentElement))) found.set(it, 'pointer');
  }
  for (const it of all<HTMLAnchorElement>('a[href]')) {
    if (found.has(it) || it.origin !== location.origin || it.target === '_blank' || it.hasAttribute('download'))
      continue;
    const isAnchor = it.pathname === location.pathname && it.search === location.search && !/^#[/!]/.test(it.hash);
    if (!isAnchor) found.set(it, 'link');
    else if (hears(it, CLICKS)) found.set(it, 'button');
  }

  const hovered = new Set(
    [...listeners.keys()].filter(
      (it) =>
        it.isConnected && hears(it, /mouseover|mouseenter|pointerenter/) && !hears(it, /dblclick.*drag|drag.*dblclick/),
    ),
  );
  const searchRules = (rules: CSSRuleList): void => {
    for (const rule of rules as unknown as CSSStyleRule[]) {
      if (rule.cssRules?.length) searchRules(rule.cssRules);
      if (
        !rule.selectorText?.includes(':hover') ||
        !(rule.style.display || rule.style.visibility || rule.style.opacity)
      )
        continue;
      for (const [, trigger = ''] of rule.selectorText.matchAll(/(?:^|,)([^,()]+):hover[ >+~:][^,]+/g)) {
        for (const it of [...document.querySelectorAll(trigger)].slice(0, 12)) hovered.add(it);
      }
    }
  };
  for (const sheet of document.styleSheets) {
    try {
      searchRules(sheet.cssRules);
    } catch {
      // Another origin's sheet cannot be read.
    }
  }

  const hashOf = (text: string): string => {
    let hash = 0x811c9dc5;
    for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    return (hash >>> 0).toString(36);
  };
  const scripts = hashOf([...document.scripts].map((it) => it.src || it.text.slice(0, 20_000)).join());
  const CHROME = 'header, footer, nav, [role="banner"], [role="contentinfo"], [role="navigation"], [role="search"]';
  const MAIN = 'main, [role="main"]';
  const hasMain = document.querySelector(MAIN) !== null;
  const markupOf = (element: Element): string =>
    element.outerHTML.slice(0, 1500).replace(/ (href|action|value|src|style|aria-current)="[^"]*("|$)/g, '');
  const signatureOf = (element: Element, type: Control['type']): string => {
    const isShared = !element.closest(MAIN) && (hasMain || element.closest(CHROME) !== null);
    const place = isShared ? '' : scripts + markupOf(element.parentElement ?? element);
    return hashOf(type + (type === 'link' ? (element as HTMLAnchorElement).href : markupOf(element) + place));
  };
  const nameOf = (element: Element): string => {
    const { labels, value, placeholder, title } = element as HTMLInputElement;
    const inner = element.matches('form')
      ? element.querySelector<HTMLInputElement>('button:not([type="button"]), [type="submit"]')
      : null;
    const own = element.matches(FIELDS)
      ? labels?.[0]?.textContent.replace(element.textContent, '') || placeholder
      : element.matches('form')
        ? inner?.textContent || inner?.value
        : element.textContent?.trim() || value;
    const name = element.ariaLabel || own || element.querySelector('img')?.alt || element.getAttribute('alt') || title;
    return (typeof name === 'string' ? name : '').slice(0, 300).replace(/\s+/g, ' ').trim().slice(0, 60);
  };

  const [PER_NAME, PER_KIND, LINKS_PER_KIND] = [1, 12, 40];
  const taken = new Map<string, number>();
  const admits = (key: string, most: number): boolean =>
    (taken.set(key, (taken.get(key) ?? 0) + 1).get(key) ?? 0) <= most;
  const roots = within?.flatMap((selector) => document.querySelector(selector) ?? []);
  const candidates = [...found, ...[...hovered].map((it) => [it, 'hover'] as const)];
  return candidates.flatMap(([element, type]): Control[] => {
    if (roots && !roots.some((root) => root.contains(element))) return [];
    if (
      element.matches(
        'html, body, :disabled, [aria-disabled="true"], [readonly], [inert] *, [type="file"], [type="password"]',
      )
    )
      return [];
    const [name, shown] = [nameOf(element), isVisible(element)];
    const family = `${type} ${shown} ${element.localName} ${element.getAttribute('class')} ${element.parentElement?.getAttribute('class')}`;
    const own = `${element.getAttribute('id')} ${element.getAttribute('onclick')} ${name}`.replace(/\d+/g, '0');
    const most = type === 'link' ? LINKS_PER_KIND : type === 'hover' ? 3 : PER_KIND;
    if (!admits(`${family} ${own}`, PER_NAME) || !admits(family, most)) return [];
    const isNative = element.matches(`${NATIVE}, ${FIELDS}, a[href]`);
    const CURRENT =
      '[aria-current]:not([aria-current="false"]), [aria-selected="true"], [aria-pressed="true"], [aria-checked="true"], .active, .is-active, .selected, .current, .disabled';
    const leadsHere =
      element.matches('a') &&
      name !== '' &&
      (/\btop\b/i.test(name) || `${document.title} ${document.querySelector('h1')?.textContent}`.includes(name));
    return [
      {
        ...placeOf(element),
        selector: selectorOf(element),
        type,
        name,
        signature: signatureOf(element, type),
        isVisible: shown,
        isNative,
        isReachable:
          element.closest(
            `${TABBABLE}, ${GROUPS}`.replace(
              '[tabindex]:not([tabindex^="-"])',
              ':not(main, body, pre)[tabindex]:not([tabindex^="-"])',
            ),
          ) !== null || element.querySelector(TABBABLE) !== null,
        hasListener: hears(element, CLICKS),
        isRevealed: roots !== undefined,
        isCurrent:
          leadsHere || element.matches(CURRENT) || Boolean(element.parentElement?.matches(`li:is(${CURRENT})`)),
        ...(type === 'link' && { url: (element as HTMLAnchorElement).href }),
      },
    ];
  });
}

export type Aim = { x: number; y: number } | { cover?: { x: number; y: number } };

/** A point at which the mouse reaches the control. When a notice lies over it, the button that puts the notice away. */
export async function aim(
  { find, isVisible }: Kit,
  { selector, waitMs }: { selector: string; waitMs: number },
): Promise<Aim> {
  for (const end = performance.now() + waitMs; !find(selector) && performance.now() < end; ) {
    await new Promise((done) => setTimeout(done, 25));
  }
  const control = find(selector);
  if (!control || !isVisible(control)) return {};
  const root = control.getRootNode() as Document | ShadowRoot;
  let cover: Element | null = null;
  for (const block of ['nearest', 'center'] as const) {
    control.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
    for (const { left, top, width, height } of control.getClientRects()) {
      for (const share of [0.5, 0.15, 0.85]) {
        const point = { x: left + width * share, y: top + Math.min(height, innerHeight - top) * share };
        const hit = root.elementFromPoint(point.x, point.y);
        // The middle of a card may hold a link or a button of its own.
        const inner = hit?.closest('a[href], button');
        if (
          hit &&
          ((control.contains(hit) && !(inner && inner !== control && control.contains(inner))) ||
            hit.closest('label')?.control === control)
        )
          return point;
        cover ??= control.contains(hit) ? null : hit;
      }
    }
  }
  while (cover && getComputedStyle(cover).position !== 'fixed') cover = cover.parentElement;
  const isNotice = /cookie|consent|newsletter/i.test(cover?.textContent ?? '');
  const buttons = [...((isNotice && cover?.querySelectorAll('button, [role="button"]')) || [])].filter(isVisible);
  const [closer] = [
    /reject|decline|necessary|essential|no,? thanks|close|dismiss|×/i,
    /^\W*(ok|got it|accept|agree)/i,
  ].flatMap((words) => buttons.filter((it) => words.test(`${it.textContent} ${it.ariaLabel}`)));
  const box = closer?.getBoundingClientRect();
  return { cover: box && { x: box.left + box.width / 2, y: box.top + box.height / 2 } };
}

export const areVisible = ({ find, isVisible }: Kit, selectors: string[]): boolean[] =>
  selectors.map(find).map((it) => it !== null && isVisible(it) && it.getBoundingClientRect().left < innerWidth);

/** Whether it took the focus. For something that cannot, the first thing inside it that can is tried. */
export function focusOn({ find }: Kit, selector: string): boolean {
  const element = find(selector);
  const inner =
    element?.querySelectorAll<HTMLElement>('a[href], button, input, select, textarea, summary, [tabindex]') ?? [];
  const outer = element?.closest<HTMLElement>('a[href], button, summary');
  return [element, ...inner, outer].some((it) => {
    if (!it || it.tabIndex < 0) return false;
    it.focus({ focusVisible: true } as FocusOptions);
    return it.matches(':focus');
  });
}

/** A button beside the control, whose use may give the control something to do: Next for Previous, Start for Stop. */
export function neighbourOf(
  { find, selectorOf, isVisible }: Kit,
  selector: string,
): { selector: string; name: string } | undefined {
  const control = find(selector);
  const groups = [control?.parentElement, control?.parentElement?.parentElement];
  const other = groups
    .flatMap((group) => [...(group?.querySelectorAll('button:enabled, [role="button"], [role="tab"]') ?? [])].reverse())
    .find((it) => it !== control && isVisible(it));
  return other && { selector: selectorOf(other), name: other.ariaLabel ?? other.textContent ?? '' };
}
