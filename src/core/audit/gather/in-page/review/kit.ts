import type { Kit } from '../kit.ts';

/** An element that shows one kind of fault, with the words or figure that give it away. */
export interface Sighting<Kind extends string> {
  kind: Kind;
  selector: string;
  text: string;
}

export interface Notes<Kind extends string> {
  found: Sighting<Kind>[];
  hasRoom(kind: Kind): boolean;
  /** Leaves out what is not rendered, and what comes after the first few of its kind. */
  note(kind: Kind, element: Element, text?: string): void;
}

/** The prose of one block, or of one part with its own language or direction. Code is left out. */
export interface Passage {
  element: Element;
  text: string;
  /** Its longest run of text, whose style stands for the whole. */
  longest: Text;
}

export interface ReviewKit extends Kit {
  all<T extends Element = HTMLElement>(selector: string, within?: ParentNode): T[];
  /** Rendered, and not hidden from screen readers. */
  isExposed(element: Element): boolean;
  textOf(node: Node | null | undefined): string;
  /** The text of the elements whose ids an attribute lists. */
  textBy(element: Element, attribute: string): string;
  /** Close to the accessible name, at a fraction of its cost. A field's labels are not looked up. */
  nameOf(element: Element): string;
  /** In lower case, without the punctuation around it. */
  plain(text: string): string;
  /** For a question about a container, which each of its thousand children might ask. */
  once<Answer>(ask: (element: Element) => Answer): (element: Element) => Answer;
  passages(): Passage[];
  notes<Kind extends string>(): Notes<Kind>;
}

export function createReviewKit(kit: Kit): ReviewKit {
  const MOST_OF_A_KIND = 25;
  const LONGEST_QUOTE = 80;
  const CODE = /^(script|style|noscript|template|textarea|select|svg|math|pre|code|kbd|samp|tt|var|iframe|object)$/;
  const INLINE = /^(a|abbr|acronym|b|big|cite|del|dfn|em|font|i|ins|mark|q|s|small|span|strong|sub|sup|time|u)$/;
  const tidy = (text?: string | null): string => text?.replace(/\s{2,}|[^\S ]/g, ' ').trim() ?? '';
  const textOf: ReviewKit['textOf'] = (node) => tidy(node?.textContent);

  const spoken = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    if (node.matches('script, style, select, textarea, [hidden], [aria-hidden="true"]')) return '';
    const given = node.getAttribute('aria-label') ?? node.getAttribute('alt');
    return given ? ` ${given} ` : contentOf(node);
  };
  const contentOf = (element: Element): string =>
    element.firstElementChild ? Array.from(element.childNodes, spoken).join('') : (element.textContent ?? '');
  const textBy: ReviewKit['textBy'] = (element, attribute) => {
    const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
    const parts = ids.flatMap((id) => document.getElementById(id) ?? []);
    return tidy(parts.map((part) => part.getAttribute('aria-label') ?? contentOf(part)).join(' '));
  };

  const readPassages = (): Passage[] => {
    type Draft = Omit<Passage, 'longest'> & { longest?: Text; most: number };
    const { TEXT_NODE, ELEMENT_NODE } = Node;
    const drafts: Draft[] = [];
    const walk = (element: Element, around?: Draft): void => {
      const passage = around ?? { element, text: '', longest: undefined, most: 0 };
      if (!around) drafts.push(passage);
      for (let node = element.firstChild; node; node = node.nextSibling) {
        const { nodeType } = node;
        if (nodeType === TEXT_NODE) {
          const { data } = node as Text;
          passage.text += data;
          if (data.length > passage.most && data.trim().length > passage.most) {
            Object.assign(passage, { longest: node, most: data.trim().length });
          }
        } else if (nodeType === ELEMENT_NODE) {
          const child = node as Element;
          const tag = child.localName;
          const isPart = INLINE.test(tag) && !child.hasAttribute('lang') && !child.hasAttribute('dir');
          if (!isPart) passage.text += ' ';
          if (!CODE.test(tag)) walk(child, isPart ? passage : undefined);
        }
      }
    };
    if (document.body) walk(document.body);
    return drafts.flatMap(({ element, text, longest }) => (longest ? { element, text: tidy(text), longest } : []));
  };
  let passages: Passage[] | undefined;

  return {
    ...kit,
    all: <T extends Element>(selector: string, within: ParentNode = document) =>
      Array.from(within.querySelectorAll<T>(selector)),
    isExposed: (element) =>
      element.checkVisibility({ visibilityProperty: true }) && !element.closest('[aria-hidden="true"], [inert]'),
    textOf,
    textBy,
    nameOf: (element) =>
      textBy(element, 'aria-labelledby') ||
      tidy(element.getAttribute('aria-label')) ||
      tidy(element.getAttribute('alt')) ||
      tidy(contentOf(element)),
    plain: (text) =>
      text
        .slice(0, 300)
        .toLowerCase()
        .match(/[\p{L}\p{N}](.*[\p{L}\p{M}\p{N}])?/su)?.[0] ?? '',
    once<Answer>(ask: (element: Element) => Answer) {
      const answers = new Map<Element, Answer>();
      return (element: Element) => {
        if (!answers.has(element)) answers.set(element, ask(element));
        return answers.get(element) as Answer;
      };
    },
    passages: () => {
      passages ??= readPassages();
      return passages;
    },
    notes<Kind extends string>(): Notes<Kind> {
      const found: Sighting<Kind>[] = [];
      const counts = new Map<Kind, number>();
      const hasRoom = (kind: Kind): boolean => (counts.get(kind) ?? 0) < MOST_OF_A_KIND;
      const note = (kind: Kind, element: Element, text = ''): void => {
        // These have no box of their own, though they take effect.
        const hasEffect = (): boolean => element.matches('title, audio, area, frameset');
        if (!hasRoom(kind) || !(element.checkVisibility({ visibilityProperty: true }) || hasEffect())) return;
        counts.set(kind, (counts.get(kind) ?? 0) + 1);
        const quote = text.length > LONGEST_QUOTE ? `${[...text].slice(0, LONGEST_QUOTE).join('')}…` : text;
        found.push({ kind, selector: kit.selectorOf(element), text: quote });
      };
      return { found, hasRoom, note };
    },
  };
}
