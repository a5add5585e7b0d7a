import type { Kit, Place } from '../../in-page/kit.ts';
import type { Hold } from '../../in-page/prepare.ts';
import type { Listening } from './controls.ts';

export interface FocusStop extends Place {
  name: string;
  /** On the page, not in the window. */
  box: { left: number; top: number; right: number; bottom: number };
  isField: boolean;
  /** It shows a caret, whatever else it does. */
  isText: boolean;
  /** Tab moves between its inner parts first: a date, a player, a frame. */
  hasParts: boolean;
  hasOwnOrder: boolean;
  /** It follows the stop before it directly, and lies near it in the markup, in the page's ordinary flow. */
  isNeighbour: boolean;
  isRightToLeft: boolean;
  isInDialog: boolean;
  isOutOfSight: boolean;
  /** Known only once the walk has ended. */
  isMarked: boolean;
}

interface Walk {
  tabbable: HTMLElement[];
  previous?: HTMLElement;
  lastFocused?: HTMLElement;
  kinds: Map<string, number>;
  /** How each stop with no plain outline looked while it had the focus. */
  looks: Map<HTMLElement, string>;
  /** Makes the next Tab start from wherever `insert` puts a marker. */
  resumeAt(insert: (start: Element) => void): void;
}

type Walking = Hold & Listening & { walk?: Walk; lookOf?: (element: HTMLElement) => string };

/** Gives how many stops the page has. */
export function startWalk({ all, isVisible }: Kit): number {
  const world = globalThis as Walking;
  const candidates = all('a[href], button, input, select, textarea, summary, iframe, [tabindex], [contenteditable]');
  const walk: Walk = {
    tabbable: candidates.filter(
      (it) =>
        it.tabIndex >= 0 && !it.matches(':disabled, [inert] *') && it.checkVisibility({ visibilityProperty: true }),
    ),
    kinds: new Map(),
    looks: new Map(),
    resumeAt(insert) {
      const start = document.createElement('span');
      start.tabIndex = -1;
      insert(start);
      start.focus({ preventScroll: true });
      start.remove();
      walk.lastFocused = undefined;
    },
  };
  const PROPERTIES = [
    'outline',
    'box-shadow',
    'border-top',
    'border-bottom',
    'border-left',
    'background-color',
    'background-image',
    'color',
    'text-decoration',
    'text-shadow',
    'transform',
    'scale',
    'opacity',
    'filter',
    'font-weight',
    'fill',
    'stroke',
    'content',
    'display',
  ];
  world.lookOf = (element) => {
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    const { parentElement: parent, nextElementSibling: next, labels } = element as HTMLInputElement;
    const near = [
      element,
      parent,
      parent?.parentElement,
      parent?.parentElement?.parentElement,
      next,
      ...(labels ?? []),
      ...[...element.querySelectorAll('*')].slice(0, 6),
    ];
    const styles = near.flatMap((it) =>
      it && isVisible(it) ? [null, '::before', '::after'].map((part) => getComputedStyle(it, part)) : [],
    );
    const drawn = (style: CSSStyleDeclaration, name: string): string =>
      name === 'outline' &&
      (style.outlineStyle === 'none' || style.outlineWidth === '0px' || style.outlineColor === 'rgba(0, 0, 0, 0)')
        ? ''
        : style.getPropertyValue(name);
    return styles.map((style) => PROPERTIES.map((name) => drawn(style, name)).join()).join();
  };
  world.departures = [];
  world.walk = walk;
  addEventListener('focus', (event) => (walk.lastFocused = event.composedPath()[0] as HTMLElement), true);
  // The walk would begin halfway after a field that took the focus on loading, or after anything scrolled into view.
  walk.resumeAt((start) => document.body.prepend(start));
  return walk.tabbable.length;
}

