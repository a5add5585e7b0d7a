// Fetches what the page shows, and puts up a skeleton, a message or a notice, as the answer calls for.
(() => {
  const app = window.prototypeApp;
  const page = document.documentElement;
  const notice = document.querySelector('[data-feed-notice]');
  const chooser = document.querySelector('[data-scenario-switch]');
  const standIn = (name) => document.querySelector(`[data-stand-in="${name}"]`);
  const named = (selector, key) => [...document.querySelectorAll(selector)].map(({ dataset }) => dataset[key]);
  const listed = named('[data-loads][data-entity]', 'entity');
  // The page for one state is a picture of that state, whichever scenario is on.
  const isStill = !['default', 'success'].includes(document.body.dataset.state);
  const mentioned = [
    ...listed,
    ...named('[data-of]', 'of'),
    ...named('[data-owner]', 'owner'),
    ...named('[data-cart]', 'cart'),
    ...named('[data-edits]', 'form'),
    ...new URLSearchParams(app.query()).keys(),
  ];
  const wanted = isStill ? [] : [...new Set(mentioned)].filter((entity) => Object.hasOwn(app.entities, entity));

  /** `kind` picks the stock words, for when the server sent none. */
  app.notify = (kind, message) => {
    notice.lastElementChild.textContent = message ?? notice.dataset[kind];
    notice.hidden = false;
  };

  /** Says why a change was refused, where the reviewer is looking. */
  app.refuse = (control, fault) => {
    const message = fault.message ?? notice.dataset.failed;
    if (control.form?.querySelector('[data-faults]')) return app.showRefusal(control.form, fault.field, message);
    control.closest('.dialog-actions')?.before(notice);
    app.notify('failed', message);
  };

  function show(lists) {
    const fault = lists.find((list) => list.fault)?.fault;
    const isEmpty = wanted.includes(listed[0]) && app.all(listed[0]).length === 0;
    const name = fault ? ([401, 403].includes(fault.status) ? 'permission' : 'error') : isEmpty && 'empty';
    const message = name && standIn(name);
    if (message) {
      if (name === 'permission' && fault.message) message.querySelector('p').textContent = fault.message;
      message.hidden = false;
      page.dataset.noRecords = '';
    } else if (fault) app.notify('failed', fault.message);
    else if (lists.some(({ isPartial }) => isPartial)) app.notify('partial');
    for (const title of document.querySelectorAll('[data-of][data-title]')) {
      if (!app.inHand(title.dataset.of)) title.textContent = app.entities[title.dataset.of]?.name ?? title.textContent;
    }
  }

  async function load() {
    page.dataset.fetching = '';
    delete page.dataset.noRecords;
    for (const it of [notice, ...['empty', 'error', 'permission'].map(standIn)]) it?.setAttribute('hidden', '');
    const lists = await app.fetchAll(wanted);
    if (!lists) return;
    document.dispatchEvent(new Event('records'));
    show(lists);
    delete page.dataset.fetching;
  }

  standIn('error')
    ?.querySelector('a')
    ?.addEventListener('click', (event) => {
      event.preventDefault();
      load();
    });
  chooser.value = app.server.scenario;
  chooser.parentElement.hidden = app.server.isLive;
  chooser.addEventListener('change', () => {
    app.chooseScenario(chooser.value);
    load();
  });
  load();
})();
