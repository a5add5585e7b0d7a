// The overlay's own corner of the page, out of reach of the page's styles and shortcuts.
import { markup, styles } from './parts.js';

const MARGIN = 8;

export function sheetOf(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

export const host = document.createElement('draftline-feedback');
const root = host.attachShadow({ mode: 'open' });
root.adoptedStyleSheets = [sheetOf(styles)];
root.innerHTML = markup;
export const part = (id) => root.getElementById(id);

// Outside the shadow tree, so that other tools find it by its id.
export const toggle = Object.assign(document.createElement('button'), {
  id: 'supervibe-fb-toggle',
  type: 'button',
  textContent: 'Feedback',
  ariaPressed: 'false',
});
host.append(toggle);

for (const type of ['keydown', 'keyup', 'keypress', 'click', 'pointerdown', 'mousedown', 'input', 'focusin'])
  host.addEventListener(type, (event) => event.stopPropagation());

/** A modal dialog makes all that is outside it inert, so the overlay moves into the one that is open. */
function stayOnTop() {
  const parent = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.documentElement;
  if (host.parentNode === parent) return;
  parent.append(host);
  host.showPopover?.();
}

export function mount() {
  host.popover = 'manual';
  stayOnTop();
  new MutationObserver(stayOnTop).observe(document, { subtree: true, childList: true, attributeFilter: ['open'] });
}

export function whenMoved(redraw) {
  addEventListener('scroll', redraw, { capture: true, passive: true });
  addEventListener('resize', redraw);
  new ResizeObserver(redraw).observe(document.body);
}

let outlined;
export function outline(element) {
  outlined = element;
  part('outline').hidden = !element;
  if (!element) return;
  const { left, top, width, height } = element.getBoundingClientRect();
  for (const [side, size] of Object.entries({ left, top, width, height })) part('outline').style[side] = `${size}px`;
}
whenMoved(() => outline(outlined));

/** Opens a dialog under the element, or above it where there is more room, and always within the window. */
export function showBeside(dialog, element) {
  const place = () => {
    const { left, top, bottom } = (element ?? toggle).getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = dialog;
    const within = (wanted, room) => `${Math.max(MARGIN, Math.min(wanted, room - MARGIN))}px`;
    const goesBelow = innerHeight - bottom >= Math.min(top, height + 2 * MARGIN);
    dialog.style.left = within(left, host.clientWidth - width);
    dialog.style.top = within(goesBelow ? bottom + MARGIN : top - height - MARGIN, innerHeight - height);
  };
  const sizes = new ResizeObserver(place);
  dialog.addEventListener(
    'close',
    () => {
      sizes.disconnect();
      outline(undefined);
    },
    { once: true },
  );
  outline(element === document.body ? undefined : element);
  dialog.showModal();
  place();
  for (const watched of [dialog, host]) sizes.observe(watched);
}
