// These run among the page's own variables, where its listeners and timers can be seen.

export interface SpyMode {
  holdsWrites: boolean;
  /** Intervals from before the first action are skipped, so that a clock or a carousel is not taken for a reaction. */
  stopsClocks: boolean;
}

export interface Spy extends SpyMode {
  /** When each timer that the load or the last action set will be due. */
  timers: Map<number, number>;
  longestTimerMs: number;
  /** What the page did that leaves no trace in its elements: `clipboard`, `print`. */
  deeds: string[];
  held: { method: string; url: string }[];
  /** Starts afresh for an action. */
  reset(mode: SpyMode): void;
  /** Tells the audit's own world, by events, which elements listen for what. */
  announce(): void;
}

type Spied = typeof globalThis & { __draftline?: Spy };

/** Runs before the page's own scripts. Every wrapper passes its call on unchanged, except a write that is held back. */
export function installSpy(): void {
  if (window !== top) return;
  const [LONGEST_TIMER_MS, LONGEST_CHAIN, AFTER_INPUT_MS] = [3000, 3, 50];
  const listeners = new Map<WeakRef<Element>, Set<string>>();
  const known = new WeakMap<Element, Set<string>>();
  let isLoading = true;
  let inputAt = Number.NEGATIVE_INFINITY;
  let chain = 0;
  const spy: Spy = {
    holdsWrites: false,
    stopsClocks: false,
    timers: new Map(),
    longestTimerMs: 0,
    deeds: [],
    held: [],
    reset(mode) {
      isLoading = false;
      Object.assign(spy, { ...mode, timers: new Map(), longestTimerMs: 0, deeds: [], held: [] });
    },
    announce() {
      const tell = (element: Element | undefined, types: Iterable<string>): unknown =>
        element?.dispatchEvent(new CustomEvent('draftline-listens', { detail: [...types].join(), composed: true }));
      for (const [element, types] of listeners) tell(element.deref(), types);
      const TYPES = [
        'click',
        'mousedown',
        'dblclick',
        'mouseover',
        'mouseenter',
        'keydown',
        'focus',
        'blur',
        'change',
        'input',
      ];
      for (const element of document.querySelectorAll('body *')) {
        const props = Object.keys(element).find((key) => key.startsWith('__reactProps'));
        const fromReact = Object.keys(props ? (element as never)[props] : {}).map((name) => name.toLowerCase());
        const types = TYPES.filter((type) =>
          props ? fromReact.includes(`on${type}`) : (element as never)[`on${type}`],
        );
        if (types.length) tell(element, types);
      }
    },
  };
  Object.defineProperty(globalThis, '__draftline', { value: spy });

  type Call = (...args: unknown[]) => unknown;
  const wrap = (
    owner: object | undefined,
    name: string,
    apply: (call: Call, self: unknown, args: unknown[]) => unknown,
  ): void => {
    const holder = owner as Record<string, Call> | undefined;
    if (holder?.[name]) holder[name] = new Proxy(holder[name], { apply });
  };

  for (const type of ['pointerdown', 'click', 'keydown', 'input', 'change', 'submit', 'mouseover', 'popstate']) {
    addEventListener(type, () => (inputAt = performance.now()), true);
  }
  wrap(EventTarget.prototype, 'addEventListener', (call, self, args) => {
    if (self instanceof Element) {
      const types = known.get(self) ?? new Set<string>();
      if (!known.has(self)) listeners.set(new WeakRef(self), types);
      known.set(self, types.add(String(args[0])));
    }
    return Reflect.apply(call, self, args);
  });
  wrap(globalThis, 'setTimeout', (call, self, [callback, delay, ...rest]) => {
    const ms = Number(delay) || 0;
    const isCaused = chain > 0 || isLoading || performance.now() - inputAt < AFTER_INPUT_MS;
    if (typeof callback !== 'function' || !isCaused || ms > LONGEST_TIMER_MS || chain >= LONGEST_CHAIN) {
      return Reflect.apply(call, self, [callback, delay, ...rest]);
    }
    const [depth, { timers }] = [chain + 1, spy];
    const run = (...args: unknown[]): void => {
      timers.delete(id);
      chain = timers === spy.timers ? depth : LONGEST_CHAIN;
      try {
        Reflect.apply(callback, globalThis, args);
      } finally {
        chain = 0;
      }
    };
    const id = Reflect.apply(call, self, [run, delay, ...rest]) as number;
    // A timer that a timer set is waited for only if it is short: a clock or a carousel would never end.
    if (depth === 1 || !isLoading || ms < 200) timers.set(id, performance.now() + ms);
    spy.longestTimerMs = Math.max(spy.longestTimerMs, ms);
    return id;
  });
  wrap(globalThis, 'setInterval', (call, self, [callback, ...rest]) => {
    const tick = (...args: unknown[]): unknown => spy.stopsClocks || Reflect.apply(callback as Call, globalThis, args);
    return Reflect.apply(call, self, [isLoading && typeof callback === 'function' ? tick : callback, ...rest]);
  });
  wrap(globalThis, 'clearTimeout', (call, self, args) => {
    spy.timers.delete(args[0] as number);
    return Reflect.apply(call, self, args);
  });

  const note = (deed: string, owner: object | undefined, ...names: string[]): void => {
    for (const name of names) {
      wrap(owner, name, (call, self, args) => {
        if (!spy.deeds.includes(deed)) spy.deeds.push(deed);
        return deed === 'print' ? undefined : Reflect.apply(call, self, args);
      });
    }
  };
  note('window', globalThis, 'open');
  note('print', globalThis, 'print');
  note('clipboard', globalThis.Clipboard?.prototype, 'write', 'writeText');
  note('clipboard', Document.prototype, 'execCommand');
  note('storage', Storage.prototype, 'setItem', 'removeItem', 'clear');
  note('media', HTMLMediaElement.prototype, 'play', 'pause');
  note('media', globalThis.SpeechSynthesis?.prototype, 'speak');
  note('media', globalThis.AudioScheduledSourceNode?.prototype, 'start');
  note('file', URL, 'createObjectURL');
  note('picker', HTMLInputElement.prototype, 'showPicker', 'click', 'select');
  note('permission', Element.prototype, 'requestFullscreen');
  note('permission', Navigator.prototype, 'share');
  note('permission', globalThis.Geolocation?.prototype, 'getCurrentPosition', 'watchPosition');
  note('permission', globalThis.Notification, 'requestPermission');

  const { navigation } = globalThis;
  // What lies before this page in the tab's history is the audit's doing, and not where a visitor came from.
  const leavesPage = (steps: number): boolean =>
    Boolean(steps) && !navigation.entries()[(navigation.currentEntry?.index ?? 0) + steps]?.sameDocument;
  for (const [name, steps] of Object.entries({ back: -1, forward: 1, go: undefined })) {
    wrap(History.prototype, name, (call, self, args) =>
      leavesPage(steps ?? Number(args[0])) ? undefined : Reflect.apply(call, self, args),
    );
  }
  note('history', History.prototype, 'back', 'forward', 'go');

  // These three leave the browser by ways that its interception does not always see.
  const hold = (method: string, url: unknown): boolean =>
    spy.holdsWrites && spy.held.push({ method, url: new URL(String(url), document.baseURI).href }) > 0;
  wrap(
    Navigator.prototype,
    'sendBeacon',
    (call, self, args) => hold('POST', args[0]) || Reflect.apply(call, self, args),
  );
  wrap(WebSocket.prototype, 'send', (call, self, args) => {
    const { url, protocol } = self as WebSocket;
    const isUpkeep = /hmr|vite/.test(url + protocol) || /^\d$|ping|pong|heartbeat/.test(String(args[0]).slice(0, 60));
    return !isUpkeep && hold('SEND', url) ? undefined : Reflect.apply(call, self, args);
  });
  wrap(globalThis, 'fetch', (call, self, args) => {
    const [address, { keepalive, method = 'GET' } = {}] = [args[0], (args[1] ?? undefined) as RequestInit | undefined];
    const isHeld =
      keepalive && method.toUpperCase() !== 'GET' && hold(method.toUpperCase(), (address as Request).url ?? address);
    return isHeld ? new Promise(() => undefined) : Reflect.apply(call, self, args);
  });
}

/** Waits for the timers that are due within `horizonMs`. Gives how many later ones are left. */
export async function timersDone(horizonMs: number): Promise<{ waited: boolean; left: number }> {
  const timers = (globalThis as Spied).__draftline?.timers ?? new Map<number, number>();
  const end = performance.now() + horizonMs;
  let waited = false;
  while ([...timers.values()].some((dueAt) => dueAt <= end) && performance.now() < end + 1000) {
    await new Promise((done) => requestAnimationFrame(done));
    waited = true;
  }
  return { waited, left: timers.size };
}

export const resetSpy = (mode: SpyMode): void => (globalThis as Spied).__draftline?.reset(mode);
export const announceListeners = (): void => (globalThis as Spied).__draftline?.announce();

export function readSpy(): Pick<Spy, 'deeds' | 'held' | 'longestTimerMs'> {
  const { deeds = [], held = [], longestTimerMs = 0 } = (globalThis as Spied).__draftline ?? {};
  return { deeds, held, longestTimerMs };
}
