// The Feedback button: pick an element, then write about it.
import { compose, restoreDraft } from './form.js';
import { isPicking, startPicking, stopPicking } from './picker.js';
import { showPins } from './pins.js';
import { loadComments } from './server.js';
import { mount, toggle } from './surface.js';

const refresh = () => loadComments().then(showPins, () => {});

// A page that another page of the preview frames is covered by that page's button.
if (!window.frameElement) {
  mount();
  toggle.addEventListener('click', () => (isPicking() ? stopPicking() : startPicking(compose)));
  restoreDraft();
  refresh();
  // Comments are closed in the terminal, so they may have changed whenever the reviewer comes back.
  addEventListener('focus', refresh);
}
