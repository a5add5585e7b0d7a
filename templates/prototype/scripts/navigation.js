// Carries the record in hand and the message of a transition from one page to the next.
(() => {
  const app = window.prototypeApp;
  const PRETEND_WAIT = 450;

  for (const link of document.querySelectorAll('a[data-keeps-record]')) {
    link.setAttribute('href', link.getAttribute('href') + app.query());
  }

  const noteArrival = (control) => app.memory.write('arrival', { feedback: control.dataset.feedback });

  async function leaveOnceSaved(control, address, entity, values) {
    Object.assign(control.dataset, { loading: 'true', leaving: 'true' });
    const fault = await app.save(entity, control.dataset.effect, values);
    if (!fault) {
      noteArrival(control);
      return app.go(address);
    }
    delete control.dataset.loading;
    delete control.dataset.leaving;
    app.refuse(control, fault);
  }

  /** Leaves by a control. At realistic depth, one that changes a record looks busy for a moment first. */
  app.leave = (control, address, entity, values) => {
    if (control.dataset.leaving) return;
    const { effect } = control.dataset;
    const isSaving = app.isRealistic && effect;
    if (isSaving && app.server && app.entities[entity]) return leaveOnceSaved(control, address, entity, values);
    noteArrival(control);
    if (isSaving) {
      app.change(entity, effect, values);
      Object.assign(control.dataset, { loading: 'true', leaving: 'true' });
    }
    setTimeout(() => app.go(address), isSaving ? PRETEND_WAIT : 0);
  };

  document.addEventListener('click', (event) => {
    const link = event.target.closest('a[data-transition]');
    if (!link) return;
    if (!link.dataset.effect) return noteArrival(link);
    event.preventDefault();
    app.leave(link, link.getAttribute('href'), link.closest('[data-about]')?.dataset.about, {});
  });

  // The browser's Back button can bring a page back just as it was left.
  window.addEventListener('pageshow', ({ persisted }) => persisted && app.isRealistic && location.reload());

  const arrival = app.memory.read('arrival');
  app.memory.write('arrival', null);
  const toast = document.querySelector('[data-toast]');
  if (arrival && toast) {
    toast.textContent = arrival.feedback ?? toast.textContent;
    setTimeout(() => toast.parentElement.remove(), 6000);
  }
  if (arrival && app.isRealistic && !app.server) {
    document.body.dataset.arriving = '';
    setTimeout(() => delete document.body.dataset.arriving, PRETEND_WAIT);
  }
})();
