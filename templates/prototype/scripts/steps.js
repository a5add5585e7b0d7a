// Shows a form one step at a time. Each step is checked before the next is shown.
for (const form of document.querySelectorAll('[data-steps]')) {
  const steps = [...form.querySelectorAll('[data-step]')];
  const current = () => steps.findIndex(({ hidden }) => !hidden);
  const show = (index) => {
    const isLast = index === steps.length - 1;
    form.querySelectorAll('.steps li').forEach((mark, at) => {
      steps[at].hidden = at !== index;
      mark.ariaCurrent = at === index ? 'step' : null;
    });
    form.querySelector('[data-back]').hidden = index === 0;
    form.querySelector('[data-next]').hidden = isLast;
    form.querySelector('[type="submit"]:not([data-next])').hidden = !isLast;
    steps[index].focus();
  };
  form.querySelector('[data-back]').addEventListener('click', () => show(current() - 1));
  form.addEventListener('refused', ({ target }) => show(steps.indexOf(target.closest('[data-step]'))));
  form.addEventListener(
    'submit',
    (event) => {
      if (current() === steps.length - 1) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (window.prototypeApp.validate(form, steps[current()])) show(current() + 1);
    },
    { capture: true },
  );
}
