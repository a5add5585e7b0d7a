// Names an element: for a person, and so that it can be found again.
const KINDS = {
  a: 'Link',
  button: 'Button',
  img: 'Picture',
  svg: 'Picture',
  input: 'Field',
  select: 'Field',
  textarea: 'Field',
  table: 'Table',
  nav: 'Navigation',
  p: 'Text',
};

export function find(selector) {
  try {
    return document.querySelector(selector) ?? undefined;
  } catch {
    return undefined;
  }
}

function selectorOf(element) {
  if (element === document.body) return 'body';
  const { id, dataset, localName, parentElement } = element;
  const names = [dataset?.block && `[data-block="${CSS.escape(dataset.block)}"]`, id && `#${CSS.escape(id)}`];
  const unique = names.find((name) => name && document.querySelectorAll(name).length === 1);
  if (unique || !parentElement) return unique ?? localName;
  const alike = [...parentElement.children].filter((it) => it.localName === localName);
  const place = alike.length > 1 ? `:nth-of-type(${alike.indexOf(element) + 1})` : '';
  return `${selectorOf(parentElement)} > ${CSS.escape(localName)}${place}`;
}

export function labelOf(element) {
  if (element === document.body) return 'The whole page';
  const kind = /^h\d$/.test(element.localName) ? 'Heading' : (KINDS[element.localName] ?? 'Part');
  // biome-ignore lint/performance/useDomNodeTextContent: the reviewer knows an element by the words that show
  const words = element.ariaLabel || element.alt || element.labels?.[0]?.innerText || element.innerText || '';
  const start = [...words.trim().replace(/\s+/g, ' ')];
  return start.length ? `${kind}: ${start.slice(0, 60).join('')}${start.length > 60 ? '…' : ''}` : kind;
}

/** The part of a comment that says where it was left. */
export function placeOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return {
    viewport: innerWidth,
    url: location.href,
    region: { selector: selectorOf(element), x: x + scrollX, y: y + scrollY, width, height },
    screen: document.body.dataset.screen,
    block: element.closest('[data-block]')?.dataset.block,
  };
}

export const isShown = (element) =>
  element.getClientRects().length > 0 &&
  element.offsetWidth !== 1 &&
  getComputedStyle(element).visibility === 'visible';

const pageOf = (url) => new URL(url, location.href).pathname.replace(/\/index\.html$/, '/');

export function isThisPage(url) {
  try {
    return Boolean(url) && pageOf(url) === pageOf(location.href);
  } catch {
    return false;
  }
}
