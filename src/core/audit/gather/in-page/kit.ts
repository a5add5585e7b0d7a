// Every function in this folder is sent to the browser as text. It can use its arguments and the page, and nothing
// from its module: no constant, no helper and no import but types.

export interface Place {
  selector: string;
  /** Its tag and classes, which the rows of one list share. */
  kind: string;
}

export interface Kit {
  selectorOf(element: Element): string;
  placeOf(element: Element): Place;
  /** Drawn where a person could scroll to it. Text that is there for screen readers alone is not. */
  isVisible(element: Element): boolean;
  /** Open shadow roots are searched too. */
  all<T extends Element = HTMLElement>(selector: string): T[];
  /** The element that `selectorOf` named. */
  find(selector: string): HTMLElement | null;
  visible<T extends Element = HTMLElement>(selector: string): T[];
  ownText(element: Element): string;
}

export type InPage<Argument, Result> = (kit: Kit, argument: Argument) => Result | Promise<Result>;

export function createKit(): Kit {
  const remember = <Key, Value>(work: (key: Key) => Value): ((key: Key) => Value) => {
    const known = new Map<Key, Value>();
    return (key) => {
      if (!known.has(key)) known.set(key, work(key));
      return known.get(key) as Value;
    };
  };
  const isUnique = remember((selector: string) => document.querySelectorAll(selector).length === 1);
  const kindOf = (element: Element): string =>
    [element.localName, ...[...element.classList].slice(0, 2)].map((name) => CSS.escape(name)).join('.');

  // Worked out once for each parent, so that a list of thousands costs no more for each row than a short one.
  const familyOf = remember((parent: Element) => {
    const seen = new Map<string, number>();
    const places = new Map<Element, number>();
    // Not `children`, which a form's field of that name would stand in for.
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      seen.set(child.localName, (seen.get(child.localName) ?? 0) + 1);
      places.set(child, seen.get(child.localName) ?? 1);
    }
    const countOf = remember((kind: string) => [...places.keys()].filter((child) => child.matches(kind)).length);
    return { places, countOf };
  });

  const selectorOf: Kit['selectorOf'] = remember((element: Element) => {
    const root = element.getRootNode();
    if (root instanceof ShadowRoot) {
      const path: string[] = [];
      for (let at: Element | null = element; at; at = at.parentElement) {
        path.unshift(`${CSS.escape(at.localName)}:nth-child(${[...(at.parentNode?.children ?? [])].indexOf(at) + 1})`);
      }
      return `${selectorOf(root.host)} >>> ${path.join(' > ')}`;
    }
    const id = element.getAttribute('id');
    // An id with a long number in it is likely to differ on the next load.
    if (id && !/\d{4}|:/.test(id) && isUnique(`#${CSS.escape(id)}`)) return `#${CSS.escape(id)}`;
    const kind = kindOf(element);
    const parent = element.parentElement;
    if (!parent || isUnique(kind)) return kind;
    const { places, countOf } = familyOf(parent);
    return `${selectorOf(parent)} > ${kind}${countOf(kind) > 1 ? `:nth-of-type(${places.get(element)})` : ''}`;
  });

  const isClippedAway: (element: Element) => boolean = remember((element: Element) => {
    const { clip, clipPath, overflow, position } = getComputedStyle(element);
    const { width, height } = element.getBoundingClientRect();
    const [top = 0, right = 0, bottom = 0, left = 0] = (clip.match(/-?[\d.]+|auto/g) ?? []).map(Number);
    const isCutOut = clip !== 'auto' && /absolute|fixed/.test(position) && (right - left <= 1 || bottom - top <= 1);
    const isShut = overflow !== 'visible' && (width <= 1 || height <= 1) && !element.matches('html, body');
    if (isCutOut || isShut || /^inset\((50|100)%\)$/.test(clipPath)) return true;
    return element.parentElement !== null && isClippedAway(element.parentElement);
  });

  const isVisible = (element: Element): boolean => {
    if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
    const box = element.getBoundingClientRect();
    const beforeStart = document.dir === 'rtl' ? box.left + scrollX >= innerWidth : box.right + scrollX <= 0;
    return box.width + box.height > 0 && box.bottom + scrollY > 0 && !beforeStart && !isClippedAway(element);
  };

  const rootsBelow = (root: Document | ShadowRoot): (Document | ShadowRoot)[] => {
    const roots = [root];
    for (const element of root.querySelectorAll('*'))
      if (element.shadowRoot) roots.push(...rootsBelow(element.shadowRoot));
    return roots;
  };
  const rootsOf = remember(rootsBelow);

  return {
    all: <T extends Element>(selector: string) =>
      rootsOf(document).flatMap((root) => [...root.querySelectorAll<T>(selector)]),
    find: (selector) =>
      selector.split(' >>> ').reduce<HTMLElement | null | undefined>((host, part) => {
        const root = host === undefined ? document : host?.shadowRoot;
        return root?.querySelector<HTMLElement>(part) ?? null;
      }, undefined) ?? null,
    selectorOf,
    placeOf: (element) => ({ selector: selectorOf(element), kind: kindOf(element) }),
    isVisible,
    visible: <T extends Element>(selector: string) => [...document.querySelectorAll<T>(selector)].filter(isVisible),
    ownText: (element) =>
      Array.from(element.childNodes, (node) => (node instanceof Text ? node.data : ' '))
        .join('')
        .replace(/\s+/g, ' ')
        .trim(),
  };
}
