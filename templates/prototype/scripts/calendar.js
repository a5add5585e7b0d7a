// Offers the times that are free on the chosen day, and carries the choice to the next pages.
(() => {
  const app = window.prototypeApp;
  const query = new URLSearchParams(app.query());

  function offerTimes(form) {
    const free = form.querySelector('[name="date"]:checked').dataset.free.split(',');
    const times = [...form.querySelectorAll('[name="time"]')];
    for (const time of times) time.disabled = !free.includes(time.value);
    if (!times.some(({ checked, disabled }) => checked && !disabled))
      times.find(({ disabled }) => !disabled).checked = true;
  }

  for (const form of document.querySelectorAll('[data-calendar]')) {
    for (const input of form.querySelectorAll('input')) if (input.value === query.get(input.name)) input.checked = true;
    offerTimes(form);
    form.addEventListener('change', () => offerTimes(form));
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      for (const [name, value] of new FormData(form)) query.set(name, value);
      app.leave(form.querySelector('[type="submit"]'), `${form.getAttribute('action')}?${query}`);
    });
  }

  for (const slot of document.querySelectorAll('[data-picked]')) {
    const { picked } = slot.dataset;
    if (query.has(picked)) slot.textContent = app.format({ type: picked }, query.get(picked));
  }
})();
