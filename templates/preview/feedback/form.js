// The comment being written. It is kept in the tab's storage until it is saved or discarded, so a reload loses nothing.
import { find, isThisPage, labelOf, placeOf } from './elements.js';
import { showPins } from './pins.js';
import { sendComment, slug } from './server.js';
import { part, showBeside } from './surface.js';

const KEY = `draftline-feedback:${slug}`;
const SAVED_MS = 4000;
const dialog = part('compose');
const form = dialog.querySelector('form');
const { comment, type } = form.elements;
let about;
let isSending = false;
let savedTimer;

function keepDraft() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ about, comment: comment.value, type: type.value, open: dialog.open }));
  } catch {}
}

function readDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY));
  } catch {
    return null;
  }
}

function showFault(text) {
  part('fault').textContent = text;
  comment.ariaInvalid = String(Boolean(text));
}

function open(element) {
  part('about').textContent = about.label;
  showFault('');
  showBeside(dialog, element);
  comment.setSelectionRange(comment.value.length, comment.value.length);
  keepDraft();
}

function clear() {
  form.reset();
  dialog.close();
  keepDraft();
}

async function save() {
  const excess = comment.value.length - Number(comment.dataset.most);
  if (!comment.value.trim()) throw new Error('Write your comment first.');
  if (excess > 0)
    throw new Error(`A comment can have ${comment.dataset.most} characters, and this has ${excess} more.`);
  showPins(await sendComment({ ...about.place, comment: comment.value, type: type.value }));
  clear();
  part('saved').hidden = false;
  clearTimeout(savedTimer);
  savedTimer = setTimeout(() => part('saved').toggleAttribute('hidden', true), SAVED_MS);
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (isSending) return;
  isSending = true;
  showFault('');
  await save().catch(({ message }) => {
    showFault(`Not saved. ${message}`);
    comment.focus();
  });
  isSending = false;
});
form.addEventListener(
  'keydown',
  ({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && form.requestSubmit(),
);
form.addEventListener('input', keepDraft);
dialog.addEventListener('close', keepDraft);
part('discard').addEventListener('click', clear);

export function compose(element) {
  about = { label: labelOf(element), place: placeOf(element) };
  part('saved').hidden = true;
  open(element);
}

export function restoreDraft() {
  const draft = readDraft();
  if (!draft?.about) return;
  about = draft.about;
  comment.value = draft.comment;
  type.value = draft.type;
  if (draft.open && isThisPage(about.place.url)) open(find(about.place.region.selector));
}
