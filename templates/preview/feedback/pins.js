// Marks the open comments of this page, each on its element.
import { find, isShown, isThisPage } from './elements.js';
import { host, part, showBeside, toggle, whenMoved } from './surface.js';

const SIZE = 26;
let pins = [];

/** A revision may have removed the element, and another width may hide it. */
const anchorOf = ({ region, block }) =>
  [region?.selector, block && `[data-block="${CSS.escape(block)}"]`]
    .map((selector) => selector && find(selector))
    .find((element) => element && isShown(element)) ?? document.body;

function place() {
  const taken = new Map();
  for (const { comment, button } of pins) {
    const anchor = anchorOf(comment);
    const { right, top } = anchor.getBoundingClientRect();
    const earlier = taken.get(anchor) ?? 0;
    taken.set(anchor, earlier + 1);
    button.style.left = `${Math.max(0, Math.min(right - SIZE / 3, host.clientWidth - SIZE - 4) - earlier * SIZE)}px`;
    button.style.top = `${top < 0 ? top - SIZE : Math.max(2, top - SIZE / 1.5)}px`;
  }
}
whenMoved(place);
new MutationObserver(place).observe(document.body, {
  subtree: true,
  childList: true,
  attributeFilter: ['hidden', 'open'],
});

function pinFor(comment, index) {
  const title = `Comment ${index + 1}`;
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: index + 1,
    title: comment.comment,
    ariaLabel: title,
  });
  button.addEventListener('click', () => {
    const kind = part('compose').querySelector(`[value="${comment.type}"] + span`).textContent;
    part('note-title').textContent = `${title} · ${kind}`;
    part('note-text').textContent = comment.comment;
    showBeside(part('note'), anchorOf(comment));
  });
  return { comment, button };
}

export function showPins(comments) {
  const here = comments.filter(({ url }) => isThisPage(url));
  // Pins that stay are left alone, so that the one in use keeps the keyboard's focus.
  if (here.map(({ id }) => id).join() === pins.map(({ comment }) => comment.id).join()) return;
  pins = here.map(pinFor);
  part('pins').replaceChildren(...pins.map(({ button }) => button));
  toggle.textContent = here.length ? `Feedback · ${here.length}` : 'Feedback';
  place();
}
