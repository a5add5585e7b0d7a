import type { Kit } from '../../in-page/kit.ts';
import type { Hold } from '../../in-page/prepare.ts';

export interface NewText {
  selector: string;
  text: string;
  isError: boolean;
  /** A screen reader would come to it: a field names it, it is announced, or the focus went to it. */
  isTied: boolean;
}

/** How the page differs from when the watch began. */
export interface Change {
  /** An element, a field, a picture, the focus or the scroll position changed. */
  changed: boolean;
  firstChangeMs?: number;
  /** The longest that the server took to answer. */
  serverMs: number;
  appeared: NewText[];
  /** The outermost elements that came into view, and how many texts went out of it. */
  revealed: string[];
  vanished: number;
  /** Where it tried to go. The page is kept from leaving. */
  departure?: string;
  /** The address that a router in the page moved to. */
  routedTo?: string;
  /** The browser's own check refused a form. */
  wasRefused: boolean;
  /** Fields are newly marked as wrong. */
  marksFields: boolean;
  /** Markup that was typed has become an element. */
  ranMarkup: boolean;
}

interface Watch {
  startedAt: number;
  changedAt?: number;
  wasRefused?: boolean;
  shown: Set<Element>;
  said: Set<string>;
  state: string;
  href: string;
  marked: number;
  focus: Element | null;
  stateNow(): string;
  markedNow(): number;
  stop(): void;
}

type Watching = Hold & { watch?: Watch; restless?: WeakSet<Node> };

/** Notes the parts that change by themselves, such as a clock, so that they are not taken for a reaction. */
export async function learnRestless(_: Kit, ms: number): Promise<void> {
  const restless = new WeakSet<Node>();
  const observer = new MutationObserver((records) => records.map(({ target }) => restless.add(target)));
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  await new Promise((done) => setTimeout(done, ms));
  observer.disconnect();
  (globalThis as Watching).restless = restless;
}

/** Gives the first of the texts that are showing, for comparing with a page that a form leads to. */
export function startWatch({ all, find, ownText }: Kit, selector: string): string[] {
  const world = globalThis as Watching;
  world.watch?.stop();
  world.departures = [];
  world.releasesForms = true;
  const shown = new Set<Element>(
    all('*').filter((it) => it.checkVisibility({ visibilityProperty: true, opacityProperty: true })),
  );
  const scrollers = [...shown].filter(
    (it) =>
      it.childElementCount > 0 &&
      (it.scrollWidth > it.clientWidth + 20 || it.scrollHeight > it.clientHeight + 20) &&
      it.clientWidth > 0,
  );
  // A link to "#" jumps to the top whether or not it does its job.
  const jumps = find(selector)?.matches('a[href="#"]');
  const pictureOf = (canvas: HTMLCanvasElement): string => {
    try {
      return canvas.toDataURL();
    } catch {
      return String(performance.now());
    }
  };
  const stateNow = (): string =>
    JSON.stringify([
      all<HTMLInputElement>('input, select, textarea').map((it) => [it.value, it.checked]),
      all<HTMLMediaElement>('video, audio').map((it) => [it.paused, it.muted, it.volume, it.playbackRate]),
      all<HTMLCanvasElement>('canvas').slice(0, 4).map(pictureOf),
      scrollers.filter((it) => !(jumps && it.matches('html, body'))).map((it) => [it.scrollLeft, it.scrollTop]),
      jumps ? 0 : scrollY,
      document.styleSheets.length + document.adoptedStyleSheets.length,
    ]);
  const markedNow = (): number =>
    all(
      ':is(input, select, textarea):is([aria-invalid="true"], [class*="error"], [class*="invalid"], [style*="border"])',
    ).length;
  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => !world.restless?.has(target))) watch.changedAt ??= performance.now();
  });
  const roots = [
    document,
    ...all('*').flatMap((it) => it.shadowRoot ?? (it as HTMLIFrameElement).contentDocument ?? []),
  ];
  for (const root of roots)
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  const ending = new AbortController();
  const on = (type: string, listener: () => unknown): void =>
    addEventListener(type, listener, { capture: true, signal: ending.signal });
  on('invalid', () => (watch.wasRefused = true));
  on('submit', () => (world.isSubmitting = true));
  on('animationstart', () => (watch.changedAt ??= performance.now()));
  const watch: Watch = {
    startedAt: performance.now(),
    shown,
    said: new Set([...shown].map(ownText)),
    state: stateNow(),
    href: location.href,
    marked: markedNow(),
    focus: document.activeElement,
    stateNow,
    markedNow,
    stop() {
      observer.disconnect();
      ending.abort();
    },
  };
  world.watch = watch;
  return [...watch.said].slice(0, 500);
}

