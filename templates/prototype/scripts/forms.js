// Fills in the record being edited, checks what was typed, and saves it.
(() => {
  const app = window.prototypeApp;
  const WRONG_FORMAT = {
    email: 'Enter an email address like name@example.com',
    url: 'Enter a web address like https://example.com',
    number: 'Enter a number',
    date: 'Enter a real date',
  };

  const inputsOf = (root) => [...root.querySelectorAll('[data-input]')].filter(({ type }) => type !== 'file');

  function readValue(input) {
    if (input.type === 'checkbox') return input.checked;
    if (input.value.trim() === '') return null;
    return input.type === 'number' ? input.valueAsNumber : input.value.trim();
  }

  function faultOf(input) {
    if (input.validity.badInput || input.validity.typeMismatch) return WRONG_FORMAT[input.type];
    return input.required && readValue(input) === null ? input.dataset.missing : undefined;
  }

  function showFault(input, fault) {
    const message = document.getElementById(`${input.id}-error`);
    message.hidden = !fault;
    message.lastElementChild.textContent = fault ?? '';
    input.setAttribute('aria-invalid', String(Boolean(fault)));
    input.setAttribute('aria-describedby', message.id);
  }

  /** Shows each fault beside its field, and all of them in a list at the top. */
  function showFaults(form, faults, general) {
    const items = faults.flatMap(([input, fault]) => {
      showFault(input, fault);
      const item = app.element('', '', 'li');
      item.append(Object.assign(app.element(fault, '', 'a'), { href: `#${input.id}` }));
      return fault ? [item] : [];
    });
    if (general) items.push(app.element(general, '', 'li'));
    const summary = form.querySelector('[data-faults]');
    summary.querySelector('ul').replaceChildren(...items);
    summary.hidden = items.length === 0;
    summary.focus();
    return items.length === 0;
  }

  app.validate = (form, part = form) => {
    const faults = inputsOf(part).map((input) => [input, faultOf(input)]);
    return !app.isRealistic || showFaults(form, faults);
  };

  app.showRefusal = (form, field, message) => {
    const input = inputsOf(form).find(({ dataset }) => dataset.input === field);
    input?.dispatchEvent(new Event('refused', { bubbles: true }));
    showFaults(form, input ? [[input, message]] : [], !input && message);
  };

  function setUp(form) {
    const entity = form.dataset.form;
    const typedIn = new Set();
    const fillIn = () => {
      if (!('edits' in form.dataset) || document.body.dataset.state === 'error') return;
      for (const input of inputsOf(form).filter((it) => !typedIn.has(it))) {
        input[input.type === 'checkbox' ? 'checked' : 'value'] = app.inHand(entity)?.values[input.dataset.input] ?? '';
      }
    };
    fillIn();
    document.addEventListener('records', fillIn);
    form.addEventListener('input', ({ target }) => {
      typedIn.add(target);
      if (target.getAttribute('aria-invalid') === 'true' && !faultOf(target)) showFault(target, undefined);
    });
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      const button = form.querySelector('[type="submit"]:not([data-next])');
      if (!app.validate(form) || !form.hasAttribute('action')) return;
      const values = Object.fromEntries(inputsOf(form).map((input) => [input.dataset.input, readValue(input)]));
      app.leave(
        button,
        form.getAttribute('action') + ('keepsRecord' in button.dataset ? app.query() : ''),
        entity,
        values,
      );
    });
  }

  for (const form of document.querySelectorAll('[data-form]')) setUp(form);
})();
