// Lets the reviewer point at an element, by mouse, touch or keyboard, without setting it off.
import { isShown, labelOf } from './elements.js';
import { pickingStyles } from './parts.js';
import { host, outline, part, sheetOf, toggle } from './surface.js';

const STOPS =
  '[data-block], h1, h2, h3, h4, p, li, tr, dd, a, button, input, select, textarea, img, video, summary, figure, [role]';
const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'touchend', 'auxclick', 'dblclick'];
const STEPS = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
const sheet = sheetOf(pickingStyles);
const hint = part('hint');
let picking;

function elementAt({ target, clientX: x, clientY: y }) {
  const unclickable = [...target.querySelectorAll(':disabled, iframe, embed, object, video, audio')].findLast((it) => {
    const { left, right, top, bottom } = it.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  });
  const found = unclickable ?? target.closest('a, button') ?? target.closest('svg') ?? target;
  return document.body.contains(found) ? found : document.body;
}

export const isPicking = () => picking !== undefined;

export function stopPicking() {
  picking?.abort();
  picking = undefined;
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((it) => it !== sheet);
  hint.hidden = true;
  toggle.ariaPressed = 'false';
  outline(undefined);
  toggle.focus({ preventScroll: true });
}

export function startPicking(onPick) {
  picking = new AbortController();
  const { signal } = picking;
  let current;

  function point(element) {
    current = element;
    outline(element);
  }

  function pick(element) {
    stopPicking();
    onPick(element);
  }

  function step(by) {
    const stops = [...document.body.querySelectorAll(STOPS)].filter(
      (it) => isShown(it) && it !== toggle && !it.closest('[inert]'),
    );
    const at = stops.indexOf(current?.closest(STOPS));
    const inView = stops.find((it) => it.getBoundingClientRect().top >= 0);
    const next = at < 0 ? inView : stops.at((at + by) % stops.length);
    if (!next) return;
    next.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    point(next);
    hint.focus();
    part('spoken').textContent = labelOf(next);
  }

  function onKey(event) {
    const isOnOwnButton = event.composedPath().includes(host) && event.composedPath()[0] !== hint;
    if (event.key === 'Escape') stopPicking();
    else if (event.key in STEPS) step(STEPS[event.key]);
    else if (['Enter', ' '].includes(event.key) && !isOnOwnButton) pick(current ?? document.body);
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  const onPage = (type, act) =>
    addEventListener(
      type,
      (event) => {
        if (event.composedPath().includes(host)) return;
        event.stopImmediatePropagation();
        // A touch must still scroll, and still end in a click.
        if (!/^(touch|pointer)/.test(type)) event.preventDefault();
        act?.(event);
      },
      { capture: true, signal },
    );
  for (const type of PRESSES) onPage(type);
  onPage('pointermove', (event) => point(elementAt(event)));
  onPage('focusin', ({ target }) => point(target));
  onPage('click', (event) => pick(elementAt(event)));
  addEventListener('keydown', onKey, { capture: true, signal });
  part('whole').addEventListener('click', () => pick(document.body), { signal });
  part('stop').addEventListener('click', stopPicking, { signal });

  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  toggle.ariaPressed = 'true';
  hint.hidden = false;
  hint.focus();
}