/** `said` stands in for the watch on a page that a form led to. */
export function readChange(
  { all, find, ownText, selectorOf, isVisible }: Kit,
  before: { selector: string; said: string[] },
): Change {
  const { watch, departures = [], restless } = globalThis as Watching;
  for (const animation of document.getAnimations()) {
    if (
      animation.timeline === document.timeline &&
      animation.effect?.getComputedTiming().endTime !== Number.POSITIVE_INFINITY
    )
      animation.finish();
  }
  const said = watch?.said ?? new Set(before.said);
  const shown = new Set<Element>(
    all('*').filter((it) => it.checkVisibility({ visibilityProperty: true, opacityProperty: true })),
  );
  const isNew = (element: Element | null): boolean =>
    element !== null && shown.has(element) && !watch?.shown.has(element);
  const revealed = watch
    ? [...shown].filter((it) => isNew(it) && !isNew(it.parentElement) && !restless?.has(it.parentNode ?? it))
    : [];
  const saidNow = new Map([...shown].map((it) => [it, ownText(it)]));
  const texts = new Set(saidNow.values());

  const active = document.activeElement;
  const named = new Set(
    all('[aria-describedby], [aria-errormessage], [aria-labelledby]').flatMap((it) =>
      ['aria-describedby', 'aria-errormessage', 'aria-labelledby'].flatMap(
        (name) => it.getAttribute(name)?.split(/\s+/) ?? [],
      ),
    ),
  );
  const isNamed = (element: Element | null): boolean =>
    element !== null && (named.has(element.getAttribute('id') ?? '\0') || isNamed(element.parentElement));
  const isError = (element: Element, text: string): boolean => {
    const [red = 0, green = 0, blue = 0] = (getComputedStyle(element).color.match(/[\d.]+/g) ?? []).map(Number);
    return (
      element.closest(
        ':not(form, main, body):is([class*="error" i], [class*="invalid" i], [class*="danger" i], [id*="error" i])',
      ) !== null ||
      (red > 140 && green < 90 && blue < 90) ||
      /\b(is required|invalid|not valid|must (be|have|contain|match)|can(not|.t) be (blank|empty)|(enter|choose|select|provide) (an?|your|the)\b|do(es)?( not|n.t) match|too (short|long)|there is a problem)/i.test(
        text,
      )
    );
  };
  const appeared = [...saidNow]
    .filter(([it, text]) => text && !said.has(text) && !restless?.has(it) && !it.closest('pre, code, textarea'))
    .slice(0, 200)
    .map(([it, text]) => ({
      selector: selectorOf(it),
      text: text.slice(0, 300),
      isError: isError(it, text),
      isTied:
        isNamed(it) ||
        it.closest(
          'label, legend, output, dialog, [role="alert"], [role="status"], [role="alertdialog"], [aria-live]:not([aria-live="off"])',
        ) !== null ||
        (active !== document.body && Boolean(active?.contains(it))),
    }));

  const control = find(before.selector);
  const movedFocus =
    active !== watch?.focus && active !== document.body && !active?.contains(control) && !control?.contains(active);
  const bare = (href: string): string => href.replace(/#[!0]?$/, '');
  const routedTo = watch && bare(location.href) !== bare(watch.href) ? location.href : undefined;
  const vanished = [...said].filter((text) => !texts.has(text)).length;
  const requests = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  return {
    changed:
      !watch ||
      watch.changedAt !== undefined ||
      revealed.length > 0 ||
      (shown.size !== watch.shown.size && !restless) ||
      movedFocus ||
      routedTo !== undefined ||
      watch.stateNow() !== watch.state ||
      [...watch.shown].some((it) => it.isConnected && !shown.has(it) && !restless?.has(it)),
    firstChangeMs: watch?.changedAt && watch.changedAt - watch.startedAt,
    serverMs: Math.max(
      0,
      ...requests
        .filter((it) => it.startTime >= (watch?.startedAt ?? 0))
        .map((it) => it.responseStart - it.requestStart),
    ),
    appeared,
    revealed: revealed
      .filter((it) => isVisible(it) || it.childElementCount > 0)
      .slice(0, 10)
      .map(selectorOf),
    vanished,
    departure: departures[0],
    routedTo,
    wasRefused: watch?.wasRefused === true,
    marksFields: watch !== undefined && watch.markedNow() > watch.marked,
    ranMarkup: document.querySelector('u[title="draftline"]') !== null,
  };
}

/** What the main part of the page says, without the numbers, which may be times. */
export const viewOf = (): string =>
  (document.querySelector<HTMLElement>('main, [role="main"]') ?? document.body).innerText
    .replace(/[\d\s]+/g, ' ')
    .slice(0, 5000);