/** Where Tab has led. A long run of plain links like those already seen is then jumped over. */
export function readStop(
  { placeOf, isVisible }: Kit,
  mayJump: boolean,
): { stop?: FocusStop; wasDropped: boolean; hasLeft: boolean } {
  const { walk, lookOf, listeners, departures = [] } = globalThis as Walking;
  let active = document.activeElement as HTMLElement | null;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement as HTMLElement;
  const wasDropped =
    active === document.body && walk?.lastFocused instanceof HTMLElement && walk.lastFocused !== walk.previous;
  const element = wasDropped ? walk?.lastFocused : active;
  const hasLeft = departures.splice(0).length > 0;
  if (!walk || !lookOf || !element || element === document.body) return { wasDropped: false, hasLeft };

  const { outlineStyle, outlineWidth, outlineColor, direction } = getComputedStyle(element);
  const hasOutline =
    isVisible(element) && outlineStyle !== 'none' && outlineWidth !== '0px' && outlineColor !== 'rgba(0, 0, 0, 0)';
  if (!hasOutline && !walk.looks.has(element)) walk.looks.set(element, lookOf(element));
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const lineOf = (it: Element | undefined): Element[] => (it ? [it, ...lineOf(it.parentElement ?? undefined)] : []);
  const [own, earlier] = [lineOf(element), lineOf(walk.previous)];
  const apart = [...own.filter((it) => !earlier.includes(it)), ...earlier.filter((it) => !own.includes(it))];
  const hasOwnOrder = element.tabIndex > 0 || (walk.previous?.tabIndex ?? 0) > 0;
  const stop: FocusStop = {
    ...placeOf(element),
    name: (element.ariaLabel || (element as HTMLInputElement).labels?.[0]?.textContent || element.textContent || '')
      .slice(0, 200)
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, 40),
    box: { left: left + scrollX, top: top + scrollY, right: right + scrollX, bottom: bottom + scrollY },
    isField: element.matches('input, select, textarea'),
    isText: element.matches(':read-write'),
    hasParts:
      element.matches(
        'iframe, frame, object, embed, video, audio, input:is([type^="date"], [type="time"], [type="month"], [type="week"])',
      ) || element.localName.includes('-'),
    hasOwnOrder,
    isNeighbour:
      earlier.length > 0 &&
      (hasOwnOrder || apart.length <= 6) &&
      element.getClientRects().length === 1 &&
      apart.every((it) => !/absolute|fixed|sticky/.test(getComputedStyle(it).position) && it.scrollTop === 0),
    isRightToLeft: direction === 'rtl',
    isInDialog: own.some((it) => it.matches('dialog, [role="dialog"], [role="alertdialog"], [aria-modal="true"]')),
    isOutOfSight:
      !isVisible(element) ||
      left >= innerWidth + document.documentElement.scrollWidth - document.documentElement.clientWidth,
    isMarked: true,
  };
  walk.previous = element;

  const familyOf = (it: Element): string =>
    `${it.localName} ${it.getAttribute('class')} ${it.parentElement?.getAttribute('class')}`;
  walk.kinds.set(familyOf(element), (walk.kinds.get(familyOf(element)) ?? 0) + 1);
  const isPlain = (it: HTMLElement | undefined): boolean =>
    it !== undefined &&
    it.localName === 'a' &&
    (walk.kinds.get(familyOf(it)) ?? 0) >= 3 &&
    !/key|focus|blur/.test(listeners?.get(it) ?? '');
  let at = walk.tabbable.indexOf(element);
  const from = at;
  while (at >= 0 && isPlain(walk.tabbable[at + 1])) at++;
  const isFrame = element.localName === 'iframe';
  const mayLeap = mayJump && at > from && isPlain(element);
  // A frame's inside cannot be followed from here, so the walk goes on after it.
  if (isFrame) walk.resumeAt((start) => element.after(start));
  else if (mayLeap) walk.tabbable[at]?.focus({ preventScroll: true });
  if (isFrame || mayLeap) Object.assign(walk, { previous: undefined, lastFocused: undefined });
  return { stop, wasDropped, hasLeft };
}

/** The stops that look the same with the focus and without it. */
export async function endWalk({ selectorOf }: Kit): Promise<string[]> {
  const { walk, lookOf } = globalThis as Walking;
  (document.activeElement as HTMLElement | null)?.blur();
  await new Promise((done) => requestAnimationFrame(done));
  const same = [...(walk?.looks ?? [])].filter(
    ([element, look]) => element.isConnected && !element.matches(':focus') && lookOf?.(element) === look,
  );
  return same.map(([element]) => selectorOf(element));
}
